editor_sources += files(
  'osd-commit.c',
  'osd-element-icon.c',
  'osd-naming.c',
  'osd-peek.c',
  'osd-uses.c',
)
