editor_sources += files(
  'osd-compare-page.c',
  'osd-map-page.c',
)
