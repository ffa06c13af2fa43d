test_programs += [
  ['core', 'document', files('test-document.c'), []],
  ['core', 'edit', files('test-edit.c'), []],
  ['core', 'project', files('test-project.c'), []],
]
