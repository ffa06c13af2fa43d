core_sources += files(
  'osd-condition.c',
  'osd-document.c',
  'osd-drawn-icon.c',
  'osd-edit.c',
  'osd-element-rescan.c',
  'osd-element-scan.c',
  'osd-own-glyph.c',
  'osd-project-pins.c',
  'osd-project.c',
  'osd-resource.c',
  'osd-schema-rules.c',
  'osd-schema.c',
  'osd-screen.c',
  'osd-wiring.c',
)
core_sources += gnome.compile_resources('schema-resources', 'schema/schema.gresource.xml',
  source_dir: 'schema',
  c_name: 'osd_schema',
)
subdir('reader')
