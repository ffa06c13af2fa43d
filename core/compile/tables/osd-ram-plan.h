/* Where in the 8051's RAM the settings and the way back are kept, in as few bits as each needs. */
#pragma once

#include "project/osd-project.h"

/* One of more than eight bits has `byte` and the next to itself. */
typedef struct {
    guint byte, shift, width;
} OsdBits;

typedef struct {
    OsdBits settings[OSD_PROJECT_MAX_OF_A_KIND];
    OsdBits openers[OSD_PROJECT_MAX_OF_A_KIND]; /* By screen: which of its openers was used. */
    guint bytes;                                /* At least 1. */
} OsdRamPlan;

void osd_ram_plan_init(OsdRamPlan *self, const OsdProject *project);

/* As osd_bits() reads it. */
void osd_record_bits(GByteArray *record, OsdBits bits);
