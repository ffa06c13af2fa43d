test_programs += [
  ['chips', 'max7456-emulator', files('test-emulator.c'), []],
  ['menus', 'max7456-design', files('test-design.c'), []],
]
