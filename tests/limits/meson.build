foreach name : ['faults']
  test_programs += [['cli', name, files('test-' + name + '.c'), []]]
endforeach
