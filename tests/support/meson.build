support_sources = files(
  'osd-test-design.c',
  'osd-test-frames.c',
  'osd-test-random-state.c',
  'osd-test-random.c',
  'osd-test.c',
)
support_dep = declare_dependency(
  link_with: static_library('support', support_sources, dependencies: core_dep, build_by_default: false),
  include_directories: include_directories('.'),
  dependencies: core_dep,
)
