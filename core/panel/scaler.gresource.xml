<?xml version="1.0" encoding="UTF-8"?>
<!-- What an export's firmware gets for a scaler. -->
<gresources>
  <gresource prefix="/osdsmith/scaler">
    <file alias="osd_scaler.c">firmware/osd_scaler.c</file>
    <file alias="osd_scaler.h">firmware/osd_scaler.h</file>
    <file alias="osd_scaler_tables.h">firmware/osd_scaler_tables.h</file>
  </gresource>
</gresources>
