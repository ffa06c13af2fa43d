cli_sources = files(
  'main.c',
  'osd-command-check.c',
  'osd-command-chips.c',
  'osd-command-export.c',
  'osd-command-new.c',
  'osd-command-render.c',
  'osd-command-font.c',
  'osd-command-panels.c',
  'osd-command-replay.c',
  'osd-command-strings.c',
  'osd-command.c',
)
