editor_sources += files(
  'osd-bench-page.c',
  'osd-chip-panes.c',
  'osd-inspector-view.c',
  'osd-memory-views.c',
  'osd-step-list.c',
  'osd-takeover-dialog.c',
)
