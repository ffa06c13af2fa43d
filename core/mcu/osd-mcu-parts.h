/* What the processor, the timers and the interrupt system ask of each other. */
#pragma once

#include "mcu/osd-mcu.h"

/* The machine cycles of an opcode. */
guint osd_mcu_cycles_of(guint8 opcode);

/* Carries out the instruction at `pc`, and leaves the time alone. */
void osd_mcu_execute(OsdMcu *self);

void osd_mcu_call(OsdMcu *self, guint16 address);

/* `fallen` are the pins that have gone low since the last call. */
void osd_mcu_run_timers(OsdMcu *self, guint cycles, OsdMcuPins fallen);

void osd_mcu_start_uart(OsdMcu *self);

#define OSD_MCU_PIN_T2 OSD_MCU_PIN(1, 0)
#define OSD_MCU_PIN_T2EX OSD_MCU_PIN(1, 1)
#define OSD_MCU_PIN_INT(number) OSD_MCU_PIN(3, 2 + (number))
#define OSD_MCU_PIN_T(number) OSD_MCU_PIN(3, 4 + (number))
