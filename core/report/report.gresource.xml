<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/report">
    <file>report.css</file>
    <file>walk.html</file>
    <file>walk.js</file>
  </gresource>
</gresources>
