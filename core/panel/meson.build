core_sources += files(
  'firmware/osd_scaler.c',
  'osd-binding.c',
  'osd-display.c',
  'osd-glass.c',
  'osd-scaler-hosted.c',
  'osd-scaler-program.c',
  'osd-timing-check.c',
)
core_sources += gnome.compile_resources('scaler-resources', 'scaler.gresource.xml',
  c_name: 'osd_scaler',
)
