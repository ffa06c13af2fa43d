core_sources += files(
  'osd-charset.c',
  'osd-font-format.c',
  'osd-font-load.c',
  'osd-font-place.c',
  'osd-font.c',
  'osd-glyph-list.c',
  'osd-glyph.c',
  'osd-hex-digits.c',
  'osd-ihex.c',
  'osd-line-reader.c',
  'formats/osd-font-bdf-read.c',
  'formats/osd-font-face.c',
  'formats/osd-font-freetype.c',
  'formats/osd-font-outline.c',
  'formats/osd-font-text-read.c',
  'formats/osd-font-text-write.c',
)

builtin_fonts = meson.project_source_root() / 'fonts'
core_sources += gnome.compile_resources('osd-builtin-fonts',
  builtin_fonts / 'fonts.gresource.xml',
  source_dir: builtin_fonts,
  c_name: 'osd_builtin_fonts',
)
