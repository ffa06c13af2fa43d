core_sources += files(
  'osd-document.c',
  'osd-drawn-icon.c',
  'osd-edit.c',
  'osd-element-scan.c',
  'osd-own-glyph.c',
  'osd-project.c',
  'osd-read-effects.c',
  'osd-read-resources.c',
  'osd-read-screens.c',
  'osd-read-settings.c',
  'osd-read-targets.c',
  'osd-reader.c',
  'osd-schema-rules.c',
  'osd-schema.c',
)
core_sources += gnome.compile_resources('project-resources', 'project.gresource.xml',
  c_name: 'osd_project',
)
