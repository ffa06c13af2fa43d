/* Scrolls a screen's list as little as brings the focus into it. At either end it goes on over
 * disabled items, which the focus could never bring into view. */
#include "osd_state.h"

void osd_list_settle(void) OSD_ON_STACK {
    osd_u8 item = osd_more_byte(OSD_MORE_AT_LIST_FIRST);
    osd_u8 slots = osd_more_byte(OSD_MORE_AT_LIST_SLOTS);
    osd_u8 top = osd.now.top;
    osd_u8 shown = 0;
    osd_u8 rank = OSD_NONE; /* The focused item's. */
    osd_u8 others = 0;      /* Bit 0: one before it takes the focus. Bit 1: one after it. */
    for (; item != osd_more_byte(OSD_MORE_AT_LIST_END); item++) {
        if (item == osd.now.focus)
            rank = shown;
        else if (osd_takes_focus(item))
            others |= rank == OSD_NONE ? 1 : 2;
        shown += osd_holds(osd_item_rule(item, OSD_RULES_AT_SHOWN));
    }
    if (rank != OSD_NONE) {
        if (!(others & 1))
            top = 0;
        else if (!(others & 2) || top > rank)
            top = rank;
        if ((osd_u8)(rank - top) >= slots)
            top = (osd_u8)(rank - slots + 1);
    }
    shown = shown > slots ? (osd_u8)(shown - slots) : 0;
    osd_draw_change(OSD_NONE);
    osd.now.top = top < shown ? top : shown;
    osd.now.more_below = top < shown;
}
