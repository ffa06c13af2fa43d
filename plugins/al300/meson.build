plugins += shared_module('al300',
  'al300-emulator.c',
  'al300-font.c',
  'al300-plugin.c',
  'al300-registers.c',
  'al300-renderer.c',
  kwargs: plugin_options,
)
