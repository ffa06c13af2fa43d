test_programs += [['speed', 'speed', files(
  'speed-video.c',
  'speed.c',
), [dependency('cairo', include_type: 'system'), maths_dep, plugin_headers]]]
