editor_sources += files(
  'osd-banners.c',
  'osd-editor-window.c',
  'osd-export-dialog.c',
  'osd-failure-view.c',
  'osd-meters.c',
  'osd-problem-panel.c',
  'osd-project-view.c',
  'osd-saving.c',
  'osd-switcher.c',
  'osd-toast.c',
  'osd-view-bar.c',
)
