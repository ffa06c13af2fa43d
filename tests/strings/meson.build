test_programs += [
  ['core', 'strings-export', files('test-export.c'), []],
  ['core', 'strings-import', files('test-import.c'), []],
]
