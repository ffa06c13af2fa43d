foreach name : ['features', 'pixels', 'random']
  test_programs += [['effects', 'effects-' + name, files('test-' + name + '.c', 'design.c', 'painter.c'), []]]
endforeach
