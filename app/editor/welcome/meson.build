editor_sources += files(
  'osd-new-dialog.c',
  'osd-recent.c',
  'osd-welcome.c',
)
