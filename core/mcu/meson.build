core_sources += files(
  'osd-mcu-execute.c',
  'osd-mcu-timers.c',
  'osd-mcu.c',
)
