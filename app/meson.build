install_options = {
  'install': true,
  'install_rpath': '$ORIGIN/..' / get_option('libdir'),
}

# Two programs, so that the command line needs no GTK.
subdir('cli')
osdsmith = executable('osdsmith', cli_sources, dependencies: core_dep, kwargs: install_options)

has_editor = dependency('gtk+-3.0', required: get_option('editor')).found()
if has_editor
  subdir('editor')
  editor = executable('osdsmith-editor', 'editor/main.c',
    dependencies: editor_dep,
    kwargs: install_options,
  )
endif
