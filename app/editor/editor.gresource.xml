<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/editor">
    <file>window/osd-editor-window.ui</file>
    <file alias="icons/scalable/apps/osdsmith.svg">../../data/osdsmith.svg</file>
    <file alias="icons/scalable/actions/osd-map-symbolic.svg">overview/osd-map-symbolic.svg</file>
    <file>style.css</file>
  </gresource>
</gresources>
