<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/projects">
    <file>desk-monitor.osdproj</file>
    <file>world-tv.osdproj</file>
    <file>world-tv/arabic.osdfont</file>
    <file>world-tv/chinese.osdfont</file>
    <file>world-tv/logo.svg</file>
  </gresource>
</gresources>
