/* The steps of a script that follow a setting, or a pop-up on its way. osd_steps.h lists them. */
#include "osd_state.h"

/* No run of cells is pending while a script runs, so the level borrows its codes. */
#define level_low osd_link.codes[0]
#define level_high osd_link.codes[1]

#define HALF_WAY 128U

#if OSD_HAS_STEPS(OSD_SETTING_STEPS | OSD_WANDER_STEPS)
static void find_level(osd_u16 value, osd_u16 range) {
    value = osd_scale(value, range, osd_word(osd.at));
    level_low = (osd_u8)value;
    level_high = (osd_u8)(value >> 8);
    osd.at += 2;
}

static osd_u8 take_level(void) {
    osd_u16 level = (osd_u16)(level_high << 8 | level_low);
    if (level < osd_tables[osd.at])
        level = osd_tables[osd.at];
    level += osd_word((osd_u16)(osd.at + 1));
    osd.at += 4;
    return (osd_u8)(level >> osd_tables[osd.at - 1]);
}
#endif

void osd_look_step(osd_u8 step) {
    osd_u8 operand = osd_tables[osd.at - 1];
#if OSD_HAS_STEPS(OSD_SETTING_STEPS)
    if (step == OSD_STEP_SETTING) {
        find_level(osd_setting_value(operand),
                   osd_word(osd_setting_record(operand) + OSD_SETTING_AT_RANGE));
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_WANDER_STEPS)
    if (step == OSD_STEP_WANDER) {
        /* There and back, from the middle. */
        step = (osd_u8)((osd_u8)osd_memory.wander_step * operand + HALF_WAY / 2);
        find_level(step > HALF_WAY ? (osd_u8)(0U - step) : step, HALF_WAY);
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_CASE_STEPS)
    if (step == OSD_STEP_CASE) {
        if ((osd_u8)osd_setting_value(operand) != osd_tables[osd.at])
            osd.at += osd_tables[osd.at + 1];
        osd.at += 2;
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_MERGE_LEVEL_STEPS)
    if (step == OSD_STEP_MERGE_LEVEL) {
        step = take_level() & operand;
        step |= osd_read_register(osd_tables[osd.at]) & (osd_u8)~operand;
        osd_send_pair(osd_tables[osd.at++], step);
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_LEVEL_STEPS)
    step = take_level();
    osd_send_begin(osd_tables[osd.at++]);
    while (--operand != 0)
        osd_send(osd_tables[osd.at++]);
    osd_send(step);
    osd_send_end();
#endif
}
