core_sources += files(
  'osd-inspection.c',
  'osd-probe.c',
  'osd-survey.c',
)
