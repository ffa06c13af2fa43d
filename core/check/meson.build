core_sources += files(
  'osd-bus-cost.c',
  'osd-check-output.c',
  'osd-check.c',
)
