/* What the parts of the project loader share: typed attributes, ids and references. */
#pragma once

#include "project/osd-project.h"

typedef struct {
    OsdProject *project;
    OsdDiagnostics *diagnostics;
    GHashTable *names; /* "kind C_NAME" → OsdNamed */
    guint unknown_ids; /* How many have been reported. */
} OsdReader;

/* Memory and arrays that last as long as the project. */
gpointer osd_reader_keep(OsdReader *self, gpointer block);
GPtrArray *osd_reader_array(OsdReader *self);
#define OSD_READER_NEW(self, Type) ((Type *)osd_reader_keep(self, g_new0(Type, 1)))

#define osd_reader_error(self, ...)                                                                \
    osd_project_report((self)->project, (self)->diagnostics, OSD_SEVERITY_ERROR, __VA_ARGS__)
#define osd_reader_warn(self, ...)                                                                 \
    osd_project_report((self)->project, (self)->diagnostics, OSD_SEVERITY_WARNING, __VA_ARGS__)

/* An attribute that is absent, or that the schema refused, gives NULL or the fallback. So does any
 * attribute of a NULL element. */
const char *osd_reader_word(OsdReader *self, const OsdElement *element, const char *name);
int osd_reader_int(OsdReader *self, const OsdElement *element, const char *name, int fallback);
gboolean osd_reader_says(OsdReader *self, const OsdElement *element, const char *name,
                         const char *word);
/* A file that the project names, as seen from the working directory. */
const char *osd_reader_path(OsdReader *self, const OsdElement *element, const char *name);

/* Gives `named` its id and adds it to `array`. If the id is missing or taken, or the array already
 * holds `limit`, it stays out and FALSE is returned; it can still be read for its own faults. */
gboolean osd_reader_declare(OsdReader *self, GPtrArray *array, const char *kind, guint limit,
                            OsdNamed *named, const OsdElement *element, const char *id);

/* What has exactly this id, or NULL. */
const OsdNamed *osd_reader_find(OsdReader *self, const char *kind, const char *id);

/* The same, and reports an unknown id. A NULL id gives NULL. */
const OsdNamed *osd_reader_resolve(OsdReader *self, const GPtrArray *array, const char *kind,
                                   const OsdElement *element, const char *id);

/* A text as it will be drawn: composed, and on one line. */
const char *osd_reader_line(OsdReader *self, const OsdElement *element, const char *text);
OsdText osd_reader_text(OsdReader *self, const OsdElement *element, const char *value);

/* The element's own `typeset`, or else `inherited`. */
OsdTypesetRule osd_reader_typeset(OsdReader *self, const OsdElement *element,
                                  OsdTypesetRule inherited);

/* The parts, in the order in which they may refer to each other. */
void osd_read_resources(OsdReader *self); /* Languages, fonts, colours and strings. */
void osd_read_targets(OsdReader *self);
void osd_read_settings(OsdReader *self);
void osd_read_screens(OsdReader *self);
