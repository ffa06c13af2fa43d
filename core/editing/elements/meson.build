core_sources += files(
  'osd-change.c',
  'osd-clauses.c',
  'osd-declared.c',
  'osd-element-track.c',
  'osd-page.c',
  'osd-placement.c',
  'osd-text-value.c',
  'osd-titles.c',
  'osd-vocabulary.c',
)
