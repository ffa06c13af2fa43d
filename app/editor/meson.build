gtk_dep = dependency('gtk+-3.0', version: '>= 3.24', include_type: 'system')

editor_sources = files(
  'osd-application.c',
  'osd-controls.c',
  'osd-editor-page.c',
  'osd-frame-view.c',
  'osd-preferences.c',
  'osd-shortcuts.c',
  'osd-thumbnail.c',
  'osd-wording.c',
)
subdir('window')
subdir('welcome')
subdir('screens')
subdir('play')
subdir('bench')
subdir('overview')
subdir('resources')
subdir('fonts')
subdir('timing')
editor_sources += gnome.compile_resources('editor-resources', 'editor.gresource.xml',
  c_name: 'osd_editor',
)

# All but main(), so that the tests can run the editor in their own process.
editor_deps = [core_dep, gtk_dep, maths_dep]
editor_dep = declare_dependency(
  link_whole: static_library('editor', editor_sources, dependencies: editor_deps),
  include_directories: include_directories('.'),
  dependencies: editor_deps,
)
