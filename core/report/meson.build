core_sources += files('osd-strips.c', 'osd-walk-json.c', 'osd-walk.c')
core_sources += gnome.compile_resources('report-resources', 'report.gresource.xml',
  c_name: 'osd_report',
)
