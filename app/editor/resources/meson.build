editor_sources += files(
  'osd-forms.c',
  'osd-naming.c',
  'osd-peek.c',
  'osd-uses.c',
)
