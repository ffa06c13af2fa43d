/* What an element of a screen takes from those around it, and the readers that share that. */
#pragma once

#include "project/reader/osd-read-effects.h"

/* The states of osd_format.h, and that of the open tab. */
enum { OSD_STATE_SELECTED = OSD_STATES, OSD_STYLE_STATES };

/* What the styles say of a state. Each member may be NULL. */
typedef struct {
    const OsdColour *colour, *paper;
    const char *marker;
    const OsdElement *element; /* The last that speaks of it, for its effects. */
} OsdStateLook;

typedef struct OsdScope OsdScope;

/* One screen, while it is read. */
typedef struct {
    OsdScreen *screen;
    const OsdElement *tab;    /* Whose page it is; may be NULL. */
    const OsdCondition *open; /* While which its items, but for the tabs, can take the focus. */
    const OsdScope *help;     /* Of its <help>; may be NULL. */
    const OsdElement *help_element;
    GArray *grids;       /* OsdItemGrid */
    guint item_bindings; /* How many of its bindings are those of items. */
    guint tab_count, own_tab;
    gboolean tabs_in_column;
} OsdScreenReading;

typedef struct {
    guint first, end, across;
} OsdItemGrid;

struct OsdScope {
    OsdScreenReading *reading;
    const OsdScope *outer;
    const OsdElement *part, *use; /* The innermost part, and what used the outermost. */
    guint part_depth;
    OsdItem *item;

    guint origin_col, origin_row; /* From which places count. */
    guint col, row;               /* Of an element that gives none. */
    guint end_col;
    const OsdCondition *shown, *enabled;
    gboolean scrolls;
    gboolean never_focused, always_focused;

    const OsdFontSource *font;
    OsdTypesetRule typeset;
    OsdPen pen;
    OsdStateLook states[OSD_STYLE_STATES];

    /* For the fields and items that say none. */
    gboolean names_setting; /* Even if that was a fault. */
    const OsdSetting *setting;
    const OsdOption *option;
    gboolean has_text;
    OsdText text;
    const char *icon;
    gboolean adjusts;
};

OsdScope osd_scope_of_screen(OsdReader *self, OsdScreenReading *reading, const OsdElement *element);

/* That of an element within `outer`: with its place, its look, its conditions and its content. */
OsdScope osd_scope_enter(OsdReader *self, const OsdElement *element, const OsdScope *outer);
void osd_scope_read_content(OsdReader *self, const OsdElement *element, OsdScope *scope);

/* From here on, places count from its own. */
static inline void osd_scope_make_origin(OsdScope *self) {
    self->origin_col = self->col;
    self->origin_row = self->row;
}

static inline OsdTest osd_focus_test(const OsdItem *item, gboolean negated) {
    const int index = (int)item->index;
    return (OsdTest){.subject = OSD_SUBJECT_FOCUS, .low = index, .high = index, .negated = negated};
}

/* Narrows it to when its item has the focus. */
void osd_scope_need_focus(OsdReader *self, const OsdElement *element, OsdScope *scope);

OsdLook osd_scope_look(OsdReader *self, const OsdScope *scope);
const OsdColour *osd_read_colour(OsdReader *self, const OsdElement *element, const char *attribute,
                                 const OsdColour *inherited);

/* osd-read-fields.c. The first returns whether the element is a field. */
gboolean osd_read_field(OsdReader *self, const OsdElement *element, const OsdScope *scope);
/* A field at the scope's place that is not on the screen yet. */
OsdField *osd_scope_new_field(OsdReader *self, const OsdElement *element, const OsdScope *scope,
                              OsdFieldKind kind);
/* An icon whose own glyph no font could hold becomes a picture if it has colours, and else an icon
 * for each row. */
void osd_scope_add_field(OsdReader *self, const OsdScope *scope, OsdField *field);
void osd_scope_add_label(OsdReader *self, const OsdScope *scope, OsdField *label, guint rows);
void osd_scope_add_icon(OsdReader *self, const OsdElement *element, const OsdScope *scope,
                        const char *name);

/* osd-read-elements.c */
void osd_read_children(OsdReader *self, const OsdElement *parent, const OsdScope *scope);
void osd_read_part(OsdReader *self, const OsdElement *user, const char *id, const OsdScope *scope);

/* Where a list, a grid or tabs put an item, and what they give it to hold. */
typedef struct {
    OsdCellRect rect;
    const char *part;        /* May be NULL. */
    const OsdOption *option; /* For an item that a list makes itself. */
    gboolean scrolls;
} OsdItemPlace;

/* osd-read-items.c. `place` is NULL for an item by itself. */
gboolean osd_reader_has_item(OsdReader *self, const OsdElement *element, const OsdScope *outer);
OsdItem *osd_read_item(OsdReader *self, const OsdElement *element, const OsdScope *outer,
                       const OsdItemPlace *place);
/* Once the screen has all its windows and fields. */
void osd_finish_items(OsdReader *self, OsdScreen *screen);

/* osd-read-lists.c */
void osd_read_list(OsdReader *self, const OsdElement *element, const OsdScope *scope);
void osd_read_grid(OsdReader *self, const OsdElement *element, const OsdScope *scope);
void osd_read_tabs(OsdReader *self, const OsdElement *element, const OsdScope *outer);

/* osd-neighbours.c */
void osd_link_neighbours(const OsdScreenReading *reading);
