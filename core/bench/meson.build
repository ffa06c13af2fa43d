core_sources += files(
  'osd-bench-keys.c',
  'osd-bench-run.c',
  'osd-bench.c',
  'osd-bus-port.c',
  'osd-firmware-image.c',
  'osd-stopwatch.c',
  'osd-stroke.c',
)
