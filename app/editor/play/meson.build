editor_sources += files(
  'osd-play-clock.c',
  'osd-play-page.c',
  'osd-play-side-bar.c',
  'osd-recorder.c',
  'osd-setting-list.c',
)
