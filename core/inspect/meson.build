core_sources += files(
  'osd-inspection.c',
  'osd-lab.c',
  'osd-probe.c',
  'osd-survey.c',
)
