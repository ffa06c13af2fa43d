core_sources += files(
  'osd-hosted.c',
  'osd-input-mode.c',
  'osd-key-list.c',
  'osd-preview.c',
  'osd-reach.c',
  'osd-shot.c',
)
