editor_sources += files(
  'osd-chosen-editors.c',
  'osd-form-editors.c',
  'osd-picker.c',
  'osd-property-panel.c',
  'osd-property-row.c',
  'osd-property-sections.c',
  'osd-swatch.c',
  'osd-typed-editors.c',
)
