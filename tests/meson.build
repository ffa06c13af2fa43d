test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_SLICE': 'always-malloc',
  # Else each frame is mapped afresh, and two thirds of some tests' time goes to page faults.
  'MALLOC_MMAP_THRESHOLD_': '33554432',
  'MALLOC_TRIM_THRESHOLD_': '268435456',
  # The user's own plugins and panels are no part of any test.
  'OSDSMITH_PLUGIN_PATH': '',
  'XDG_DATA_HOME': meson.current_build_dir() / 'no-user-data',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

subdir('support')

# Each folder adds rows of [suite, name, sources, libraries]. A row is one GLib test program.
test_programs = []
test_needs = [osdsmith] + plugins
subdir('base')
subdir('bus')
subdir('cli')
subdir('install')
subdir('limits')
subdir('max7456')
subdir('mcu')
subdir('bench')
subdir('chips')
subdir('compat')
subdir('fonts')
subdir('fuzz')
subdir('project')
subdir('video')
subdir('picture')
subdir('typeset')
subdir('strings')
subdir('menus')
subdir('effects')
subdir('firmware')
subdir('editing')
subdir('editor')
subdir('canvas')
subdir('glyphs')
subdir('panels')
subdir('speed')
subdir('inspect')

foreach row : test_programs
  test(row[1],
    executable('test-' + row[1], row[2],
      dependencies: [support_dep] + row[3],
      build_by_default: false,
    ),
    suite: row[0],
    protocol: 'tap',
    env: test_env,
    depends: test_needs + (row[0] in ['editor', 'system'] ? [editor, manual] : []),
    # The longest begin first, so that no core waits at the end.
    priority: {'simulator': 2, 'editor': 1, 'menus': 1, 'effects': 1}.get(row[0], 0),
    timeout: 1800,
  )
endforeach
