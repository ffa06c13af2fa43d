foreach name : ['dials', 'features', 'pixels', 'random']
  test_programs += [['effects', 'effects-' + name, files('test-' + name + '.c', 'design.c', 'painter.c'), []]]
endforeach
test_programs += [['simulator', 'effects-firmware', files('test-firmware.c', 'design.c', 'painter.c'), []]]
