/* `check` on all targets, in a thread, soon after the last of a run of changes. */
#pragma once

#include "compile/osd-build.h"

#include <glib-object.h>

typedef struct {
    OsdDocument *document;
    OsdDiagnostics *problems;
    GPtrArray *builds; /* OsdBuild; NULL until it has run. */
} OsdCheck;

typedef struct OsdChecker OsdChecker;

/* `owner` gets the signal "checked" after each run. It is kept alive while one goes on. */
OsdChecker *osd_checker_new(GObject *owner, OsdDocument *document);
void osd_checker_free(OsdChecker *self);

void osd_checker_check_soon(OsdChecker *self, OsdDocument *document);
gboolean osd_checker_is_busy(const OsdChecker *self);

/* The last result. It lasts until the next "checked". */
const OsdCheck *osd_checker_result(const OsdChecker *self);

/* These look in that result for `document`, which may be a later version, and give NULL for what it
 * lacks. The build is that of a <target> and a variant; each is NULL for the first. */
OsdBuild *osd_checker_find_build(const OsdChecker *self, const OsdDocument *document,
                                 const OsdElement *target, const char *variant);
const OsdElement *osd_checker_find_element(const OsdChecker *self, const OsdDocument *document,
                                           const OsdDiagnostic *problem);
