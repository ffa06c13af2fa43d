core_sources += files(
  'osd-build.c',
  'osd-limits.c',
  'osd-navigation.c',
  'osd-pace.c',
  'osd-scripts.c',
  'osd-uses.c',
)
subdir('scene')
subdir('effects')
subdir('glyphs')
subdir('tables')
