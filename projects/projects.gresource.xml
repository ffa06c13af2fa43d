<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/projects">
    <file>car-tv.osdproj</file>
    <file>desk-monitor.osdproj</file>
    <file>icon-grid.osdproj</file>
    <file>lct-17ht.osdproj</file>
    <file>plain-monitor.osdproj</file>
    <file>projector.osdproj</file>
    <file>projector/logo.svg</file>
    <file>projector/pointer.svg</file>
    <file>world-tv.osdproj</file>
    <file>world-tv/arabic.osdfont</file>
    <file>world-tv/chinese.osdfont</file>
    <file>world-tv/logo.svg</file>
  </gresource>
</gresources>
