core_sources += files(
  'osd-build-view.c',
  'osd-element-track.c',
  'osd-history.c',
  'osd-player.c',
  'osd-references.c',
  'osd-session.c',
  'osd-workbench.c',
)
