core_sources += files(
  'osd-ability.c',
  'osd-implied.c',
  'osd-picks.c',
)
