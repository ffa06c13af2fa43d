test_programs += [
  ['core', 'trace', files('test-trace.c'), []],
  ['cli', 'replay', files('test-replay.c'), []],
]
