editor_sources += files(
  'osd-brush-colours.c',
  'osd-dot-canvas.c',
  'osd-dots-clipboard.c',
  'osd-font-commands.c',
  'osd-font-import-dialog.c',
  'osd-fonts-page.c',
  'osd-glyph-grid.c',
  'osd-glyph-pane.c',
  'osd-picture-import-dialog.c',
  'osd-pixel-editor.c',
)
