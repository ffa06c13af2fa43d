project('osdsmith', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: [
    'c_std=gnu11',
    'warning_level=2',
    'werror=true',
    'optimization=2',
    'debug=false',
    'pkgconfig.relocatable=true',
  ],
)

cc = meson.get_compiler('c')
gnome = import('gnome')
pkgconfig = import('pkgconfig')

add_project_arguments(
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DOSD_VERSION="@0@"'.format(meson.project_version()),
  '-D_GNU_SOURCE',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

# Installed files find one another by relative paths, so that the whole tree can be moved.
plugin_dir = get_option('libdir') / 'osdsmith' / 'plugins'
shared_dir = get_option('datadir') / 'osdsmith'

subdir('core')
subdir('plugins')
subdir('app')
subdir('data')
if has_editor
  subdir('tests')
endif
