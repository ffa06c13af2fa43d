foreach name : ['install', 'manual']
  test_programs += [['install', name, files('test-' + name + '.c', 'installed.c'), []]]
endforeach
