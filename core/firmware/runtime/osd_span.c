/* Walks a screen's spans, and hands the driver the cells that it has to write. */
#include "osd_state.h"

#define NOW 0
#define BEFORE 1
#define SPAN(at_name) osd_tables[osd.at + (at_name)]
#define ALL_OF_IT (OSD_RUN_CODES | OSD_RUN_ATTRIBUTES)

static void next_span(void) {
    osd.at += (osd.flags & OSD_SPAN_KIND) == OSD_SPAN_BLANK ? OSD_SPAN_BLANK_RECORD
              : osd.flags & OSD_SPAN_LONG                   ? OSD_SPAN_LONG_RECORD
                                                            : OSD_SPAN_RECORD;
    osd.cell = 0;
    osd.span_changed = 0;
}

static osd_u8 span_setting(void) {
    return (osd.flags & OSD_SPAN_KIND) != OSD_SPAN_BLANK ? SPAN(OSD_SPAN_AT_SETTING) : OSD_NONE;
}

static osd_u8 find_state(void) {
    osd_u8 item = SPAN(OSD_SPAN_AT_ITEM);
    if (item == OSD_NONE)
        return OSD_STATE_NORMAL;
    if (item != osd.now.focus) {
#if OSD_USES_RULES
        if (!osd_holds(osd_item_rule(item, OSD_RULES_AT_ENABLED)))
            return OSD_STATE_DISABLED;
#endif
        return OSD_STATE_NORMAL;
    }
#if OSD_USES_ADJUSTING
    /* Of a text, only the character that is being changed. */
    if (osd.now.adjusting != OSD_NONE && (osd.now.adjusting < osd_tables[OSD_HEAD_SETTING_COUNT] ||
                                          osd.now.adjusting == span_setting()))
        return OSD_STATE_ADJUSTING;
#endif
    return OSD_STATE_FOCUSED;
}

static osd_u8 has_new_state(void) {
#if OSD_USES_CONDITIONS
    osd_u8 old_state;
    osd_swap_tense();
    old_state = find_state();
    osd_swap_tense();
    return old_state != find_state();
#else
    osd_u8 item = SPAN(OSD_SPAN_AT_ITEM);
    return (item == osd.now.focus) != (item == osd.before.focus);
#endif
}

/* What of the span is no longer right on the screen. */
static osd_u8 find_changes(void) {
    osd_u8 changes = 0;
    if (osd.phase < OSD_PHASE_RETIRE)
        return ALL_OF_IT;
#if OSD_USES_SHARED_SLOTS
    if (osd.phase == OSD_PHASE_RETIRE && !(osd.flags & OSD_SPAN_SHARES))
        return 0;
#endif
#if OSD_USES_CONDITIONS
    if (osd_memory.forced)
        return ALL_OF_IT;
#endif
    if (span_setting() != OSD_NONE) {
        if (!osd.compares)
            return ALL_OF_IT;
        if (span_setting() == osd.changed_setting)
            changes = OSD_RUN_CODES;
    }
    if (SPAN(OSD_SPAN_AT_ITEM) != OSD_NONE && (!osd.compares || has_new_state()))
        changes |= OSD_RUN_ATTRIBUTES;
    return changes;
}

/* The span is then drawn from this one look at the state, however many polls that takes. */
static void enter_span(void) {
    osd_link.attribute = osd_tables[osd_word(osd_memory.shown + OSD_SCREEN_AT_LOOKS) +
                                    SPAN(OSD_SPAN_AT_LOOK) * (osd_u8)OSD_STATES + find_state()];
    osd_view_set(NOW, span_setting() != OSD_NONE ? osd_setting_value(span_setting()) : 0);
    if (osd.span_changed == OSD_RUN_CODES)
        osd_view_set(BEFORE, osd.old_value);
}

#if OSD_USES_FONT_RAM
#define IS_SHARED(letter) (osd_tables[(letter) + OSD_LETTER_AT_BANK] & OSD_LETTER_SHARED)

/* The blank, and then all of the span's text: of a number or a bar that is every glyph that it can
 * need, so that a later step loads none. */
static void load_text(void) {
    osd_u16 letter = osd.letters;
    while (IS_SHARED(letter) || osd_glyph_ready(letter)) {
        if ((osd.flags & OSD_SPAN_KIND) == OSD_SPAN_BLANK ||
            osd.cell == osd_tables[osd_memory.views[NOW].text]) {
            next_span();
            return;
        }
        letter = osd_text_letter(osd_memory.views[NOW].text, osd.cell++);
    }
    if (osd.cell != 0)
        osd.cell--;
    osd_glyph_load(letter);
}
#endif

#if OSD_USES_SHARED_SLOTS
/* What a cell holds while the shared slots are reloaded, or 0 if it can stay as it is. */
static osd_u16 find_stand_in(osd_u16 now) {
    osd_u16 before;
    if (!(osd.span_changed & OSD_RUN_CODES))
        return 0;
    if (osd.span_changed == OSD_RUN_CODES) {
        before = osd_view_letter(BEFORE, osd.cell);
        /* A bar's partial glyph is rewritten in place, since a blank there would flicker. */
        if (before == now || !IS_SHARED(before) ||
            ((osd.flags & OSD_SPAN_KIND) == OSD_SPAN_BAR && IS_SHARED(now)))
            return 0;
    }
    return IS_SHARED(now) ? osd.letters : now;
}
#endif

/* The letter to write in the next cell, or 0 if the cell is right as it is. */
static osd_u16 find_letter(void) {
    osd_u16 now = osd_view_letter(NOW, osd.cell);
    osd_u16 before;
#if OSD_USES_SHARED_SLOTS
    if (osd.phase == OSD_PHASE_RETIRE) {
        osd_link.changed = ALL_OF_IT;
        return find_stand_in(now);
    }
#endif
#if OSD_USES_FONT_RAM && OSD_USES_TABS
    if (osd.phase == OSD_PHASE_TURN)
        return osd_glyph_is_pinned(now) ? now : osd.letters;
    if (osd.phase == OSD_PHASE_FILL)
        return osd_glyph_is_pinned(now) ? 0 : now;
#endif
    if (osd.span_changed == OSD_RUN_CODES) {
        before = osd_view_letter(BEFORE, osd.cell);
        /* A blank cell's attribute is not kept up to date. */
        if (before == osd.letters && now != before)
            osd_link.changed |= OSD_RUN_ATTRIBUTES;
        return now != before ? now : 0;
    }
    if (now == osd.letters && !(osd.flags & OSD_SPAN_PAINTED) &&
        (osd.phase == OSD_PHASE_PAINT ? osd_tables[OSD_HEAD_CLEARS]
                                      : osd.span_changed == OSD_RUN_ATTRIBUTES))
        return 0;
    return now;
}

/* Adds the next cell to the run. Returns 0 if the run has to be sent first. */
static osd_u8 extend_run(osd_u16 letter) {
    osd_u8 bank = osd_tables[letter + OSD_LETTER_AT_BANK] & OSD_LETTER_BANK;
    if (osd_link.count != 0 && bank != osd_link.bank)
        return 0;
#if OSD_USES_FONT_RAM
    if ((osd.span_changed & OSD_RUN_CODES) && !osd_glyph_ready(letter)) {
        if (osd_link.count == 0)
            osd_glyph_load(letter);
        return 0;
    }
    osd.fresh = 0;
#endif
    if (osd_link.count == 0)
        osd_link.col = (osd_u8)(SPAN(OSD_SPAN_AT_COL) + osd.cell);
    osd_link.bank = bank;
    osd_link.codes[osd_link.count++] = osd_tables[letter + OSD_LETTER_AT_CODE];
    return 1;
}

static void send_run(void) {
    osd_u8 end = SPAN(OSD_SPAN_AT_COUNT);
    osd_u16 letter;
    osd_link.row = SPAN(OSD_SPAN_AT_ROW);
#if OSD_USES_LISTS
    osd_link.row += osd_memory.row_offset;
#endif
    osd_link.count = 0;
    osd_link.changed = osd.span_changed;
    for (; osd.cell != end && osd_link.count != osd_tables[OSD_HEAD_RUN_CELLS]; osd.cell++) {
        letter = find_letter();
        if (letter != 0 ? !extend_run(letter) : osd_link.count != 0)
            break;
    }
    if (osd_link.count != 0)
        osd_chip_cells();
    if (osd.cell == end)
        next_span();
}

osd_u8 osd_span_step(void) {
    if (osd.span_changed == 0) {
        osd.flags = SPAN(OSD_SPAN_AT_FLAGS);
        if (osd.flags == OSD_SPAN_END)
            return 0;
#if OSD_USES_CONDITIONS
        if ((osd.flags & OSD_MARK) == OSD_MARK) {
            osd_mark_step();
            return 1;
        }
#endif
        osd.span_changed = find_changes();
        if (osd.span_changed == 0) {
            next_span();
            return 1;
        }
        enter_span();
    }
#if OSD_USES_FONT_RAM
    if (osd.phase == OSD_PHASE_LOAD)
        load_text();
    else
#endif
        send_run();
    return 1;
}
