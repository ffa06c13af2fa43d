datadir = get_option('datadir')

# The library has its own copies of these. The files are there to be read, copied and validated with.
install_subdir('../fonts', install_dir: shared_dir, exclude_files: 'fonts.gresource.xml')
install_subdir('../panels', install_dir: shared_dir, exclude_files: 'panels.gresource.xml')
install_subdir('../projects',
  install_dir: shared_dir / 'templates',
  strip_directory: true,
  exclude_files: 'projects.gresource.xml',
)
schema = run_command('find', '../core/project', '-name', '*.rng', check: true)
install_data(schema.stdout().split(), install_dir: shared_dir / 'schema')

doc_dir = datadir / 'doc' / 'osdsmith'
install_data('../README.md', '../LICENSE', install_dir: doc_dir)
install_subdir('../docs', install_dir: doc_dir)
foreach chip : chips
  install_data('../plugins' / chip / 'README.md', install_dir: doc_dir / 'plugins' / chip)
endforeach

manual = custom_target('manual',
  command: [find_program('make-manual'), osdsmith, '@INPUT@'],
  input: 'osdsmith.1.in',
  output: 'osdsmith.1',
  capture: true,
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
install_data('osdsmith.bash', rename: 'osdsmith', install_dir: datadir / 'bash-completion/completions')

if has_editor
  install_data('osdsmith.desktop', install_dir: datadir / 'applications')
  install_data('osdsmith.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
  install_data('osdsmith-mime.xml', rename: 'osdsmith.xml', install_dir: datadir / 'mime/packages')
  install_data('org.osdsmith.osdsmith.metainfo.xml', install_dir: datadir / 'metainfo')
endif
