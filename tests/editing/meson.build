foreach name : ['element-track', 'overview', 'recovery', 'references', 'resources', 'session']
  test_programs += [['core', name, files('test-' + name + '.c'), []]]
endforeach
