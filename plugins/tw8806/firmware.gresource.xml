<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/plugins/tw8806">
    <file alias="tw8806-driver.h">firmware/tw8806-driver.h</file>
    <file>tw8806-regs.h</file>
    <file alias="osd_tw8806.c">firmware/osd_tw8806.c</file>
  </gresource>
</gresources>
