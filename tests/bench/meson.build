test_programs += [['simulator', 'bench-run', files('test-run.c'), []]]
