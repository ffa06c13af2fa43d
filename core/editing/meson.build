core_sources += files(
  'osd-build-view.c',
  'osd-element-track.c',
  'osd-history.c',
  'osd-paths.c',
  'osd-player.c',
  'osd-session.c',
  'osd-workbench.c',
)
subdir('references')
