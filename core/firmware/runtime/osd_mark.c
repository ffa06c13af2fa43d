/* The marks among a screen's spans: which of several things some cells show, and where a list's
 * items are. */
#include "osd_state.h"

static osd_u16 condition(void) {
    return osd_word(osd.at + OSD_MARK_AT_CONDITION);
}

static void skip_its_spans(void) {
    osd.at += osd_word(osd.at + OSD_MARK_AT_LENGTH);
}

static void choose_case(void) {
    osd_u8 holds;
    if (!osd.compares)
        osd_memory.forced |= OSD_FORCED_BY_CASE;
    for (;; skip_its_spans()) {
        holds = osd_holds(condition());
        if (!osd_memory.forced && holds != osd_held(condition()))
            osd_memory.forced |= OSD_FORCED_BY_CASE;
        if (holds)
            break;
    }
    osd.at += OSD_MARK_RECORD;
}

#if OSD_USES_LISTS
static void place_item(void) {
    osd_u8 slot = OSD_NONE;
    osd_u8 old_slot = OSD_NONE;
    if (osd_holds(condition()))
        slot = (osd_u8)(osd_memory.rank++ - osd.now.top);
    if (osd.compares && osd_held(condition()))
        old_slot = (osd_u8)(osd_memory.old_rank++ - osd.before.top);
    osd_memory.forced = 0;
    if (slot != old_slot)
        osd_memory.forced = OSD_FORCED_BY_LIST;
    osd_memory.row_offset = (osd_u8)(slot * osd_more_byte(OSD_MORE_AT_LIST_PITCH));
    if (slot < osd_more_byte(OSD_MORE_AT_LIST_SLOTS))
        osd.at += OSD_MARK_RECORD;
    else
        skip_its_spans();
}
#endif

void osd_mark_step(void) {
    if (osd.flags == OSD_MARK_CASE) {
        choose_case();
    } else if (osd.flags == OSD_MARK_ELSE) {
        while (osd_span_byte(OSD_SPAN_AT_FLAGS) == OSD_MARK_ELSE)
            skip_its_spans();
#if OSD_USES_LISTS
    } else if (osd.flags == OSD_MARK_ITEM) {
        place_item();
    } else if (osd.flags == OSD_MARK_LIST_END) {
        osd_memory.forced = 0;
        osd_memory.row_offset = 0;
        osd.at++;
#endif
    } else {
        osd_memory.forced &= (osd_u8)~OSD_FORCED_BY_CASE;
        osd.at++;
    }
}
