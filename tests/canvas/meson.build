test_programs += [['canvas', 'canvas-insert', files('test-insert.c'), []]]
