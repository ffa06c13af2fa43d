fuzz_sources = files('mutate.c', 'targets.c')
test_programs += [['core', 'fuzz', fuzz_sources + files('test-fuzz.c'), []]]

# Only clang can link it: see ./dev fuzz.
fuzzer = executable('fuzzer', 'fuzzer.c', fuzz_sources,
  dependencies: core_dep,
  link_args: '-fsanitize=fuzzer',
  build_by_default: false,
)
alias_target('fuzzer', fuzzer, plugins)
