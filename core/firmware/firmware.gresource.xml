<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/osdsmith/firmware">
    <file alias="osd.h">runtime/osd.h</file>
    <file alias="osd_adjust.c">runtime/osd_adjust.c</file>
    <file alias="osd_bits.c">runtime/osd_bits.c</file>
    <file alias="osd_block.c">runtime/osd_block.c</file>
    <file alias="osd_bus.h">runtime/osd_bus.h</file>
    <file alias="osd_chip.h">runtime/osd_chip.h</file>
    <file alias="osd_command.c">runtime/osd_command.c</file>
    <file alias="osd_condition.c">runtime/osd_condition.c</file>
    <file alias="osd_draw.c">runtime/osd_draw.c</file>
    <file alias="osd_focus.c">runtime/osd_focus.c</file>
    <file alias="osd_format.h">runtime/osd_format.h</file>
    <file alias="osd_glyph.c">runtime/osd_glyph.c</file>
    <file alias="osd_keypad.c">runtime/osd_keypad.c</file>
    <file alias="osd_link.c">runtime/osd_link.c</file>
    <file alias="osd_links.c">runtime/osd_links.c</file>
    <file alias="osd_list.c">runtime/osd_list.c</file>
    <file alias="osd_look.c">runtime/osd_look.c</file>
    <file alias="osd_main.c">runtime/osd_main.c</file>
    <file alias="osd_mark.c">runtime/osd_mark.c</file>
    <file alias="osd_menu.c">runtime/osd_menu.c</file>
    <file alias="osd_popup.c">runtime/osd_popup.c</file>
    <file alias="osd_port.h">runtime/osd_port.h</file>
    <file alias="osd_scale.c">runtime/osd_scale.c</file>
    <file alias="osd_screen.c">runtime/osd_screen.c</file>
    <file alias="osd_script.c">runtime/osd_script.c</file>
    <file alias="osd_settings.c">runtime/osd_settings.c</file>
    <file alias="osd_span.c">runtime/osd_span.c</file>
    <file alias="osd_state.h">runtime/osd_state.h</file>
    <file alias="osd_steps.h">runtime/osd_steps.h</file>
    <file alias="osd_text.c">runtime/osd_text.c</file>
    <file alias="osd_view.c">runtime/osd_view.c</file>
    <file alias="Makefile">board/Makefile</file>
    <file alias="main.c">board/main.c</file>
    <file alias="osd_i2c.c">board/osd_i2c.c</file>
    <file alias="osd_pause.h">board/osd_pause.h</file>
    <file alias="osd_spi.c">board/osd_spi.c</file>
  </gresource>
</gresources>
