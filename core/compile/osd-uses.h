/* The parts of the runtime that a design needs. What it does not use costs no code and no RAM. */
#pragma once

#include "project/osd-project.h"

typedef enum {
    OSD_USE_FONT_RAM,
    OSD_USE_TURNING_SLOTS,
    OSD_USE_TRIPLE_GLYPHS,
    OSD_USE_ALPHABETS,
    OSD_USE_WIDE_VALUES,
    OSD_USE_LONG_SPANS,
    OSD_USE_SHARED_SLOTS,
    OSD_USE_WIDE_LETTERS,
    OSD_USE_NUMBERS,
    OSD_USE_BARS,
    OSD_USE_FORMATS,
    OSD_USE_LOOK,
    OSD_USE_REVEALS,
    OSD_USE_WANDER,
    OSD_USE_MORE,
    OSD_USE_CONDITIONS,
    OSD_USE_RULES,
    OSD_USE_NEIGHBOURS,
    OSD_USE_LISTS,
    OSD_USE_TABS,
    OSD_USE_ADJUSTING,
    OSD_USE_DIGITS,
    OSD_USE_COMMANDS,
    OSD_USE_BINDINGS,
    OSD_USE_OWN_KEYS,
    OSD_USE_MANY_PINS,
    OSD_USE_GESTURES,
    OSD_USE_ENCODER,
    OSD_USE_POPUPS,
    OSD_USE_BUSY_SCREENS,
    OSD_USE_LINKS,
    OSD_USE_TEXTS,
    OSD_USE_THEMES,
    OSD_USE_TIMEOUT_SETTING,
    OSD_USE_COUNT
} OsdUse;

/* A bit for each OsdUse. */
typedef guint64 OsdUses;
#define OSD_USE(name) ((OsdUses)1 << OSD_USE_##name)

/* What follows from the project alone; the glyphs and the chip's scripts add more. */
OsdUses osd_project_uses(const OsdProject *project);

/* With all that those need in turn. */
OsdUses osd_uses_complete(OsdUses uses);

/* As osd_config.h has it, after OSD_USES_. */
const char *osd_use_name(OsdUse use);

/* Whether an export needs this file of the runtime. */
gboolean osd_uses_need_file(OsdUses uses, const char *name);

/* Upper bounds for the runtime with the demo, which a test holds against SDCC and the simulator.
 * The RAM includes the registers and the stack, but not the settings, nor what osd-limits.c adds
 * for the chip. */
guint osd_uses_code_bytes(OsdUses uses);
guint osd_uses_ram_bytes(OsdUses uses);

/* Whether the screen's items need a record of rules. */
gboolean osd_screen_has_rules(const OsdScreen *screen);

/* The OSD_SPAN_AT_FORMAT of a number or a bar; 0 if its span needs none. */
guint8 osd_field_format(const OsdField *field);
