editor_sources += files(
  'osd-actions.c',
  'osd-boxes.c',
  'osd-controls.c',
  'osd-dialogs.c',
  'osd-drawing.c',
  'osd-forms.c',
  'osd-frame-view.c',
  'osd-glass-view.c',
  'osd-keypad.c',
  'osd-thumbnail.c',
)
