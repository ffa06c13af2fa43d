core_sources += files(
  'osd-binding.c',
  'osd-display.c',
)
