test_programs += [
  ['core', 'trace', files('test-trace.c'), []],
  ['core', 'capture', files('test-capture.c'), []],
  ['cli', 'replay-captures', files('test-replay-captures.c'), []],
  ['cli', 'replay', files('test-replay.c'), []],
]
