/* Keeps the scaler's registers in step with the settings that drive them. */
#include "osd_scaler.h"

#include "osd_scaler_config.h"

#define NEUTRAL 128
#define STALE_CONTROLS 1
#define STALE_TABLE 2

static osd_u8 OSD_IDATA levels[OSD_DRIVES];
static osd_u8 OSD_IDATA stale;
/* The next of the table's entries to send, and to which port. */
static osd_u8 OSD_IDATA entry, port;

/* Ends a transfer, and tells whether all of it went well. These avoid && as a value, for which SDCC
 * would reserve bits of RAM. */
static osd_u8 finish(osd_u8 ok) OSD_ON_STACK {
    if (!osd_bus_stop())
        return 0;
    return ok;
}

static osd_u8 begin(osd_u8 reg) OSD_ON_STACK {
    if (!osd_bus_start())
        return 0;
    return osd_bus_put(reg);
}

static osd_u8 write_register(osd_u8 reg, osd_u8 value) OSD_ON_STACK {
    if (!begin(reg))
        return finish(0);
    return finish(osd_bus_put(value));
}

static osd_u8 run_write(const osd_u8 OSD_CODE *write) OSD_ON_STACK {
    static osd_u8 OSD_IDATA kept;
    if (write[1] != 0xff && (!finish(begin(write[0])) || !osd_bus_get(&kept)))
        return 0;
    return write_register(write[0], (osd_u8)((kept & ~write[1]) | write[2]));
}

static osd_u8 run_script(osd_u8 script) OSD_ON_STACK {
    const osd_u8 OSD_CODE *at = osd_scaler.scripts;
    osd_u8 count;
    for (; script != 0; script--)
        at += 1 + *at * (osd_u8)3;
    for (count = *at++; count != 0; count--, at += 3) {
        if (!run_write(at))
            return 0;
    }
    return 1;
}

osd_u8 osd_scaler_start(void) {
    stale = (osd_scaler.sends_controls ? STALE_CONTROLS : 0) |
            (osd_scaler.port_count != 0 ? STALE_TABLE : 0);
    entry = port = 0;
    return run_script(OSD_SCRIPT_START);
}

osd_u8 osd_scaler_mode(osd_u8 mode) {
    if (mode + OSD_SCRIPT_FIRST_MODE >= osd_scaler.script_count)
        return 1;
    return run_script(OSD_SCRIPT_FIRST_MODE + mode);
}

static void follow_setting(osd_u8 control) OSD_ON_STACK {
    const struct osd_drive OSD_CODE *drive = &osd_scaler.drives[control];
    osd_u8 level = 0;
    if (drive->setting != OSD_NONE)
        level = (osd_u8)((osd_u16)((osd_u16)osd_get(drive->setting) - drive->min) >> drive->shift);
    level = drive->levels[level];
    if (level == levels[control])
        return;
    levels[control] = level;
    if (control != OSD_DRIVE_GAMMA && osd_scaler.sends_controls) {
        stale |= STALE_CONTROLS;
    } else if (osd_scaler.port_count != 0) {
        stale |= STALE_TABLE;
        entry = port = 0;
    }
}

static osd_u8 gain_of(osd_u8 channel) OSD_ON_STACK {
    osd_u16 gain = (osd_u16)(levels[OSD_DRIVE_CONTRAST] * levels[channel]) >> 7;
    return gain > 255 ? 255 : (osd_u8)gain;
}

static osd_u8 send_controls(void) OSD_ON_STACK {
    osd_u8 channel;
    for (channel = 0; channel != 3; channel++) {
        if (!write_register(osd_scaler.gains[channel], gain_of(channel) ^ osd_scaler.flip) ||
            !write_register(osd_scaler.offsets[channel],
                            levels[OSD_DRIVE_BRIGHTNESS] ^ osd_scaler.flip))
            return 0;
    }
    stale &= ~STALE_CONTROLS;
    return 1;
}

static osd_u8 adjusted_entry(void) OSD_ON_STACK {
    osd_u16 level;
    if (!osd_scaler.holds_controls)
        return entry;
    level = ((osd_u16)(entry * gain_of(port)) >> 7) + levels[OSD_DRIVE_BRIGHTNESS];
    if (level < NEUTRAL)
        return 0;
    return level > NEUTRAL + 255 ? 255 : (osd_u8)(level - NEUTRAL);
}

static osd_u8 send_entry(void) OSD_ON_STACK {
    osd_u16 at = (osd_u16)levels[OSD_DRIVE_GAMMA] << 8 | adjusted_entry();
    if (osd_scaler.has_index && port == 0 && !write_register(osd_scaler.index, entry))
        return 0;
    if (osd_scaler.entry_bytes == 2) {
        at += at;
        if (!write_register(osd_scaler.ports[port], osd_scaler.curves[at++]))
            return 0;
    }
    return write_register(osd_scaler.ports[port], osd_scaler.curves[at]);
}

/* An index serves all ports. A chip that counts by itself takes one port after the other. */
static void step_entry(void) {
    if (!osd_scaler.has_index) {
        if (++entry == 0 && ++port == osd_scaler.port_count)
            port = 0;
    } else if (++port == osd_scaler.port_count) {
        port = 0;
        entry++;
    }
}

static osd_u8 send_table(void) {
    if ((entry | port) == 0 && !run_script(OSD_SCRIPT_OPEN_TABLE))
        return 0;
    if (!send_entry()) {
        entry = port = 0;
        return 0;
    }
    step_entry();
    if ((entry | port) != 0)
        return 1;
    if (!run_script(OSD_SCRIPT_CLOSE_TABLE))
        return 0;
    stale &= ~STALE_TABLE;
    return 1;
}

osd_u8 osd_scaler_poll(void) OSD_ON_STACK {
    osd_u8 control;
    /* Looking costs more than an entry does, so a table is sent in runs. */
    for (control = 0; entry % 16 == 0 && control != OSD_DRIVES; control++)
        follow_setting(control);
    if (stale == 0)
        return OSD_IDLE;
    return (stale & STALE_CONTROLS ? send_controls() : send_table()) ? OSD_BUSY : OSD_BUS_FAULT;
}
