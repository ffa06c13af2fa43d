/* Conditions on the settings and on where the user is, now and as the picture shows them. */
#include "osd_state.h"

void osd_swap_tense(void) {
    osd_swap((osd_u8 OSD_IDATA *)&osd.now, sizeof osd.now);
    osd_memory.past ^= 1;
}

static OsdValue find_subject(osd_u8 subject) {
    if (subject == OSD_SUBJECT_SETTING) {
        if (osd_memory.past && osd.setting == osd.changed_setting)
            return osd_memory.old_value;
        return osd_setting_value();
    }
    if (subject == OSD_SUBJECT_FOCUS)
        return osd.now.focus;
#if OSD_USES_ADJUSTING
    if (subject == OSD_SUBJECT_ADJUSTING)
        OSD_RETURN_WHETHER(osd.now.adjusting != OSD_NONE);
#endif
#if OSD_USES_LISTS
    if (subject == OSD_SUBJECT_MORE_ABOVE)
        OSD_RETURN_WHETHER(osd.now.top != 0);
    if (subject == OSD_SUBJECT_MORE_BELOW)
        return osd.now.more_below;
#endif
#if OSD_USES_POPUPS
    if (subject == OSD_SUBJECT_MENU_OPEN && osd_popup_shows())
        OSD_RETURN_WHETHER(osd_memory.under_screen != OSD_NONE);
#endif
    OSD_RETURN_WHETHER(subject == OSD_SUBJECT_MENU_OPEN && osd.screen != OSD_NONE);
}

#define FLAGS(test) osd_byte((test) + OSD_TEST_AT_FLAGS)

osd_u8 osd_holds(osd_u16 test) {
    osd_u16 distance;
    osd_u8 fails;
    if (test == 0)
        return 1;
    for (;; test += OSD_TEST_RECORD) {
        OSD_SPEND(3);
        osd.setting = osd_byte(test + OSD_TEST_AT_SETTING);
        distance = find_subject(FLAGS(test) & OSD_TEST_SUBJECT);
        distance -= osd_word(test + OSD_TEST_AT_LOW);
        fails = FLAGS(test);
        if (distance > osd_word(test + OSD_TEST_AT_WIDTH))
            fails ^= OSD_TEST_NEGATED;
        if (fails & OSD_TEST_NEGATED) {
            while (!(FLAGS(test) & OSD_TEST_ENDS_TERM))
                test += OSD_TEST_RECORD;
            if (FLAGS(test) & OSD_TEST_ENDS_ALL)
                return 0;
        } else if (fails & OSD_TEST_ENDS_TERM) {
            return 1;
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
