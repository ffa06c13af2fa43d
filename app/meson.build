subdir('cli')

osdsmith = executable('osdsmith', cli_sources, dependencies: core_dep)
