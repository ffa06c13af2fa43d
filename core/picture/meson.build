core_sources += files(
  'osd-picture-decode.c',
  'osd-picture-dither.c',
  'osd-picture-palette.c',
  'osd-picture-svg.c',
  'osd-picture-whole.c',
  'osd-picture.c',
)
