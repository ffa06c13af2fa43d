/* Decides what to send next. A screen is built while it is hidden, and shown whole; after that only
 * the cells that change are sent. */
#include "osd_state.h"

static void walk_spans(osd_u8 phase) {
    osd.phase = phase;
    osd.at = osd_word(osd_memory.shown + OSD_SCREEN_AT_SPANS);
    osd.cell = 0;
    osd.span_changed = 0;
}

static void run_script(osd_u8 phase, osd_u16 place) {
    osd.phase = phase;
    osd.at = osd_word(place);
}

void osd_draw_change(osd_u8 setting) {
    if ((osd.phase | osd.needs) != 0) {
        osd.needs |= OSD_NEEDS_REFRESH;
    } else if (osd.screen != OSD_NONE) {
        osd.compares = 1;
        osd.before.focus = osd.focus;
        osd.before.setting = setting;
        if (setting != OSD_NONE)
            osd.before.value = osd_setting_value(setting);
        walk_spans(OSD_PHASE_RETIRE);
    }
}

static void forget_unpinned_glyphs(void) {
    osd_glyph_forget_from(osd_tables[osd_language_record() + OSD_LANGUAGE_AT_PINNED]);
}

static void begin_screen(void) {
    osd_u16 language = osd_language_record();
    osd.wide = osd_tables[language + OSD_LANGUAGE_AT_WIDE];
    osd.letters = osd_word(language + OSD_LANGUAGE_AT_LETTERS);
    forget_unpinned_glyphs();
    osd_memory.shown = osd_screen_record();
    osd_link.screen = osd_word(osd_memory.shown + OSD_SCREEN_AT_DRIVER);
    run_script(OSD_PHASE_SETUP, osd_memory.shown + OSD_SCREEN_AT_SETUP);
}

static void begin_what_is_needed(void) {
    osd_u8 needs = osd.needs;
    osd.needs = 0;
    osd.compares = 0;
    osd.phase = OSD_PHASE_IDLE;
    if (needs & OSD_NEEDS_START) {
        osd.needs = OSD_NEEDS_SCREEN;
        osd_memory.shown = 0;
        osd_glyph_forget_from(0);
        run_script(OSD_PHASE_START, OSD_HEAD_START_SCRIPT);
    } else if (osd.screen == OSD_NONE) {
        if (osd_memory.shown != 0)
            run_script(OSD_PHASE_CLOSE, osd_memory.shown + OSD_SCREEN_AT_CLOSE);
        osd_memory.shown = 0;
    } else if (needs & OSD_NEEDS_SCREEN) {
        begin_screen();
    } else {
        forget_unpinned_glyphs();
        walk_spans(OSD_PHASE_RETIRE);
    }
}

static void end_phase(void) {
    if (osd.phase == OSD_PHASE_SETUP) {
        walk_spans(OSD_PHASE_LOAD);
    } else if (osd.phase == OSD_PHASE_LOAD || osd.phase == OSD_PHASE_RETIRE) {
        walk_spans((osd_u8)(osd.phase + 1));
    } else if (osd.phase == OSD_PHASE_PAINT) {
        /* A timeout counts from when the screen can be seen. */
        osd_memory.idle_ms = 0;
        osd_memory.idle_s = 0;
        run_script(OSD_PHASE_SHOW, osd_memory.shown + OSD_SCREEN_AT_SHOW);
    } else {
        osd.phase = OSD_PHASE_IDLE;
    }
}

void osd_draw_step(void) {
    if (osd.phase >= OSD_PHASE_START) {
        /* A script always runs to its end, where the chip is in a known state. */
        if (!osd_script_step())
            end_phase();
    } else if (osd.phase == OSD_PHASE_IDLE || (osd.needs & OSD_NEEDS_SCREEN) ||
               (osd.needs != 0 && osd.compares)) {
        begin_what_is_needed();
    } else if (!osd_span_step()) {
        end_phase();
    }
}
