editor_sources += files(
  'osd-call-log.c',
  'osd-keypad.c',
  'osd-play-page.c',
  'osd-recorder.c',
  'osd-setting-list.c',
)
