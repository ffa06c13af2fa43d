cli_sources = files(
  'main.c',
  'osd-command-chips.c',
  'osd-command-strings.c',
  'osd-command.c',
)
