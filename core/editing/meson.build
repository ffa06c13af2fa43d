core_sources += files(
  'osd-checker.c',
  'osd-export-job.c',
  'osd-undo.c',
  'osd-viewpoint.c',
  'osd-workbench-selection.c',
  'osd-workbench.c',
)
subdir('session')    # The file, its undo stack and its recovery.
subdir('elements')   # Reading and changing any element, by the schema.
subdir('references') # Who gives an id, and who uses it.
subdir('properties') # What an attribute can be.
subdir('screens')    # The edits of the canvas.
subdir('glyphs')     # Fonts, and the pixel editor.
subdir('resources')  # Colours, strings, languages and settings.
subdir('views')      # What the editor shows of a build.
