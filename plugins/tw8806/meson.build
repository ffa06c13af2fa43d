plugins += shared_module('tw8806',
  'tw8806-emulator.c',
  'tw8806-font.c',
  'tw8806-plugin.c',
  'tw8806-registers.c',
  'tw8806-renderer.c',
  kwargs: plugin_options,
)
