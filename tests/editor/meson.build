test_programs += [['editor', 'window', files('test-window.c', 'desktop.c'), []]]
