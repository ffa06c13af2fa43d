foreach name : ['glyph-editing', 'own-glyphs', 'sketch']
  test_programs += [['glyphs', name, files('test-' + name + '.c'), []]]
endforeach

test_programs += [
  ['editor', 'fonts-page', files('test-fonts-page.c', 'neighbour.c'), [desktop_dep, gtk_dep]],
  ['editor', 'resource-pages', files('test-resource-pages.c'), [desktop_dep]],
]
