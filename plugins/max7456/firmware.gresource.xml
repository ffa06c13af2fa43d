<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/plugins/max7456">
    <file>max7456-regs.h</file>
    <file alias="osd_max7456.c">firmware/osd_max7456.c</file>
  </gresource>
</gresources>
