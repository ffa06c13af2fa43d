/* Walks a screen's spans, and finds those that have to be drawn. */
#include "osd_state.h"

void osd_next_span(void) {
    osd_u8 size = OSD_SPAN_RECORD;
    if (osd_span_kind() == OSD_SPAN_BLANK)
        size = OSD_SPAN_BLANK_RECORD;
#if OSD_USES_LONG_SPANS
    else if (osd.flags & OSD_SPAN_LONG)
        size = OSD_SPAN_LONG_RECORD;
#endif
    osd.at += size;
    osd.cell = 0;
    osd.span_changed = 0;
}

static void take_span_setting(void) {
    osd.setting = OSD_NONE;
    if (osd_span_kind() != OSD_SPAN_BLANK)
        osd.setting = osd_span_byte(OSD_SPAN_AT_SETTING);
}

static osd_u8 find_state(void) {
    osd_u8 item = osd_span_byte(OSD_SPAN_AT_ITEM);
    if (item == OSD_NONE)
        return OSD_STATE_NORMAL;
    if (item != osd.now.focus) {
#if OSD_USES_RULES
        OSD_SPEND(1);
        if (!osd_holds(osd_item_rule(item, OSD_RULES_AT_ENABLED)))
            return OSD_STATE_DISABLED;
#endif
        return OSD_STATE_NORMAL;
    }
#if OSD_USES_ADJUSTING
    /* Of a text, only the character that is being changed. */
    take_span_setting();
    if (osd.now.adjusting != OSD_NONE &&
        (osd.now.adjusting < OSD_HEAD(SETTING_COUNT) || osd.now.adjusting == osd.setting))
        return OSD_STATE_ADJUSTING;
#endif
    return OSD_STATE_FOCUSED;
}

/* Of a span that has an item. */
static osd_u8 has_new_state(void) {
#if OSD_USES_RULES
    osd_u8 old_state;
    OSD_SPEND(2);
    osd_swap_tense();
    old_state = find_state();
    osd_swap_tense();
    return old_state ^ find_state();
#else
    osd_u8 item = osd_span_byte(OSD_SPAN_AT_ITEM);
    if (item == osd.now.focus || item == osd.before.focus)
        return osd.now.focus ^ osd.before.focus;
    return 0;
#endif
}

/* What of the span is no longer right on the screen. */
static osd_u8 find_changes(void) {
    osd_u8 changes = 0;
    if (osd.phase < OSD_PHASE_RETIRE)
        return OSD_RUN_WHOLE;
#if OSD_USES_SHARED_SLOTS
    if (osd.phase == OSD_PHASE_RETIRE && !(osd.flags & OSD_SPAN_SHARES))
        return 0;
#endif
#if OSD_USES_CONDITIONS
    if (osd_memory.forced)
        return OSD_RUN_WHOLE;
#endif
    if (osd_span_byte(OSD_SPAN_AT_ITEM) != OSD_NONE && (!osd.compares || has_new_state()))
        changes = OSD_RUN_ATTRIBUTES;
    take_span_setting();
    if (osd.setting != OSD_NONE) {
        if (!osd.compares)
            return OSD_RUN_WHOLE;
        if (osd.setting == osd.changed_setting)
            changes |= OSD_RUN_CODES;
    }
    return changes;
}

/* The span is then drawn from this one look at the state, however many polls that takes. */
static void enter_span(void) {
    osd_u8 state = find_state();
    osd_link.attribute = osd_byte((osd_u16)(osd_span_byte(OSD_SPAN_AT_LOOK) * (osd_u8)OSD_STATES +
                                            state + osd_shown_word(OSD_SCREEN_AT_LOOKS)));
    take_span_setting();
    if (osd.span_changed == OSD_RUN_CODES) {
        osd_view_set(osd_memory.old_value);
        osd_swap_views();
    }
    OSD_SPEND(2);
    if (osd.setting != OSD_NONE)
        osd_view_set(osd_setting_value());
    else
        osd_view_set(0);
}

void osd_span_step(void) {
    osd.flags = osd_span_byte(OSD_SPAN_AT_FLAGS);
    if (osd.flags == OSD_SPAN_END) {
        osd_end_phase();
        return;
    }
#if OSD_USES_CONDITIONS
    if ((osd_u8)(osd.flags & OSD_MARK) == OSD_MARK) {
        osd_mark_step();
        return;
    }
#endif
    osd.span_changed = find_changes();
    if (osd.span_changed == 0)
        osd_next_span();
    else
        enter_span();
}
