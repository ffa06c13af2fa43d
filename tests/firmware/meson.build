foreach name : ['demo', 'sources']
  test_programs += [['simulator', 'firmware-' + name, files('test-' + name + '.c', 'sdcc.c', 'sigrok.c', 'ucsim.c'), []]]
endforeach
test_programs += [['simulator', 'firmware-budgets', files('test-budgets.c', 'sdcc.c'), []]]
