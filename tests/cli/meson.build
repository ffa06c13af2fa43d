test_programs += [['cli', 'calls', files('test-calls.c'), []]]
