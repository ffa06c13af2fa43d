core_sources += files('osd-chip-host.c')
