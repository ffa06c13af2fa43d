core_sources += files(
  'osd-character-map.c',
  'osd-fit.c',
  'osd-font-shelf.c',
  'osd-grid.c',
  'osd-job.c',
  'osd-layout.c',
  'osd-letter-tiles.c',
  'osd-lettering.c',
  'osd-own-font.c',
  'osd-phrase.c',
  'osd-stock-rom.c',
  'osd-tile.c',
)
