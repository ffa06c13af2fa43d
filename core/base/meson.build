core_sources += files('osd-diagnostics.c', 'osd-error.c', 'osd-file.c', 'osd-resources.c', 'osd-suggest.c', 'osd-text.c')
