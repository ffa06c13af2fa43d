frozen = '../data/version-1'
pinned_plugin = shared_module('pinned',
  frozen / 'plugin/pinned.c',
  frozen / 'plugin/osd_pinned.c',
  gnome.compile_resources('pinned-firmware', frozen / 'plugin/firmware.gresource.xml',
    source_dir: frozen / 'plugin',
    c_name: 'pinned',
  ),
  include_directories: include_directories(frozen / 'headers'),
  dependencies: public_deps,
  name_prefix: '',
  gnu_symbol_visibility: 'hidden',
  build_by_default: false,
)
test_needs += pinned_plugin
test_needs += static_library('pinned-interface', frozen / 'interface.c',
  dependencies: core_dep,
  build_by_default: false,
)

test_programs += [
  ['cli', 'compat', files('test-compat.c'), []],
  ['simulator', 'compat-firmware', files('test-firmware.c'), []],
]
