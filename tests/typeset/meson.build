test_programs += [['core', 'typeset', files('test-typeset.c'), []]]
