editor_sources += files(
  'osd-keypad.c',
  'osd-play-page.c',
)
