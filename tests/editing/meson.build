test_programs += [['core', 'session', files('test-session.c'), []]]
