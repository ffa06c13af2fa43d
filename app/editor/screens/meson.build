editor_sources += files(
  'canvas/osd-canvas-drops.c',
  'canvas/osd-canvas-keys.c',
  'canvas/osd-canvas-marks.c',
  'canvas/osd-canvas-pointer.c',
  'canvas/osd-canvas-rulers.c',
  'canvas/osd-canvas-typing.c',
  'osd-brush-bar.c',
  'osd-canvas.c',
  'osd-outline.c',
  'osd-screens-commands.c',
  'osd-screens-page.c',
  'osd-stencil-palette.c',
)
