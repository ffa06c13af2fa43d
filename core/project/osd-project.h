/* What a project says, typed and with its references resolved. Faults are reported and replaced by
 * defaults, so that the rest can still be shown. Everything here belongs to the project. */
#pragma once

#include "base/osd-cell-rect.h"
#include "base/osd-diagnostics.h"
#include "base/osd-each.h"
#include "project/osd-document.h"
#include "project/osd-effects.h"
#include "video/osd-rgb.h"

enum {
    OSD_PROJECT_VERSION = 1,
    /* The firmware names each with one byte, and keeps 255 for "none". */
    OSD_PROJECT_MAX_OF_A_KIND = 255,
    OSD_PROJECT_MAX_TEXT_BYTES = 4096,
    OSD_BOARD_KEYS = 7,
};

/* The first member of everything that has an id. */
typedef struct {
    const OsdElement *element; /* NULL for what the project did not have to write. */
    const char *id;
    guint index; /* Among its kind. */
} OsdNamed;

struct OsdColour {
    OsdNamed named;
    OsdRgb rgb;
    OsdBlend blend;
};

typedef struct {
    OsdNamed named;
    const char *source;   /* "builtin:NAME", or a path as seen from the working directory. */
    GPtrArray *fallbacks; /* const OsdFontSource */
    guint size_px, weight, threshold; /* 0 unless given. */
} OsdFontSource;

/* For which languages and chips text is set proportionally. */
typedef struct {
    const OsdElement *element; /* NULL if nothing is said. */
    gboolean enabled;
    GPtrArray *languages; /* const OsdLanguage; empty for all. */
    GPtrArray *chips;     /* Their ids; empty for all. */
} OsdTypesetRule;

typedef struct {
    OsdNamed named;
    const OsdFontSource *font; /* May be NULL. */
    OsdTypesetRule typeset;
    gboolean mirror;
} OsdLanguage;

typedef struct {
    const OsdElement *element;
    const char *text; /* Composed (NFC). NULL if the language has none. */
} OsdTranslation;

typedef struct {
    OsdNamed named;
    OsdTranslation *translations; /* One a language. */
} OsdString;

/* A `text` attribute. */
typedef struct {
    const OsdString *string; /* NULL for a literal. */
    const char *literal;
} OsdText;

typedef struct {
    OsdNamed named;
    OsdText text;
    const OsdLanguage *language; /* In the choice whose role is the language. */
} OsdOption;

typedef struct {
    OsdNamed named;
    int min, max, initial; /* A choice runs from 0 to its last option. */
    guint step;
    GPtrArray *options; /* OsdOption; NULL for a number. */
} OsdSetting;

typedef struct OsdScreen OsdScreen;

typedef struct {
    const OsdElement *element;
    guint index;
    const OsdSetting *setting; /* Each of these may be NULL. */
    const OsdScreen *opens;
    const OsdNamed *action;
} OsdItem;

typedef struct {
    const OsdElement *element;
    OsdCellRect rect;
    const OsdColour *fill;
    OsdWindowDress dress;
} OsdWindow;

/* What a screen or an item hands down to what it holds. */
typedef struct {
    const OsdFontSource *font;
    const OsdColour *colour, *focus_colour;
    OsdTypesetRule typeset;
    OsdCellDress dress;
} OsdLook;

typedef enum {
    OSD_FIELD_LABEL,
    OSD_FIELD_VALUE,
    OSD_FIELD_BAR,
    OSD_FIELD_ICON,
    OSD_FIELD_PICTURE
} OsdFieldKind;
typedef enum { OSD_ALIGN_LEFT, OSD_ALIGN_CENTRE, OSD_ALIGN_RIGHT } OsdAlign;

/* Anything that puts glyphs on a screen. */
typedef struct {
    const OsdElement *element;
    OsdFieldKind kind;
    const OsdItem *item; /* May be NULL. */
    OsdCellRect rect;    /* With 0 columns if its text decides. */
    OsdLook look;
    OsdAlign align;
    OsdText text;              /* A label's. */
    const OsdSetting *setting; /* A value's or a bar's. */
    const char *source;        /* An icon's name, or a picture's path. */
    guint max_colours;         /* A picture's; 0 unless given. */
    gboolean dither;
} OsdField;

struct OsdScreen {
    OsdNamed named;
    guint cols, rows;
    int x, y; /* Pixels; negative for centred. */
    guint timeout_s;
    gboolean opened_by_firmware;
    GPtrArray *windows; /* OsdWindow, from back to front */
    GPtrArray *items;   /* OsdItem */
    GPtrArray *fields;  /* OsdField */
    OsdScreenDress dress;
};

typedef struct {
    guint8 port, bit;
    gboolean present;
} OsdPin;

typedef struct {
    const OsdElement *element; /* May be NULL. */
    guint crystal_hz;
    gboolean spi, own_bus_code, ignores_acknowledge;
    int address; /* Negative for the chip's own. */
    OsdPin scl, sda, sck, mosi, cs, miso, keys[OSD_BOARD_KEYS];
} OsdWiring;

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
} OsdProject;

/* Reports every fault. Returns NULL only if the file is no project of a version that we know. */
OsdProject *osd_project_load(const char *path, OsdDiagnostics *diagnostics);
OsdProject *osd_project_new(OsdDocument *document, OsdDiagnostics *diagnostics);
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

/* The same for a language, in any letter case and with '-' or '_'. */
const OsdLanguage *osd_project_find_language(const OsdProject *self, const char *code,
                                             GError **error);

/* The id as part of a C name: "a-b" gives "A_B". Free with g_free(). */
char *osd_id_to_c_name(const char *id);

/* A text as a project holds it: composed, and without the space around a line break at either end.
 * NULL if it is not UTF-8, or longer than OSD_PROJECT_MAX_TEXT_BYTES. Free with g_free(). */
char *osd_text_tidy(const char *text);

/* The text in a language, or else in the first one. Never NULL. */
const char *osd_text_in(const OsdText *text, const OsdLanguage *language);
