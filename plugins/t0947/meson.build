plugins += shared_module('t0947',
  't0947-emulator.c',
  't0947-font.c',
  't0947-plugin.c',
  't0947-registers.c',
  't0947-renderer.c',
  't0947-text.c',
  kwargs: plugin_options,
)
