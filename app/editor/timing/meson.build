editor_sources += files(
  'osd-glass-view.c',
  'osd-limit-list.c',
  'osd-panel-form.c',
  'osd-raster-diagram.c',
  'osd-scaler-form.c',
  'osd-timing-page.c',
)
