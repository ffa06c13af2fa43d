/* The steps of a script that follow a setting, or a pop-up on its way. osd_steps.h lists them. */
#include "osd_state.h"

/* No run of cells is pending while a script runs, so the level borrows its codes. */
#define level_low osd_link.codes[0]
#define level_high osd_link.codes[1]

#define HALF_WAY 128U

#if OSD_HAS_STEPS(OSD_SETTING_STEPS | OSD_WANDER_STEPS)
static void keep_level(osd_u16 level) {
    OSD_SPEND(14);
    level_low = (osd_u8)level;
    level_high = (osd_u8)(level >> 8);
    osd.at += 2;
}
#define find_level(value, range) keep_level(osd_scale(value, range, osd_word(osd.at)))

static osd_u8 take_level(void) {
    osd_u16 level = osd_next_byte();
    if (level_high != 0 || level_low > (osd_u8)level)
        level = (osd_u16)(level_high << 8 | level_low);
    level += osd_word(osd.at);
    osd.at += 2;
    return (osd_u8)(level >> osd_next_byte());
}
#endif

void osd_look_step(osd_u8 step) {
    osd_u8 operand = osd_byte((osd_u16)(osd.at - 1));
    osd.setting = operand;
#if OSD_HAS_STEPS(OSD_SETTING_STEPS)
    if (step == OSD_STEP_SETTING) {
        find_level(osd_setting_value(), osd_setting_word(OSD_SETTING_AT_RANGE));
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_WANDER_STEPS) && OSD_USES_WANDER
    if (step == OSD_STEP_WANDER) {
        /* There and back, from the middle. */
        step = (osd_u8)(osd_memory.wander_step * operand + HALF_WAY / 2);
        if (step > HALF_WAY)
            step = (osd_u8)(0U - step);
        find_level(step, HALF_WAY);
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_CASE_STEPS)
    if (step == OSD_STEP_CASE) {
        step = osd_next_byte();
        operand = osd_next_byte();
        if ((osd_u8)osd_setting_value() != step)
            osd.at += operand;
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_MERGE_LEVEL_STEPS)
    if (step == OSD_STEP_MERGE_LEVEL) {
        step = take_level() & operand;
        step |= osd_read_register(osd_byte(osd.at)) & (osd_u8)~operand;
        osd_send_pair(osd_next_byte(), step);
        return;
    }
#endif
#if OSD_HAS_STEPS(OSD_LEVEL_STEPS)
    step = take_level();
    osd_send_begin(osd_next_byte());
    while (--operand != 0)
        osd_send(osd_next_byte());
    osd_send(step);
    osd_send_end();
#endif
}
