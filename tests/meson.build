test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

subdir('support')

# Each folder adds rows of [suite, name, sources, libraries]. A row is one GLib test program.
test_programs = []
subdir('base')
subdir('bus')
subdir('mcu')
subdir('bench')
subdir('chips')
subdir('fonts')
subdir('project')
subdir('video')
subdir('picture')
subdir('typeset')
subdir('strings')
subdir('menus')
subdir('firmware')
subdir('editing')
subdir('canvas')
subdir('glyphs')
subdir('editor')

foreach row : test_programs
  test(row[1],
    executable('test-' + row[1], row[2],
      dependencies: [support_dep] + row[3],
      build_by_default: false,
    ),
    suite: row[0],
    protocol: 'tap',
    env: test_env,
    depends: [osdsmith, editor] + plugins,
    timeout: 600,
  )
endforeach
