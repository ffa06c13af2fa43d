canvas_bench_dep = declare_dependency(
  link_with: static_library('canvas-bench', 'bench.c',
    dependencies: support_dep,
    build_by_default: false,
  ),
)

test_programs += [
  ['canvas', 'canvas-insert', files('test-insert.c'), []],
  ['canvas', 'canvas-arrange', files('test-arrange.c'), [canvas_bench_dep]],
  ['canvas', 'canvas-stage', files('test-stage.c'), [canvas_bench_dep]],
  ['canvas', 'canvas-clipping', files('test-clipping.c'), [canvas_bench_dep]],
  ['canvas', 'canvas-random-edits', files('test-random-edits.c'), [canvas_bench_dep]],
  ['editor', 'canvas-page', files('test-page.c'), [desktop_dep]],
]
