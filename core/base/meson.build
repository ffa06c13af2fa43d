core_sources += files('osd-diagnostics.c', 'osd-error.c', 'osd-file.c', 'osd-text.c')
