foreach name : ['check', 'commands', 'glyphs', 'random', 'runtime']
  test_programs += [['menus', 'menus-' + name, files('test-' + name + '.c'), []]]
endforeach
