core_sources += files(
  'osd-blank-project.c',
  'osd-file-watch.c',
  'osd-history.c',
  'osd-paths.c',
  'osd-recovery.c',
  'osd-session.c',
)
