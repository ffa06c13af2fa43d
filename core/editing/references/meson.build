core_sources += files(
  'osd-mention.c',
  'osd-placement.c',
  'osd-references.c',
)
