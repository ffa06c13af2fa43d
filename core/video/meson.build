core_sources += files(
  'osd-frame-difference.c',
  'osd-frame-file.c',
  'osd-frame.c',
  'osd-glyph-line.c',
  'osd-modeline.c',
  'osd-overlay.c',
  'osd-photo.c',
  'osd-raster-limit.c',
  'osd-rgb.c',
  'osd-scan.c',
  'osd-video-path.c',
  'osd-video.c',
  'panel/osd-edid.c',
  'panel/osd-panel-file.c',
  'panel/osd-panel-look.c',
  'panel/osd-panel-shelf.c',
  'panel/osd-panel.c',
  'rows/osd-dither.c',
  'rows/osd-zoom.c',
)

# The loops over every pixel, for which the vectoriser has to be on.
core_deps += declare_dependency(
  link_whole: static_library('osd-vectorised',
    'rows/osd-pixel-rows.c',
    'rows/osd-scan-rows.c',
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
