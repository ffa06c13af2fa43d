test_programs += [['core', 'video', files('test-video.c'), []]]
