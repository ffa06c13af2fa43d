test_programs += [['core', 'session', files('test-session.c'), []]]
test_programs += [['core', 'recovery', files('test-recovery.c'), []]]
test_programs += [['core', 'overview', files('test-overview.c'), []]]
