<?xml version="1.0" encoding="UTF-8"?>
<!-- Each NAME.osdfont here is builtin:NAME. -->
<gresources>
  <gresource prefix="/osdsmith/fonts">
    <file compressed="true">bold.osdfont</file>
    <file compressed="true">icons.osdfont</file>
    <file compressed="true">sans.osdfont</file>
  </gresource>
</gresources>
