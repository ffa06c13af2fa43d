/* The focus, where items can be hidden or disabled, or stand in a grid or on tabs. */
#include "osd_state.h"

/* It calls nothing, so that its argument can share RAM with others'. */
osd_u16 osd_item_rule(osd_u8 item, osd_u8 at) {
    const osd_u8 OSD_CODE *field = osd_tables + osd.more + OSD_MORE_AT_RULES;
    osd_u16 rules = OSD_WORD_AT(field);
    if (rules == 0 || item == OSD_NONE)
        return 0;
    field = osd_tables + rules + item * (osd_u8)OSD_RULES_RECORD + at;
    return OSD_WORD_AT(field);
}

osd_u8 osd_takes_focus(osd_u8 item) {
    if (item >= osd_item_count())
        return 0;
    return osd_holds(osd_item_rule(item, OSD_RULES_AT_TAKES_FOCUS));
}

static void focus_on(osd_u8 item) {
    if (item == osd.now.focus)
        return;
    osd_draw_move();
    osd.now.focus = item;
#if OSD_USES_ADJUSTING
    osd.now.adjusting = OSD_NONE;
#endif
#if OSD_USES_DIGITS
    osd_memory.typed = 0; /* A condition can move the focus between two digits. */
#endif
}

/* OSD_NONE if the key does not move the focus from there. */
static osd_u8 neighbour_of(osd_u8 item, osd_u8 meaning) {
#if OSD_USES_NEIGHBOURS
    osd_u16 neighbours = osd_more_word(OSD_MORE_AT_NEIGHBOURS);
    if (neighbours != 0)
        return osd_byte(
            (osd_u16)(neighbours + item * (osd_u8)OSD_NEIGHBOURS + (osd_u8)(meaning - OSD_KEY_UP)));
#endif
    if (meaning == OSD_KEY_UP || meaning == OSD_MEANS_PREVIOUS)
        return (osd_u8)((item != 0 ? item : osd_item_count()) - 1);
    if (meaning != OSD_KEY_DOWN && meaning != OSD_MEANS_NEXT)
        return OSD_NONE;
    if (++item == osd_item_count())
        return 0;
    return item;
}

osd_u8 osd_focus_move(osd_u8 meaning) {
    osd_u8 item = osd.now.focus;
    osd_u8 next;
    osd_u8 tries = osd_item_count();
    if (item >= tries || meaning > OSD_MEANS_PREVIOUS || neighbour_of(item, meaning) == OSD_NONE)
        return 0;
    do {
        next = neighbour_of(item, meaning);
        item++;
        if (next != OSD_NONE)
            item = next;
        if (osd_takes_focus(item)) {
            focus_on(item);
            break;
        }
    } while (--tries != 0 && item < osd_item_count());
    return 1;
}

static osd_u8 find_first(void) {
    osd_u8 item;
    for (item = 0; item != osd_item_count(); item++) {
        if (osd_item_rule(item, OSD_RULES_AT_FIRST) != 0 &&
            osd_holds(osd_item_rule(item, OSD_RULES_AT_FIRST)))
            return item;
    }
    return 0;
}

/* That item, or else the next that takes the focus, or else the last; or OSD_NONE. */
static osd_u8 find_nearest(osd_u8 item) {
    while (item < osd_item_count() && !osd_takes_focus(item))
        item++;
    while (item != OSD_NONE && !osd_takes_focus(item))
        item--;
    return item;
}

void osd_focus_settle(void) {
    osd_u8 item = find_nearest(osd.now.focus);
#if OSD_USES_TABS
    /* What falls back on the tabs begins at the page's own. */
    if (item != osd.now.focus && (osd_u8)osd_item_rule(item, OSD_RULES_AT_PAGE) != OSD_NONE)
        item = OSD_NONE;
#endif
    if (item == OSD_NONE)
        item = find_nearest(find_first());
    focus_on(item);
#if OSD_USES_TABS
    if (osd.now.focus != OSD_NONE) {
        osd_u8 tab = osd.now.focus;
        osd_u8 page = (osd_u8)osd_item_rule(tab, OSD_RULES_AT_PAGE);
        if (page != OSD_NONE && page != osd.screen) {
            osd_go_to(page);
            osd.now.focus = tab;
        }
    }
#endif
#if OSD_USES_LISTS
    if (osd_more_byte(OSD_MORE_AT_LIST_SLOTS) != 0)
        osd_list_settle();
#endif
}
