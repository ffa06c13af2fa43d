editor_sources += files('osd-glass-view.c')
