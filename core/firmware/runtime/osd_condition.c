/* Conditions on the settings and on where the user is, now and as the picture shows them. */
#include "osd_state.h"

void osd_swap_tense(void) {
    osd_u8 OSD_DATA *now = (osd_u8 OSD_DATA *)&osd.now;
    osd_u8 OSD_DATA *before = (osd_u8 OSD_DATA *)&osd.before;
    osd_u8 left = sizeof osd.now;
    osd_u8 kept;
    do {
        kept = *now;
        *now++ = *before;
        *before++ = kept;
    } while (--left != 0);
    osd_memory.past ^= 1;
}

static osd_u16 find_subject(osd_u16 test) {
    osd_u8 subject = osd_tables[test + OSD_TEST_AT_FLAGS] & OSD_TEST_SUBJECT;
    if (subject == OSD_SUBJECT_SETTING) {
        subject = osd_tables[test + OSD_TEST_AT_SETTING];
        return osd_memory.past && subject == osd.changed_setting ? osd.old_value
                                                                 : osd_setting_value(subject);
    }
    if (subject == OSD_SUBJECT_FOCUS)
        return osd.now.focus;
#if OSD_USES_ADJUSTING
    if (subject == OSD_SUBJECT_ADJUSTING)
        return osd.now.adjusting != OSD_NONE;
#endif
#if OSD_USES_LISTS
    if (subject == OSD_SUBJECT_MORE_ABOVE)
        return osd.now.top != 0;
    if (subject == OSD_SUBJECT_MORE_BELOW)
        return osd.now.more_below;
#endif
#if OSD_USES_POPUPS
    if (subject == OSD_SUBJECT_MENU_OPEN && osd_popup_shows())
        return osd_memory.under_screen != OSD_NONE;
#endif
    return subject == OSD_SUBJECT_MENU_OPEN && osd.screen != OSD_NONE;
}

osd_u8 osd_holds(osd_u16 test) {
    osd_u8 flags;
    osd_u8 holds = 1;
    if (test == 0)
        return 1;
    for (;; test += OSD_TEST_RECORD) {
        flags = osd_tables[test + OSD_TEST_AT_FLAGS];
        if (holds)
            holds = ((osd_u16)(find_subject(test) - osd_word(test + OSD_TEST_AT_LOW)) >
                     osd_word(test + OSD_TEST_AT_WIDTH)) == ((flags & OSD_TEST_NEGATED) != 0);
        if (flags & OSD_TEST_ENDS_TERM) {
            if (holds || (flags & OSD_TEST_ENDS_ALL))
                return holds;
            holds = 1;
        }
    }
}

osd_u8 osd_held(osd_u16 condition) {
    osd_u8 held;
    osd_swap_tense();
    held = osd_holds(condition);
    osd_swap_tense();
    return held;
}
