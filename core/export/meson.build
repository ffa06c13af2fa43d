core_sources += files(
  'osd-bundle.c',
  'osd-export-board.c',
  'osd-export-firmware.c',
  'osd-export-report.c',
  'osd-export-scaler.c',
  'osd-export-screen.c',
  'osd-export.c',
  'osd-source-text.c',
)
