/* What a project says, typed and with its references resolved. Faults are reported and replaced by
 * defaults, so that the rest can still be shown. Everything here belongs to the project. */
#pragma once

#include "base/osd-diagnostics.h"
#include "base/osd-each.h"
#include "project/osd-screen.h"
#include "project/osd-wiring.h"

enum {
    OSD_PROJECT_VERSION = 1,
    /* The firmware names each with one byte, and keeps 255 for "none". */
    OSD_PROJECT_MAX_OF_A_KIND = 255,
    OSD_PROJECT_MAX_TEXT_BYTES = 4096,
    OSD_PIN_KEYS = 16, /* Only keys below this can be on pins. */
};

/* Its index is its number in the firmware. */
typedef struct {
    OsdNamed named;
    guint meaning; /* As osd_format.h has it, or OSD_NONE. */
    OsdPin pin;    /* Those of the standard keys are the board's. */
    gboolean repeats;
    guint pressed; /* A long press or a chord: bit n for each key n that makes it; else 0. */
    guint hold_ms;
} OsdKey;

typedef struct {
    const OsdElement *element; /* NULL if the project has none. */
    OsdPin a, b;
    guint clockwise, anticlockwise; /* Keys. */
} OsdEncoder;

/* A chip, a panel and options are looked up only when the target is built. */
typedef struct {
    const OsdElement *element;
    const char *chip;
    const char *panel, *modeline; /* May be NULL. */
    OsdWiring board;
    const OsdElement *rom; /* NULL unless the target has a stock ROM. */
    const char *rom_path, *map_path;
    OsdTypesetRule typeset;
} OsdTarget;

typedef struct {
    OsdDocument *document;
    const char *name;
    GPtrArray *targets;                 /* OsdTarget */
    GPtrArray *languages;               /* OsdLanguage; never empty. */
    GPtrArray *colours;                 /* OsdColour */
    GPtrArray *fonts;                   /* OsdFontSource; never empty. */
    GPtrArray *strings;                 /* OsdString */
    GPtrArray *settings;                /* OsdSetting */
    GPtrArray *actions;                 /* OsdNamed */
    GPtrArray *screens;                 /* OsdScreen */
    const OsdScreen *start;             /* NULL only if there is no screen. */
    const OsdSetting *language_setting; /* May be NULL. */
    GHashTable *faulty;                 /* Elements and attributes that the schema refused. */
    GPtrArray *blocks, *arrays;         /* What to free. */

    GPtrArray *values; /* OsdSetting: `settings`, and then those that they are made of. */
    const OsdSetting *roles[OSD_ROLE_COUNT]; /* Each may be NULL. */
    GPtrArray *keys;                         /* OsdKey, from the seven standard ones on. */
    OsdEncoder encoder;
    GPtrArray *bindings;       /* OsdKeyBinding, for all screens. */
    const OsdScreen *power_on; /* May be NULL. */
    GPtrArray *variants;       /* OsdNamed */
    const OsdNamed *variant;   /* The one that this is; NULL if it is all that the file says. */
    gboolean varies;           /* With its target or its variant. */
} OsdProject;

/* Reports every fault. Returns NULL only if the file is no project of a version that we know. */
OsdProject *osd_project_load(const char *path, OsdDiagnostics *diagnostics);
OsdProject *osd_project_new(OsdDocument *document, OsdDiagnostics *diagnostics);
/* The project as one target and variant have it, which may be the same one. It shares the document,
 * so its elements are the same. `panel` and `variant` may be NULL, for the target's and the first.
 */
OsdProject *osd_project_specialise(OsdProject *self, const OsdTarget *target, const char *panel,
                                   const char *variant, OsdDiagnostics *diagnostics);
/* The target here that is `target` in another reading of the document. */
const OsdTarget *osd_project_match_target(const OsdProject *self, const OsdTarget *target);
OsdProject *osd_project_ref(OsdProject *self);
void osd_project_unref(OsdProject *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdProject, osd_project_unref)

/* Reports at an element's line; at the root's for NULL. An error about an element that the schema
 * has refused would only be an echo, and is dropped. */
void osd_project_report(const OsdProject *self, OsdDiagnostics *diagnostics, OsdSeverity severity,
                        const OsdElement *element, const char *format, ...) G_GNUC_PRINTF(5, 6);

/* In an array of things that begin with an OsdNamed. Fails with an OSD_ERROR_INVALID that names
 * the `kind` ("screen") and suggests another id. */
const OsdNamed *osd_named_find(const GPtrArray *array, const char *kind, const char *id,
                               GError **error);

/* The same for a language, by osd_ids_alike(). */
const OsdLanguage *osd_project_find_language(const OsdProject *self, const char *code,
                                             GError **error);

/* The id as part of a C name: "a-b" gives "A_B". Free with g_free(). */
char *osd_id_to_c_name(const char *id);

/* Whether they differ at most in letter case, and in '-' and '_'. */
gboolean osd_ids_alike(const char *a, const char *b);

/* A text as a project holds it: composed, and without the space around a line break at either end.
 * NULL if it is not UTF-8, or longer than OSD_PROJECT_MAX_TEXT_BYTES. Free with g_free(). */
char *osd_text_tidy(const char *text);

/* The options of the setting whose role is the theme; 1 without one. */
guint osd_project_theme_count(const OsdProject *self);

static inline const OsdScreen *osd_project_edition(const OsdProject *self, const OsdScreen *screen,
                                                   const OsdLanguage *language, guint theme) {
    return screen->editions[theme * self->languages->len + language->named.index];
}

/* A key's pin on a target. One of the project's own keys takes a pin from the default board. */
OsdPin osd_project_key_pin(const OsdProject *self, const OsdWiring *board, guint key);

/* The bits of osd_keypad() that are set while a key is held; 0 for one that is on no pin. */
guint osd_project_key_mask(const OsdProject *self, guint key);

/* Reports each pin that has two jobs on the target, and each chord that needs a key with no pin. */
void osd_project_check_pins(const OsdProject *self, const OsdTarget *target,
                            OsdDiagnostics *diagnostics);
