core_sources += files(
  'osd-deleting.c',
  'osd-mention.c',
  'osd-placement.c',
  'osd-references.c',
  'osd-whereabouts.c',
)
