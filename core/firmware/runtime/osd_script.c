/* The register sequences that the chip's compiler has put in the tables. */
#include "osd_state.h"

void osd_script_step(void) {
    osd_u8 step;
    osd_u8 operand;
    osd_chip_release();
    osd_link.cache[0] = osd_link.cache[1] = osd_link.cache[2] = osd_link.cache[3] = 0;
    step = osd_next_byte();
    if (step == OSD_STEP_END) {
        osd_end_phase();
        return;
    }
    operand = osd_next_byte();
    if (step <= OSD_STEP_LONGEST) {
        osd_send_begin(operand);
        while (--step != 0)
            osd_send(osd_next_byte());
        osd_send_end();
#if OSD_HAS_STEPS(OSD_WAIT_STEPS)
    } else if (step == OSD_STEP_WAIT) {
        osd_memory.wait_ms = operand;
#endif
#if OSD_HAS_STEPS(OSD_MERGE_STEPS)
    } else if (step == OSD_STEP_MERGE) {
        step = osd_read_register(operand);
        step &= osd_next_byte();
        osd_send_pair(operand, step | osd_next_byte());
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
        osd_link.count = (osd_u8)OSD_HEAD(GLYPH_PART);
        osd.at += osd_chip_glyph() ? operand : -2;
#endif
#if OSD_HAS_STEPS(OSD_LOOK_STEPS)
    } else {
        osd_look_step(step);
#endif
    }
}
