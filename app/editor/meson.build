gtk_dep = dependency('gtk+-3.0', version: '>= 3.24', include_type: 'system')

editor_sources = files(
  'osd-application.c',
  'osd-editor-page.c',
  'osd-file-drop.c',
  'osd-preferences.c',
  'osd-shortcuts.c',
  'osd-wording.c',
)
subdir('widgets')
subdir('elements')
subdir('properties')
subdir('window')
subdir('welcome')
subdir('screens')
subdir('fonts')
subdir('resources')
subdir('play')
subdir('overview')
subdir('timing')
subdir('bench')
editor_sources += gnome.compile_resources('editor-resources', 'editor.gresource.xml',
  source_dir: ['.', 'icons'],
  c_name: 'osd_editor',
)

editor_dep = declare_dependency(
  sources: editor_sources,
  include_directories: include_directories('.'),
  dependencies: [core_dep, gtk_dep, maths_dep],
)
