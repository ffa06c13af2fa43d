<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/editor">
    <file alias="screens/style.css">style.css</file>
    <file alias="icons/scalable/actions/osd-align-bottom-symbolic.svg">icons/osd-align-bottom-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-align-centre-symbolic.svg">icons/osd-align-centre-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-align-left-symbolic.svg">icons/osd-align-left-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-align-middle-symbolic.svg">icons/osd-align-middle-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-align-right-symbolic.svg">icons/osd-align-right-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-align-top-symbolic.svg">icons/osd-align-top-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-bar-symbolic.svg">icons/osd-bar-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-cell-symbolic.svg">icons/osd-cell-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-cell-grid-symbolic.svg">icons/osd-cell-grid-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-choice-symbolic.svg">icons/osd-choice-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-grid-symbolic.svg">icons/osd-grid-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-group-symbolic.svg">icons/osd-group-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-help-symbolic.svg">icons/osd-help-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-icon-symbolic.svg">icons/osd-icon-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-item-symbolic.svg">icons/osd-item-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-label-symbolic.svg">icons/osd-label-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-list-symbolic.svg">icons/osd-list-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-mark-symbolic.svg">icons/osd-mark-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-override-symbolic.svg">icons/osd-override-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-pointer-symbolic.svg">icons/osd-pointer-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-popup-symbolic.svg">icons/osd-popup-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-screens-symbolic.svg">icons/osd-screens-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-slider-symbolic.svg">icons/osd-slider-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-spread-across-symbolic.svg">icons/osd-spread-across-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-spread-down-symbolic.svg">icons/osd-spread-down-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-tabs-symbolic.svg">icons/osd-tabs-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-toggle-symbolic.svg">icons/osd-toggle-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-use-symbolic.svg">icons/osd-use-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-value-symbolic.svg">icons/osd-value-symbolic.svg</file>
    <file alias="icons/scalable/actions/osd-window-symbolic.svg">icons/osd-window-symbolic.svg</file>
  </gresource>
</gresources>
