core_sources += files(
  'osd-diagnostics.c',
  'osd-error.c',
  'osd-file.c',
  'osd-resources.c',
  'osd-suggest.c',
  'osd-swap.c',
  'osd-text.c',
  'osd-transaction.c',
)
