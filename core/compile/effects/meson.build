core_sources += files(
  'osd-effects-attribute.c',
  'osd-effects-baking.c',
  'osd-effects-bitmap.c',
  'osd-effects-borders.c',
  'osd-effects-dials.c',
  'osd-effects-icons.c',
  'osd-effects-windows.c',
  'osd-effects.c',
)
