<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/plugins/mtv130">
    <file alias="mtv130-driver.h">firmware/mtv130-driver.h</file>
    <file>mtv130-regs.h</file>
    <file alias="osd_mtv130.c">firmware/osd_mtv130.c</file>
  </gresource>
</gresources>
