<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/plugins/t0947">
    <file>t0947-regs.h</file>
    <file alias="osd_t0947.c">firmware/osd_t0947.c</file>
    <file alias="t0947-driver.h">firmware/t0947-driver.h</file>
  </gresource>
</gresources>
