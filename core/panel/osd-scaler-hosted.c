/* firmware/osd_scaler.c, wired to an emulator. Its variables are static, as on the 8051, so one
 * program runs at a time. */
#include "panel/osd-scaler-program.h"

#include "panel/firmware/osd_scaler.h"
#include "panel/firmware/osd_scaler_config.h"

typedef struct {
    const OsdScalerProgram *program;
    const int *values;
    OsdEmulator *emulator;
    OsdRecording *recording;
    guint8 bytes[2]; /* A register, and perhaps its value. */
    guint count;
} Run;

static Run *current;
G_LOCK_DEFINE_STATIC(current);

const struct osd_scaler_tables *osd_hosted_scaler_tables(void) {
    return &current->program->tables;
}

osd_s16 osd_hosted_scaler_get(osd_u8 setting) {
    for (OsdControl control = 0; control < OSD_CONTROLS; control++) {
        const OsdSetting *bound = current->program->display->bindings.of[control].setting;
        if (bound != NULL && bound->named.index == setting)
            return (osd_s16)(current->values != NULL ? current->values[control] : bound->initial);
    }
    g_return_val_if_reached(0);
}

static void send_transfer(OsdTransferKind kind, guint count, guint8 *reply) {
    const OsdDisplay *display = current->program->display;
    const OsdWiring *board = &display->target->board;
    const OsdTransfer transfer = {board->spi ? OSD_TRANSFER_SPI : kind, display->chip->i2c_address,
                                  current->bytes, count};
    osd_emulator_transfer(current->emulator, &transfer, reply);
    if (current->recording != NULL)
        osd_recording_add(current->recording, &transfer);
}

osd_u8 osd_hosted_scaler_bus_start(void) {
    current->count = 0;
    return TRUE;
}

osd_u8 osd_hosted_scaler_bus_put(osd_u8 value) {
    g_return_val_if_fail(current->count < sizeof current->bytes, FALSE);
    current->bytes[current->count++] = value;
    return TRUE;
}

osd_u8 osd_hosted_scaler_bus_stop(void) {
    send_transfer(OSD_TRANSFER_I2C_WRITE, current->count, NULL);
    return TRUE;
}

osd_u8 osd_hosted_scaler_bus_get(osd_u8 *value) {
    send_transfer(OSD_TRANSFER_I2C_READ, 1, value);
    return TRUE;
}

void osd_scaler_program_run(const OsdScalerProgram *self, const int *values,
                            const OsdInputMode *mode, OsdEmulator *emulator,
                            OsdRecording *recording) {
    Run run = {self, values, emulator, .recording = recording};
    G_LOCK(current);
    current = &run;
    osd_scaler_start();
    if (mode != NULL)
        osd_scaler_mode(mode->named.index);
    while (osd_scaler_poll() == OSD_BUSY)
        continue;
    current = NULL;
    G_UNLOCK(current);
}
