foreach name : ['builtin-fonts', 'font-cases', 'font-kinds', 'font-real', 'font-round-trip']
  test_programs += [['core', name, files('test-' + name + '.c', 'font-test.c'), [freetype_dep, pixbuf_dep]]]
endforeach
test_programs += [['cli', 'design-cases', files('test-design-cases.c', 'font-test.c'), []]]
