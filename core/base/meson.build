core_sources += files(
  'osd-decimal.c',
  'osd-diagnostics.c',
  'osd-error.c',
  'osd-file.c',
  'osd-json.c',
  'osd-resources.c',
  'osd-suggest.c',
  'osd-swap.c',
  'osd-text.c',
  'osd-transaction.c',
)
