plugins += shared_module('mtv130',
  'mtv130-emulator.c',
  'mtv130-font.c',
  'mtv130-plugin.c',
  'mtv130-registers.c',
  'mtv130-renderer.c',
  kwargs: plugin_options,
)
