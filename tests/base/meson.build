test_programs += [['core', 'base', files('test-base.c'), []]]
