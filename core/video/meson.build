core_sources += files(
  'osd-frame-file.c',
  'osd-frame.c',
  'osd-glyph-line.c',
  'osd-modeline.c',
  'osd-overlay.c',
  'osd-panel.c',
  'osd-photo.c',
  'osd-rgb.c',
  'osd-video.c',
)
