test_programs += [['speed', 'speed', files(
  '../firmware/sdcc.c',
  'demo-meter.c',
  'speed-8051.c',
  'speed-edits.c',
  'speed-bench.c',
  'speed-frames.c',
  'speed-idle.c',
  'speed-projects.c',
  'speed-video.c',
  'speed.c',
), [dependency('cairo', include_type: 'system'), desktop_dep]]]
