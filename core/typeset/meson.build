core_sources += files(
  'osd-bitmap-face.c',
  'osd-hinter.c',
  'osd-ink.c',
  'osd-line.c',
  'osd-outline-face.c',
  'osd-script.c',
  'osd-typesetter.c',
)
core_deps += [
  dependency('pangoft2', version: '>= 1.50', include_type: 'system'),
  dependency('fontconfig', include_type: 'system'),
  dependency('harfbuzz', include_type: 'system'),
  dependency('fribidi', version: '>= 1.0', include_type: 'system'),
]
