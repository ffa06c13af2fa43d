<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/projects">
    <file>desk-monitor.osdproj</file>
  </gresource>
</gresources>
