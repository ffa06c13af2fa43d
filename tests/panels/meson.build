test_programs += [
  ['panels', 'panel-files', files('test-files.c'), []],
  ['panels', 'panel-look', files('test-look.c'), [maths_dep]],
  ['panels', 'panel-targets', files('test-targets.c', 'monitor.c'), []],
  ['panels', 'scaler-registers', files('test-registers.c', 'monitor.c'), [maths_dep]],
  ['panels', 'video-path', files('test-video-path.c', 'monitor.c'), []],
  ['editor', 'editor-timing', files('test-timing-page.c', 'monitor.c'), [desktop_dep]],
]
