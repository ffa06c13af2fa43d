test_programs += [
  ['core', 'mcu', files('test-mcu.c'), []],
  ['simulator', 'mcu-ucsim', files('test-mcu-ucsim.c', 'ucsim-pins.c'), []],
]
