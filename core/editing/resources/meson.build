core_sources += files(
  'osd-colour-edit.c',
  'osd-colour-sheet.c',
  'osd-language-names.c',
  'osd-setting-edit.c',
  'osd-string-edit.c',
  'osd-string-fit.c',
)
