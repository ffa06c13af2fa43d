editor_sources += files(
  'osd-play-page.c',
)
