core_sources += files(
  'osd-deleting.c',
  'osd-mention.c',
  'osd-references.c',
  'osd-whereabouts.c',
)
