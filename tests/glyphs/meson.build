foreach name : ['own-glyphs']
  test_programs += [['glyphs', name, files('test-' + name + '.c'), []]]
endforeach
