editor_sources += files(
  'osd-limit-list.c',
  'osd-panel-form.c',
  'osd-raster-diagram.c',
  'osd-scaler-form.c',
  'osd-timing-page.c',
)
