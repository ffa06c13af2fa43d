model_sources = files(
  'al300-model.c',
  'dealer.c',
  'mtv130-model.c',
  't0947-model.c',
  'tw8806-model.c',
)
plugin_headers = declare_dependency(include_directories: include_directories('../../plugins'))

test_programs += [
  ['chips', 'conformance', files('test-conformance.c'), []],
  ['chips', 'contract', files('test-contract.c'), []],
  ['chips', 'chip-assumptions', files('test-assumptions.c'), []],
  ['chips', 'chip-properties', files('test-properties.c') + model_sources, [plugin_headers]],
  ['chips', 'chip-rules', files('test-rules.c'), []],
  ['chips', 'chip-scanners', files('test-scanners.c') + model_sources, [plugin_headers]],
]
