test_programs += [['core', 'builtin-fonts', files('test-builtin-fonts.c'), []]]
