chips = []

# Each folder builds ID/ID.so with these options, and adds it to `plugins`.
plugin_options = {
  'name_prefix': '',
  'dependencies': core_dep,
  'gnu_symbol_visibility': 'hidden',
}
plugins = []
foreach chip : chips
  subdir(chip)
endforeach
