subdir('cli')
subdir('editor')

# Two programs, so that the command line needs no GTK.
osdsmith = executable('osdsmith', cli_sources, dependencies: core_dep)
editor = executable('osdsmith-editor', 'editor/main.c', dependencies: editor_dep)
