core_sources += files(
  'osd-colouring.c',
  'osd-picture-cell.c',
  'osd-picture-cutter.c',
  'osd-scene.c',
  'osd-span-look.c',
  'osd-span-run.c',
  'osd-spans.c',
)
