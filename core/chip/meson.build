core_sources += files(
  'osd-chip-host.c',
  'osd-chip-module.c',
  'osd-compiler.c',
  'osd-emulator.c',
  'osd-feature.c',
  'osd-geometry.c',
  'osd-palette.c',
  'osd-registers.c',
  'osd-review.c',
  'osd-scaler.c',
  'osd-sequence.c',
  'osd-stand-in.c',
)
