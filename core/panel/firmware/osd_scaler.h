/* The scaler's side of the firmware: the panel's timing, and the picture's controls.
 *
 *     osd_scaler_start();
 *     osd_start();
 *     for (;;) {
 *         if (osd_poll() == OSD_IDLE)
 *             osd_scaler_poll();
 *     }
 */
#ifndef OSD_SCALER_H
#define OSD_SCALER_H

#include "osd_port.h"

/* Sends the output's timing, clock and dither, if the target has <scaler>. The polls that follow
 * send the picture's controls. Call it again after a chip reset. Returns 0 for a bus fault. */
osd_u8 osd_scaler_start(void);

/* Sends what an input mode changes of that. Returns 0 for a bus fault. */
osd_u8 osd_scaler_mode(osd_u8 mode);

/* Sends a bounded part of what the settings have changed. Answers as osd_poll() does. */
osd_u8 osd_scaler_poll(void) OSD_ON_STACK;

#endif
