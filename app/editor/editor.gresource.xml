<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/editor">
    <file>window/osd-editor-window.ui</file>
    <file alias="icons/scalable/apps/osdsmith.svg">../../data/osdsmith.svg</file>
    <file alias="icons/scalable/actions/osd-map-symbolic.svg">overview/osd-map-symbolic.svg</file>
    <file>bench/style.css</file>
    <file alias="icons/scalable/actions/osd-bench-symbolic.svg">bench/osd-bench-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-timing-symbolic.svg">timing/osd-timing-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-ruler-symbolic.svg">timing/osd-ruler-symbolic.svg</file>
    <file>style.css</file>
    <file>resources/style.css</file>
    <file alias="icons/scalable/actions/osd-bucket-symbolic.svg">fonts/icons/osd-bucket-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-ellipse-symbolic.svg">fonts/icons/osd-ellipse-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-eraser-symbolic.svg">fonts/icons/osd-eraser-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-filled-symbolic.svg">fonts/icons/osd-filled-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-invert-symbolic.svg">fonts/icons/osd-invert-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-line-symbolic.svg">fonts/icons/osd-line-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-marquee-symbolic.svg">fonts/icons/osd-marquee-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-rectangle-symbolic.svg">fonts/icons/osd-rectangle-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-symmetry-symbolic.svg">fonts/icons/osd-symmetry-symbolic.svg</file>
  </gresource>
</gresources>
