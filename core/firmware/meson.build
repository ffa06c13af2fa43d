core_sources += files(
  'runtime/osd_bits.c',
  'runtime/osd_block.c',
  'runtime/osd_draw.c',
  'runtime/osd_glyph.c',
  'runtime/osd_keypad.c',
  'runtime/osd_link.c',
  'runtime/osd_main.c',
  'runtime/osd_menu.c',
  'runtime/osd_script.c',
  'runtime/osd_settings.c',
  'runtime/osd_span.c',
  'runtime/osd_view.c',
)
core_sources += gnome.compile_resources('firmware-resources', 'firmware.gresource.xml',
  c_name: 'osd_firmware',
)
