<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/plugins/pinned">
    <file>pinned-regs.h</file>
    <file>osd_pinned.c</file>
  </gresource>
</gresources>
