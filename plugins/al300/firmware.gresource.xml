<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/plugins/al300">
    <file>al300-regs.h</file>
    <file alias="al300-driver.h">firmware/al300-driver.h</file>
    <file alias="osd_al300.c">firmware/osd_al300.c</file>
  </gresource>
</gresources>
