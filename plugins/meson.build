chips = ['al300', 'max7456', 'mtv130', 't0947', 'tw8806']

# Each folder builds ID/ID.so with these options, and adds it to `plugins`.
plugin_options = {
  'name_prefix': '',
  'dependencies': core_dep,
  'gnu_symbol_visibility': 'hidden',
  'install': true,
  'install_dir': plugin_dir,
}
plugins = []
foreach chip : chips
  subdir(chip)
endforeach
