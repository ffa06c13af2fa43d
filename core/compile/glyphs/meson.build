core_sources += files(
  'osd-allocate-ram.c',
  'osd-allocate-rom.c',
  'osd-allocation.c',
  'osd-glyph-advice.c',
  'osd-slot-demand.c',
)
