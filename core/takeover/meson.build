core_sources += files(
  'osd-attempt.c',
  'osd-inventory.c',
  'osd-replica-grid.c',
  'osd-replica-tiles.c',
  'osd-replica-xml.c',
  'osd-replica.c',
  'osd-takeover.c',
)
