core_sources += files(
  'osd-animation-apng.c',
  'osd-animation-gif.c',
  'osd-animation.c',
  'osd-film.c',
)
core_deps += [cc.find_library('gif', has_headers: 'gif_lib.h'), dependency('zlib')]
