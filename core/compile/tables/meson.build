core_sources += files(
  'osd-alphabet.c',
  'osd-key-table.c',
  'osd-menu-table.c',
  'osd-ram-plan.c',
  'osd-setting-table.c',
  'osd-span-table.c',
  'osd-table-writer.c',
  'osd-tables.c',
)
