test_programs += [['core', 'picture', files('test-picture.c'), [pixbuf_dep]]]
