foreach name : ['check', 'commands', 'edges', 'examples', 'faults', 'glyphs', 'runtime']
  test_programs += [['menus', 'menus-' + name, files('test-' + name + '.c'), []]]
endforeach
test_programs += [['menus', 'menus-random', files('test-random.c', 'trial.c'), []]]
test_programs += [['menus', 'menus-random-rich',
  files('test-random-rich.c', 'trial.c', 'rich/rich-paint.c', 'rich/rich-project.c', 'rich/rich-state.c'), []]]
