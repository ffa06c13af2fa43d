core_sources += files('osd-template.c')
core_sources += gnome.compile_resources('template-resources',
  '../../projects/projects.gresource.xml',
  source_dir: '../../projects',
  c_name: 'osd_templates',
)
