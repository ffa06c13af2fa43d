<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith">
    <file>osdproject.rng</file>
  </gresource>
</gresources>
