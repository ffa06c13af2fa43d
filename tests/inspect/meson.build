foreach name : ['survey', 'film']
  test_programs += [['core', 'inspect-' + name, files('test-' + name + '.c', 'conformance.c'), []]]
endforeach
