public_deps = [
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('gmodule-2.0', include_type: 'system'),
]
pixbuf_dep = dependency('gdk-pixbuf-2.0', include_type: 'system')
xml_dep = dependency('libxml-2.0', include_type: 'system')
freetype_dep = dependency('freetype2', include_type: 'system')
maths_dep = cc.find_library('m', required: false)

# Each folder adds its own sources, and any library that only it needs.
core_sources = []
core_deps = [pixbuf_dep, xml_dep, freetype_dep, maths_dep]

subdir('base')
subdir('video')
subdir('bus')
subdir('chip')
subdir('font')
subdir('project')
subdir('picture')
subdir('typeset')
subdir('strings')
subdir('panel')
subdir('layout')
subdir('compile')
subdir('firmware')
subdir('preview')
subdir('mcu')
subdir('bench')
subdir('inspect')
subdir('record')
subdir('report')
subdir('takeover')
subdir('check')
subdir('export')
subdir('template')
subdir('editing')

core_includes = include_directories('.', 'firmware/runtime', 'firmware/hosted')
libosdsmith = shared_library('osdsmith', core_sources,
  include_directories: core_includes,
  dependencies: public_deps + core_deps,
  soversion: 0,
  install: true,
)
core_dep = declare_dependency(
  link_with: libosdsmith,
  include_directories: core_includes,
  dependencies: public_deps,
)

# What a plugin may use. Each keeps working in later releases; the other headers are internal.
install_headers(
  'base/osd-cell-rect.h',
  'base/osd-diagnostics.h',
  'base/osd-each.h',
  'base/osd-error.h',
  'bus/osd-transfer.h',
  'chip/osd-bus-limits.h',
  'chip/osd-chip-host.h',
  'chip/osd-chip.h',
  'chip/osd-compiler.h',
  'chip/osd-effects-class.h',
  'chip/osd-emulator.h',
  'chip/osd-feature.h',
  'chip/osd-font-image.h',
  'chip/osd-geometry.h',
  'chip/osd-inspector.h',
  'chip/osd-palette.h',
  'chip/osd-registers.h',
  'chip/osd-review.h',
  'chip/osd-scaler.h',
  'chip/osd-sequence.h',
  'firmware/hosted/osd_config.h',
  'firmware/hosted/osd_head.h',
  'firmware/runtime/osd_bus.h',
  'firmware/runtime/osd_chip.h',
  'firmware/runtime/osd_port.h',
  'video/osd-frame.h',
  'video/osd-glyph-line.h',
  'video/osd-modeline.h',
  'video/osd-overlay.h',
  'video/osd-raster-limit.h',
  'video/osd-rect.h',
  'video/osd-rgb.h',
  'video/osd-scan.h',
  'video/osd-stamp.h',
  'video/osd-video-path.h',
  subdir: 'osdsmith',
  preserve_path: true,
)
pkgconfig.generate(
  name: 'osdsmith',
  description: 'On-screen displays for monitors and TVs: the interface for plugins of chips',
  libraries: ['-L${libdir}', '-losdsmith'],
  requires: ['gio-2.0', 'gmodule-2.0'],
  subdirs: ['osdsmith', 'osdsmith/firmware/runtime', 'osdsmith/firmware/hosted'],
  variables: {'plugindir': '${libdir}/osdsmith/plugins'},
)
