core_sources += files(
  'osd-hosted.c',
  'osd-key-list.c',
  'osd-preview.c',
  'osd-shot.c',
)
