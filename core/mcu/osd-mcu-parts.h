/* What the processor, the timers and the interrupt system ask of each other. */
#pragma once

#include "mcu/osd-mcu.h"

/* In the order of their bits in IE and IP, which is also that of polling and of their vectors. */
enum { OSD_MCU_INT0, OSD_MCU_TIMER0, OSD_MCU_INT1, OSD_MCU_TIMER1, OSD_MCU_UART, OSD_MCU_TIMER2 };

/* Carries out the instruction at `pc`, and leaves the time alone. */
void osd_mcu_execute(OsdMcu *self);

/* Carries out instructions while osd_mcu_is_inward(), and they begin within `begin` cycles and end
 * within `end`. Returns their cycles, and leaves the time alone. */
guint osd_mcu_execute_inward(OsdMcu *self, guint begin, guint end);

/* Pushes `pc`, and jumps. */
void osd_mcu_call(OsdMcu *self, guint16 address);

/* `fallen` are the pins that have gone low since the last call. */
void osd_mcu_run_timers(OsdMcu *self, guint cycles, OsdMcuPins fallen);

/* At least this many cycles pass, if no pin moves, before a timer or the UART asks for one of the
 * interrupts that have a bit in `sources`. */
guint osd_mcu_cycles_without_request(const OsdMcu *self, guint sources);

void osd_mcu_start_uart(OsdMcu *self);

#define OSD_MCU_PIN_T2 OSD_MCU_PIN(1, 0)
#define OSD_MCU_PIN_T2EX OSD_MCU_PIN(1, 1)
#define OSD_MCU_PIN_INT(number) OSD_MCU_PIN(3, 2 + (number))
#define OSD_MCU_PIN_T(number) OSD_MCU_PIN(3, 4 + (number))
