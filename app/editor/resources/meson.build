editor_sources += files(
  'osd-colour-pane.c',
  'osd-colours-page.c',
  'osd-language-dialog.c',
  'osd-settings-page.c',
  'osd-string-pane.c',
  'osd-string-table.c',
  'osd-strings-page.c',
  'osd-table.c',
  'osd-translator-dialogs.c',
)
