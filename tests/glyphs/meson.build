foreach name : ['own-glyphs', 'references']
  test_programs += [['glyphs', name, files('test-' + name + '.c'), []]]
endforeach
