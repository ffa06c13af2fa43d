core_sources += files(
  'osd-explanation.c',
  'osd-recording.c',
  'osd-trace-text.c',
)
