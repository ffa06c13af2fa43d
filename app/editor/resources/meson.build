editor_sources += files(
  'osd-colour-pane.c',
  'osd-colours-page.c',
  'osd-forms.c',
  'osd-language-dialog.c',
  'osd-naming.c',
  'osd-peek.c',
  'osd-settings-page.c',
  'osd-string-pane.c',
  'osd-strings-page.c',
  'osd-table.c',
  'osd-translator-dialogs.c',
  'osd-uses.c',
)
