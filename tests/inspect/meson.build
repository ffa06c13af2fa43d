foreach name : ['survey', 'film', 'takeover']
  test_programs += [['core', 'inspect-' + name, files('test-' + name + '.c', 'conformance.c'), []]]
endforeach
test_programs += [['simulator', 'inspect-report', files('test-report.c', 'browser.c'), []]]
test_programs += [['editor', 'inspect-page', files('test-page.c'), [desktop_dep]]]
