/* Scrolls a screen's list as little as brings the focus into it. At either end it goes on over
 * disabled items, which the focus could never bring into view. */
#include "osd_state.h"

#define FIRST_ITEM() osd_more_byte(OSD_MORE_AT_LIST_FIRST)
#define END_ITEM() osd_more_byte(OSD_MORE_AT_LIST_END)

/* How many of the list's items are shown before that one. */
static osd_u8 rank_of(osd_u8 item) {
    osd_u8 rank = 0;
    while (item != FIRST_ITEM())
        rank += osd_holds(osd_item_rule(--item, OSD_RULES_AT_SHOWN));
    return rank;
}

/* Whether the focus has another item to go to, with steps of 1 or -1. */
static osd_u8 can_go_on(osd_u8 stride) {
    osd_u8 item = osd.now.focus;
    do {
        item += stride;
        if (item == END_ITEM() || (osd_u8)(item + 1) == FIRST_ITEM())
            return 0;
    } while (!osd_takes_focus(item));
    return 1;
}

static void bring_focus_into_view(void) {
    osd_u8 rank = rank_of(osd.now.focus);
    if (!can_go_on(0xff))
        osd.now.top = 0;
    else if (osd.now.top > rank || !can_go_on(1))
        osd.now.top = rank;
    rank -= osd.now.top;
    if (rank >= osd_more_byte(OSD_MORE_AT_LIST_SLOTS))
        osd.now.top += (osd_u8)(rank - osd_more_byte(OSD_MORE_AT_LIST_SLOTS) + 1);
}

void osd_list_settle(void) {
    osd_u8 last_top = rank_of(END_ITEM());
    if (last_top > osd_more_byte(OSD_MORE_AT_LIST_SLOTS))
        last_top -= osd_more_byte(OSD_MORE_AT_LIST_SLOTS);
    else
        last_top = 0;
    osd_draw_move();
    if (osd.now.focus >= FIRST_ITEM() && osd.now.focus < END_ITEM())
        bring_focus_into_view();
    osd.now.more_below = 1;
    if (osd.now.top >= last_top) {
        osd.now.top = last_top;
        osd.now.more_below = 0;
    }
}
