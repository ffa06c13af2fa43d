core_sources += files(
  'osd-chip-host.c',
  'osd-emulator.c',
  'osd-registers.c',
  'osd-review.c',
  'osd-stand-in.c',
)
