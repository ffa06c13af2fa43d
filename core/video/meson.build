core_sources += files('osd-rgb.c')
