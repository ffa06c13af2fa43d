desktop_probe = shared_module('desktop-probe', 'probe/probe.c', 'probe/sight.c',
  dependencies: [gtk_dep, core_dep.partial_dependency(includes: true, compile_args: true)],
)
desktop_flags = [
  '-DDESKTOP_PROBE="' + desktop_probe.full_path() + '"',
  '-DDESKTOP_BUILD_FOLDER="' + meson.project_build_root() / 'tests"',
]

# For every test that works the editor: see desktop.h.
desktop_dep = declare_dependency(
  link_with: static_library('desktop', 'desktop.c', 'desktop-pictures.c', 'desktop-session.c',
    c_args: desktop_flags,
    dependencies: support_dep,
    build_by_default: false,
  ),
  sources: custom_target('desktop-probe-built',
    output: 'desktop-probe-built.h',
    command: ['touch', '@OUTPUT@'],
    depends: desktop_probe,
  ),
  include_directories: include_directories('.'),
)

executable('drive', 'drive.c', 'wander.c',
  c_args: desktop_flags,
  dependencies: [desktop_dep, support_dep],
  build_by_default: false,
)

foreach name : ['window', 'play', 'safety', 'welcome', 'tutorial']
  test_programs += [['editor', 'editor-' + name, files('test-' + name + '.c', 'example.c'), [desktop_dep]]]
endforeach
