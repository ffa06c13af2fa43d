/* The files that one call writes. None may replace another, or a file that the call reads. */
#pragma once

#include "project/osd-document.h"

typedef struct {
    const char *frame, *bus, *record; /* Of -o, --bus and --record. Each may be NULL. */
} OsdOutputs;

/* These fail with an error that makes a wrong call. This one checks the names. */
gboolean osd_outputs_check(const OsdOutputs *self, GError **error);
/* `input` may be NULL. */
gboolean osd_outputs_spare(const OsdOutputs *self, const char *input, GError **error);
/* The same for what --panel gives, which may be an id. */
gboolean osd_outputs_spare_panel(const OsdOutputs *self, const char *panel, GError **error);
/* The same for a project, and each font, picture, ROM and panel that it names. */
gboolean osd_outputs_spare_project(const OsdOutputs *self, const OsdDocument *project,
                                   GError **error);
