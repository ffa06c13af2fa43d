test_programs += [
  ['core', 'trace', files('test-trace.c', 'read-back.c'), []],
  ['core', 'capture', files('test-capture.c', 'read-back.c'), []],
  ['cli', 'replay-captures', files('test-replay-captures.c'), []],
  ['cli', 'replay', files('test-replay.c'), []],
]
