core_sources += files(
  'osd-replica-grid.c',
  'osd-replica-tiles.c',
  'osd-replica-xml.c',
  'osd-replica.c',
  'osd-inventory.c',
  'osd-takeover.c',
)
