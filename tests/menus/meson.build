foreach name : ['check', 'commands', 'edges', 'examples', 'faults', 'glyphs', 'random', 'runtime']
  test_programs += [['menus', 'menus-' + name, files('test-' + name + '.c'), []]]
endforeach
test_programs += [['menus', 'menus-random-rich',
  files('test-random-rich.c', 'rich/rich-paint.c', 'rich/rich-project.c', 'rich/rich-state.c'), []]]
