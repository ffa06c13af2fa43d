test_programs += [['speed', 'speed', files(
  'speed-edits.c',
  'speed-bench.c',
  'speed-frames.c',
  'speed-idle.c',
  'speed-projects.c',
  'speed-video.c',
  'speed.c',
), [dependency('cairo', include_type: 'system'), desktop_dep]]]
