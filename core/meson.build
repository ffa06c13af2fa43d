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

headers = run_command('find', '.', '-name', '*.h', '-not', '-path', './firmware/board/*',
  '-printf', '%P\n', check: true,
)
install_headers(headers.stdout().split(), subdir: 'osdsmith', preserve_path: true)
pkgconfig.generate(
  name: 'osdsmith',
  description: 'On-screen displays for monitors and TVs: the library, and the ABI of its plugins',
  libraries: ['-L${libdir}', '-losdsmith'],
  requires: ['gio-2.0', 'gmodule-2.0'],
  subdirs: ['osdsmith', 'osdsmith/firmware/runtime', 'osdsmith/firmware/hosted'],
  variables: {'plugindir': '${libdir}/osdsmith/plugins'},
)
