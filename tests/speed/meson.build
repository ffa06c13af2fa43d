test_programs += [['speed', 'speed', files(
  'speed-frames.c',
  'speed-video.c',
  'speed.c',
), [dependency('cairo', include_type: 'system')]]]
