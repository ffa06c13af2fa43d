<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith">
    <file>effects.rng</file>
    <file>font.rng</file>
    <file>keys.rng</file>
    <file>osdproject.rng</file>
    <file>screens.rng</file>
    <file>settings.rng</file>
    <file>target.rng</file>
  </gresource>
</gresources>
