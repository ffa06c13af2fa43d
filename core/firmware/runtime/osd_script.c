/* The register sequences that the chip's compiler has put in the tables. */
#include "osd_state.h"

static osd_u8 next_byte(void) {
    return osd_tables[osd.at++];
}

osd_u8 osd_script_step(void) {
    osd_u8 step = next_byte();
    osd_u8 operand;
    osd_chip_release();
    for (operand = 0; operand != sizeof osd_link.cache; operand++)
        osd_link.cache[operand] = 0;
    if (step == OSD_STEP_END)
        return 0;
    operand = next_byte();
    if (step <= OSD_STEP_LONGEST) {
        osd_send_begin(operand);
        while (--step != 0)
            osd_send(next_byte());
        osd_send_end();
#if OSD_HAS_STEPS(OSD_WAIT_STEPS)
    } else if (step == OSD_STEP_WAIT) {
        osd_memory.wait_ms = operand;
#endif
#if OSD_HAS_STEPS(OSD_MERGE_STEPS)
    } else if (step == OSD_STEP_MERGE) {
        step = osd_read_register(operand);
        step &= next_byte();
        osd_send_pair(operand, step | next_byte());
#endif
#if OSD_HAS_STEPS(OSD_COMMAND_STEPS)
    } else if (step == OSD_STEP_COMMAND) {
        osd_link.source = osd.at;
        osd.at += operand;
        osd_chip_command();
#endif
#if OSD_HAS_STEPS(OSD_GLYPH_STEPS)
    } else if (step == OSD_STEP_GLYPH) {
        osd_link.source = osd.at;
        osd.at += osd_chip_glyph() ? operand : -2;
#endif
#if OSD_HAS_STEPS(OSD_LOOK_STEPS)
    } else {
        osd_look_step(step);
#endif
    }
    return 1;
}
