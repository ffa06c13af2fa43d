core_sources += files(
  'osd-blank-project.c',
  'osd-build-view.c',
  'osd-checker.c',
  'osd-element-track.c',
  'osd-file-watch.c',
  'osd-gallery.c',
  'osd-history.c',
  'osd-paths.c',
  'osd-player.c',
  'osd-problem-text.c',
  'osd-recovery.c',
  'osd-session.c',
  'osd-template-view.c',
  'osd-workbench.c',
)
subdir('references')
subdir('screens')
