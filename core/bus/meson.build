core_sources += files(
  'osd-explanation.c',
  'osd-line-stream.c',
  'osd-packet-table.c',
  'osd-recording.c',
  'osd-replay.c',
  'osd-trace-line.c',
  'osd-trace-setup.c',
  'osd-trace-text.c',
  'osd-trace.c',
)
