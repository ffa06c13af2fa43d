<?xml version="1.0" encoding="UTF-8"?>
<!-- Each ID.osdpanel here is the built-in panel ID. -->
<gresources>
  <gresource prefix="/osdsmith/panels">
    <file>fwxga.osdpanel</file>
    <file>ht17e12-200.osdpanel</file>
    <file>ntsc.osdpanel</file>
    <file>pal.osdpanel</file>
    <file>svga.osdpanel</file>
    <file>svga-56.osdpanel</file>
    <file>svga-72.osdpanel</file>
    <file>svga-75.osdpanel</file>
    <file>svga-85.osdpanel</file>
    <file>sxga.osdpanel</file>
    <file>sxga-75.osdpanel</file>
    <file>text-85.osdpanel</file>
    <file>tft-1024x600.osdpanel</file>
    <file>tft-1366x768.osdpanel</file>
    <file>tft-320x234.osdpanel</file>
    <file>tft-320x240.osdpanel</file>
    <file>tft-480x234.osdpanel</file>
    <file>tft-480x272.osdpanel</file>
    <file>tft-800x480.osdpanel</file>
    <file>uxga.osdpanel</file>
    <file>vga.osdpanel</file>
    <file>vga-72.osdpanel</file>
    <file>vga-75.osdpanel</file>
    <file>vga-85.osdpanel</file>
    <file>wxga.osdpanel</file>
    <file>wxga-800.osdpanel</file>
    <file>xga.osdpanel</file>
    <file>xga-70.osdpanel</file>
    <file>xga-75.osdpanel</file>
    <file>xga-85.osdpanel</file>
  </gresource>
</gresources>
