/* What the parts of the project loader share: typed attributes, ids and references. */
#pragma once

#include "project/osd-project.h"

typedef struct {
    OsdProject *project;
    OsdDiagnostics *diagnostics;
    GHashTable *names;     /* "kind C_NAME" → OsdNamed */
    GHashTable *overrides; /* OsdElement → a GPtrArray of those that it holds, once asked for. */
    guint unknown_ids;     /* How many have been reported. */

    /* What it reads for, which decides on overrides and on `only`. Without a chip it reads all that
     * the file says. The language and the theme are NULL outside the screens. */
    const char *chip, *panel, *variant;
    const OsdLanguage *language;
    const OsdNamed *theme;
    GHashTable *named_languages; /* Takes each OsdLanguage that an override names. May be NULL. */

    GPtrArray *themes, *styles, *parts; /* OsdNamed */
    guint visits;                       /* To the screens' elements, of which parts make many. */
} OsdReader;

/* Memory and arrays that last as long as the project. */
gpointer osd_reader_keep(OsdReader *self, gpointer block);
GPtrArray *osd_reader_array(OsdReader *self);
#define OSD_READER_NEW(self, Type) ((Type *)osd_reader_keep(self, g_new0(Type, 1)))
#define OSD_READER_COPY(self, model) osd_reader_keep(self, g_memdup2(model, sizeof *(model)))

#define osd_reader_error(self, ...)                                                                \
    osd_project_report((self)->project, (self)->diagnostics, OSD_SEVERITY_ERROR, __VA_ARGS__)
#define osd_reader_warn(self, ...)                                                                 \
    osd_project_report((self)->project, (self)->diagnostics, OSD_SEVERITY_WARNING, __VA_ARGS__)

/* An attribute as it is written, or as the last <override> that applies has it. NULL if it is
 * absent or the element is. */
const OsdAttribute *osd_reader_attribute(OsdReader *self, const OsdElement *element,
                                         const char *name);
const char *osd_reader_get(OsdReader *self, const OsdElement *element, const char *name);

/* Whether the element's `only` lets it be in what is read. */
gboolean osd_reader_has(OsdReader *self, const OsdElement *element);

/* Whether what is read may still hold elements that no variant has together. */
static inline gboolean osd_reader_is_general(const OsdReader *self) {
    return self->chip == NULL && self->project->varies;
}

/* Remembers the id of something that `only` leaves out. */
void osd_reader_leave_out(OsdReader *self, const char *kind, const char *id);
gboolean osd_reader_left_out(OsdReader *self, const char *kind, const char *id);
/* Whether the project has the language, and the variant does not. */
gboolean osd_reader_lacks_language(OsdReader *self, const char *code);

/* An attribute that is absent, or that the schema refused, gives NULL or the fallback. So does any
 * attribute of a NULL element. */
const char *osd_reader_word(OsdReader *self, const OsdElement *element, const char *name);
int osd_reader_int(OsdReader *self, const OsdElement *element, const char *name, int fallback);
gboolean osd_reader_says(OsdReader *self, const OsdElement *element, const char *name,
                         const char *word);
/* The words of a list; none if it is absent. Free with g_strfreev(). */
GStrv osd_reader_list(OsdReader *self, const OsdElement *element, const char *name);
OsdAlign osd_reader_align(OsdReader *self, const OsdElement *element);
OsdPin osd_reader_pin(OsdReader *self, const OsdElement *element, const char *name);
/* "P1.0" as the schema has passed it; "-" or NULL for none. */
OsdPin osd_pin_of_word(const char *word);
/* A file that the project names, as seen from the working directory. */
const char *osd_reader_path(OsdReader *self, const OsdElement *element, const char *name);

/* Gives `named` its id and adds it to `array`. If the id is missing or taken, or the array already
 * holds `limit`, it stays out and FALSE is returned; it can still be read for its own faults. */
gboolean osd_reader_declare(OsdReader *self, GPtrArray *array, const char *kind, guint limit,
                            OsdNamed *named, const OsdElement *element, const char *id);

/* The kind of a choice's options, or of a theme's colours. Free with g_free(). */
char *osd_kind_in(const char *kind, const OsdNamed *owner);

/* What has exactly this id, or NULL. */
const OsdNamed *osd_reader_find(OsdReader *self, const char *kind, const char *id);

/* The same, and reports an unknown id. A NULL id gives NULL. */
const OsdNamed *osd_reader_resolve(OsdReader *self, const GPtrArray *array, const char *kind,
                                   const OsdElement *element, const char *id);

/* The same for the id in an attribute. */
const OsdNamed *osd_reader_follow(OsdReader *self, const GPtrArray *array, const char *kind,
                                  const OsdElement *element, const char *attribute);

/* A text as it will be drawn: composed, and on one line. */
const char *osd_reader_line(OsdReader *self, const OsdElement *element, const char *text);
OsdText osd_reader_text(OsdReader *self, const OsdElement *element, const char *value);

/* The element's own `typeset`, or else `inherited`. */
OsdTypesetRule osd_reader_typeset(OsdReader *self, const OsdElement *element,
                                  OsdTypesetRule inherited);

/* Conditions that last as long as the project. Each takes NULL, and reports at `element` if the
 * result is too long. */
const OsdCondition *osd_reader_condition(OsdReader *self, const OsdElement *element,
                                         const char *attribute);
const OsdCondition *osd_reader_test(OsdReader *self, OsdTest test);
const OsdCondition *osd_reader_both(OsdReader *self, const OsdElement *element,
                                    const OsdCondition *a, const OsdCondition *b);
const OsdCondition *osd_reader_not(OsdReader *self, const OsdElement *element,
                                   const OsdCondition *condition);

/* A choice's option; NULL for one that the variant lacks, or that is unknown and reported. */
const OsdOption *osd_reader_option(OsdReader *self, const OsdElement *element,
                                   const OsdSetting *setting, const char *id);

/* What a setting, or each character of a text, has to be for `word`: a GArray of OsdTest. NULL if
 * it cannot be that. */
GArray *osd_reader_value(OsdReader *self, const OsdElement *element, const OsdSetting *setting,
                         const char *word);

OsdNumberFormat osd_read_number_format(OsdReader *self, const OsdElement *element,
                                       OsdNumberFormat inherited);
void osd_read_text_setting(OsdReader *self, const OsdElement *element, OsdSetting *setting);
void osd_read_links(OsdReader *self, OsdSetting *setting);
/* Another value like `model`, which only the firmware's tables know. It takes `id`. NULL, and
 * reported, past the limit. */
OsdSetting *osd_reader_add_value(OsdReader *self, const OsdSetting *model, char *id);

/* OsdInstruction: the element's changes to settings, and its going back or closing. */
GPtrArray *osd_read_instructions(OsdReader *self, const OsdElement *element);
void osd_reader_instruct(OsdReader *self, GPtrArray *instructions, OsdInstruction instruction);
const OsdNamed *osd_read_action(OsdReader *self, const OsdElement *element);
/* Adds an OsdKeyBinding for each key of an <on>, which then holds only within `scope`. */
void osd_read_binding(OsdReader *self, const OsdElement *element, const OsdCondition *scope,
                      GPtrArray *bindings);
/* The OsdElement of this name in all <keys>, but for those that `only` leaves out. */
GPtrArray *osd_reader_in_keys(OsdReader *self, const char *name);
/* What a key's `means` or a binding's `do` stands for; OSD_NONE for anything else. */
guint osd_meaning_of_word(const char *word);

/* The parts, in the order in which they may refer to each other. */
void osd_read_variants(OsdReader *self);
void osd_read_resources(OsdReader *self); /* Languages, fonts, colours and strings. */
void osd_read_targets(OsdReader *self);
void osd_read_settings(OsdReader *self);
void osd_read_keys(OsdReader *self);
void osd_read_screens(OsdReader *self); /* With styles, parts, and the bindings of all screens. */
void osd_check_overrides(OsdReader *self);

gboolean osd_reader_knows_chip(const OsdReader *self, const char *word);

/* Whether the list has the word, by osd_ids_alike(). It never has NULL. */
gboolean osd_codes_hold(char *const *list, const char *word);
