foreach name : ['survey']
  test_programs += [['core', 'inspect-' + name, files('test-' + name + '.c', 'conformance.c'), []]]
endforeach
