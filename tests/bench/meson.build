test_programs += [
  ['simulator', 'bench-run', files('test-run.c'), []],
  ['simulator', 'bench-timing', files('test-timing.c'), []],
  ['simulator', 'bench-examples', files('test-examples.c', 'ucsim-bytes.c', '../firmware/sigrok.c', '../mcu/ucsim-pins.c'), []],
]
