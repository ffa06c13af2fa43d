core_sources += files(
  'osd-dots.c',
  'osd-font-desk.c',
  'osd-font-edit.c',
  'osd-font-store.c',
  'osd-glyph-cells.c',
  'osd-glyph-edit.c',
  'osd-glyph-import.c',
  'osd-glyph-search.c',
  'osd-glyph-table.c',
  'osd-sketch.c',
  'osd-specimen.c',
)
