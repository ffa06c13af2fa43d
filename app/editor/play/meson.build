editor_sources += files(
  'osd-keypad.c',
  'osd-play-page.c',
  'osd-recorder.c',
  'osd-setting-list.c',
)
