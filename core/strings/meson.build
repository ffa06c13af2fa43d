core_sources += files(
  'osd-pseudo.c',
)
