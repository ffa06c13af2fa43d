core_sources += files(
  'osd-catalog-csv.c',
  'osd-catalog-po.c',
  'osd-catalog-xliff.c',
  'osd-catalog.c',
  'osd-csv-row.c',
  'osd-handout.c',
  'osd-import-edit.c',
  'osd-import-languages.c',
  'osd-import.c',
  'osd-language-code.c',
  'osd-pseudo.c',
  'osd-string-index.c',
)
