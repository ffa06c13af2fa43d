/* Hands the driver those cells of the span at hand that it has to write, and their glyphs. */
#include "osd_state.h"

#define BLANK 0
#if OSD_USES_SHARED_SLOTS
#define IS_SHARED() (osd_letter_byte(OSD_LETTER_AT_BANK) & OSD_LETTER_SHARED)
#else
#define IS_SHARED() 0
#endif

#if OSD_USES_FONT_RAM
/* The blank, and then all of the span's text: of a number or a bar that is every glyph that it can
 * need, so that a later step loads none. */
static void load_next_letter(void) {
    OSD_SPEND(1);
    osd.letter = BLANK;
    if (osd.cell != 0)
        osd_text_letter((osd_u8)(osd.cell - 1));
    if (!IS_SHARED() && !osd_glyph_ready())
        osd_glyph_load();
    else if (osd_span_kind() == OSD_SPAN_BLANK || osd.cell++ == osd_byte(osd.view.text))
        osd_next_span();
}
#endif

static OsdLetterNumber find_old_letter(void) {
    OSD_SPEND(2);
    osd_swap_views();
    osd_view_letter();
    osd_swap_views();
    return osd.letter;
}

#if OSD_USES_SHARED_SLOTS
/* The same as find_letter(), for what a cell holds while the shared slots are reloaded. */
static osd_u8 find_stand_in(void) {
    OsdLetterNumber before;
    osd_link.changed = OSD_RUN_WHOLE;
    if (!(osd.span_changed & OSD_RUN_CODES))
        return 0;
    if (osd.span_changed == OSD_RUN_CODES) {
        before = find_old_letter();
        if (!IS_SHARED())
            return 0;
        osd_view_letter();
        /* A bar's partial glyph is rewritten in place, since a blank there would flicker. */
        if (before == osd.letter || (osd_span_kind() == OSD_SPAN_BAR && IS_SHARED()))
            return 0;
    }
    osd_view_letter();
    if (IS_SHARED())
        osd.letter = BLANK;
    return 1;
}
#endif

/* Brings the letter for the next cell to hand. Returns 0 if the cell is right as it is. */
static osd_u8 find_letter(void) {
    OsdLetterNumber before;
#if OSD_USES_SHARED_SLOTS
    if (osd.phase == OSD_PHASE_RETIRE)
        return find_stand_in();
#endif
    if (osd.span_changed == OSD_RUN_CODES) {
        before = find_old_letter();
        osd_view_letter();
        if (osd.letter == before)
            return 0;
        /* A blank cell's attribute is not kept up to date. */
        if (before == BLANK)
            osd_link.changed |= OSD_RUN_ATTRIBUTES;
        return 1;
    }
    osd_view_letter();
#if OSD_USES_FONT_RAM && OSD_USES_TABS
    if (osd.phase == OSD_PHASE_FILL)
        return osd_glyph_is_pinned() ^ 1;
    if (osd.phase == OSD_PHASE_TURN && !osd_glyph_is_pinned())
        osd.letter = BLANK;
#endif
    if (osd.letter != BLANK || (osd.flags & OSD_SPAN_PAINTED))
        return 1;
    if (osd.phase == OSD_PHASE_PAINT)
        return !OSD_HEAD(CLEARS);
    return osd.span_changed ^ OSD_RUN_ATTRIBUTES;
}

/* Adds the next cell to the run. Returns 0 if the run has to be sent first. */
static osd_u8 extend_run(void) {
    osd_u8 bank = osd_letter_byte(OSD_LETTER_AT_BANK) & OSD_LETTER_BANK;
    OSD_SPEND(1 + OSD_USES_FONT_RAM * (OSD_HEAD(GLYPH_BYTES) != 0));
    if (osd_link.count == 0) {
        osd_link.bank = bank;
        osd_link.col = (osd_u8)(osd_span_byte(OSD_SPAN_AT_COL) + osd.cell);
    } else if (bank != osd_link.bank) {
        return 0;
    }
#if OSD_USES_FONT_RAM
    if ((osd.span_changed & OSD_RUN_CODES) && !osd_glyph_ready())
        return 0;
#endif
#if OSD_USES_SHARED_SLOTS
    osd_memory.fresh = 0;
#endif
    osd_link.codes[osd_link.count] = osd_letter_byte(OSD_LETTER_AT_CODE);
    osd_link.count++;
    return 1;
}

/* Returns 0 if it stops at a letter that the run cannot take. */
static osd_u8 gather_run(void) {
    osd_link.count = 0;
    osd_link.changed = osd.span_changed;
    do {
        if (find_letter()) {
            if (!extend_run())
                return 0;
        } else if (osd_link.count != 0) {
            return 1;
        }
        if (++osd.cell == osd_span_byte(OSD_SPAN_AT_COUNT)) {
            osd_next_span();
            return 1;
        }
        if (osd_link.count == 0 && osd.effort >= (osd_u8)OSD_POLL_BYTES)
            return 1;
    } while (osd_link.count != (osd_u8)OSD_HEAD(RUN_CELLS));
    return 1;
}

void osd_run_step(void) {
#if OSD_USES_FONT_RAM
    if (osd.phase == OSD_PHASE_LOAD) {
        load_next_letter();
        return;
    }
#endif
    osd_link.row = osd_span_byte(OSD_SPAN_AT_ROW);
#if OSD_USES_LISTS
    osd_link.row += osd_memory.row_offset;
#endif
#if OSD_USES_FONT_RAM
    if (!gather_run() && osd_link.count == 0) {
        osd_glyph_load();
        return;
    }
#else
    gather_run();
#endif
    if (osd_link.count != 0)
        osd_chip_cells();
}
