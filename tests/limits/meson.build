test_programs += [
  ['system', 'as-saved', files('test-as-saved.c'), []],
  ['system', 'faults', files('test-faults.c'), []],
  ['system', 'limits', files('test-limits.c'), []],
  ['cli', 'strangers', files('test-strangers.c'), []],
]
