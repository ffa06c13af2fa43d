foreach name : ['demo', 'sources']
  test_programs += [['simulator', 'firmware-' + name, files('test-' + name + '.c', 'ucsim.c'), []]]
endforeach
