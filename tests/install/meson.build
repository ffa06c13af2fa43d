foreach name : ['install', 'manual']
  test_programs += [['system', name, files('test-' + name + '.c', 'installed.c'), []]]
endforeach
