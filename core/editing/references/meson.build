core_sources += files(
  'osd-mention.c',
  'osd-references.c',
)
