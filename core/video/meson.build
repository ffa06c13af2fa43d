core_sources += files(
  'osd-decimal.c',
  'osd-dither.c',
  'osd-edid.c',
  'osd-frame-file.c',
  'osd-frame.c',
  'osd-glyph-line.c',
  'osd-modeline.c',
  'osd-overlay.c',
  'osd-panel-file.c',
  'osd-panel-look.c',
  'osd-panel-shelf.c',
  'osd-panel.c',
  'osd-photo.c',
  'osd-raster-limit.c',
  'osd-rgb.c',
  'osd-scan.c',
  'osd-video-path.c',
  'osd-video.c',
  'osd-zoom.c',
)

core_deps += declare_dependency(
  link_whole: static_library('osd-vectorised',
    'osd-pixel-rows.c',
    'osd-scan-rows.c',
    'osd-stamp.c',
    include_directories: include_directories('..'),
    dependencies: public_deps,
    override_options: ['optimization=3'],
    pic: true,
  ),
)

builtin_panels = meson.project_source_root() / 'panels'
core_sources += gnome.compile_resources('osd-builtin-panels',
  builtin_panels / 'panels.gresource.xml',
  source_dir: builtin_panels,
  c_name: 'osd_builtin_panels',
)
