/* The firmware's runtime, running in the suite. Its functions act on the calling thread's current
 * machine. Only core/preview and the count of costs use this. */
#pragma once

#include "preview/osd-preview.h"

typedef struct OsdMachine OsdMachine;

/* What a machine is wired to. */
typedef struct {
    OsdEmulator *emulator;
    OsdRecording *recording; /* May be NULL. */
    OsdPreviewListener listener;
    OsdBusFaults faults;
    guint64 bus_bytes; /* Addresses included. */
} OsdMachineWires;

/* Its RAM is as at power-on; osd_start() comes next. `wires` must outlive it. */
OsdMachine *osd_machine_new(const OsdBuild *build, OsdMachineWires *wires);
OsdMachine *osd_machine_copy(const OsdMachine *self, OsdMachineWires *wires);
void osd_machine_free(OsdMachine *self);
void osd_machine_make_current(OsdMachine *self);

/* What of the current machine's state the firmware's API does not tell. */
guint osd_machine_pause_ms(void);
guint osd_machine_focus(void);
guint osd_machine_list_top(void);
guint osd_machine_effort(void);          /* Of the last poll. */
gboolean osd_machine_can_time_out(void); /* Or else counts time towards something. */
gboolean osd_machine_is_adjusting(void);
GBytes *osd_machine_menu_state(void);

/* Does nothing if the item takes no focus. */
void osd_machine_focus_on(guint item);
