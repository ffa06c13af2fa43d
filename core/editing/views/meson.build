core_sources += files(
  'osd-build-view.c',
  'osd-gallery.c',
  'osd-pieces.c',
  'osd-player.c',
  'osd-pose.c',
  'osd-problem-text.c',
  'osd-screen-draft.c',
  'osd-screen-map.c',
  'osd-stage.c',
  'osd-template-view.c',
)
