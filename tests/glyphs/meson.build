foreach name : ['glyph-editing', 'own-glyphs', 'references', 'sketch']
  test_programs += [['glyphs', name, files('test-' + name + '.c'), []]]
endforeach
