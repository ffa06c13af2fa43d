foreach name : ['glyph-editing', 'own-glyphs', 'references', 'resources', 'sketch']
  test_programs += [['glyphs', name, files('test-' + name + '.c'), []]]
endforeach
