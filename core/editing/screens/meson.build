core_sources += files(
  'osd-arrange.c',
  'osd-clipping.c',
  'osd-dependencies.c',
  'osd-new-element.c',
  'osd-paint.c',
  'osd-place.c',
  'osd-placeholder.c',
  'osd-stencil.c',
  'osd-structure.c',
)
