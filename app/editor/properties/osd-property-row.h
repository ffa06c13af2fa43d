/* One attribute of one or several elements: its title, an editor, and a button to clear it. */
#pragma once

#include "editing/properties/osd-picks.h"
#include "elements/osd-commit.h"

#define OSD_TYPE_PROPERTY_ROW (osd_property_row_get_type())
G_DECLARE_FINAL_TYPE(OsdPropertyRow, osd_property_row, OSD, PROPERTY_ROW, GtkBox)

struct _OsdPropertyRow {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    GPtrArray *elements; /* The panel's, which keeps it up to date. */
    const OsdAttributeRule *rule;
    const struct OsdEditorKind *kind;
    char *title;
    GtkWidget *label, *editor, *clear, *reason;
    gboolean is_showing;       /* What the editor then signals is not the user's doing. */
    const OsdElement *emptied; /* Whose value the user has just typed away; only compared. */
    OsdDocument *written;      /* By its last change; may be NULL. */
};

GtkWidget *osd_property_row_new(OsdWorkbench *bench, GPtrArray *elements,
                                const OsdAttributeRule *rule);
void osd_property_row_update(OsdPropertyRow *self);

/* The rest is for its editors. */

typedef struct OsdEditorKind {
    GtkWidget *(*create)(OsdPropertyRow *row);
    /* `value` is NULL if the attribute is not given, or differs among the elements. */
    void (*show)(OsdPropertyRow *row, const char *value);
} OsdEditorKind;

extern const OsdEditorKind osd_text_editor, osd_name_editor, osd_wording_editor, osd_number_editor;
extern const OsdEditorKind osd_switch_editor, osd_pick_editor, osd_file_editor, osd_rgb_editor;
extern const OsdEditorKind osd_clause_editor, osd_pins_editor;

/* The first of the elements. NULL between their deletion and the row's. */
const OsdElement *osd_property_row_element(OsdPropertyRow *self);
const char *osd_property_row_value(OsdPropertyRow *self);
/* What holds without a value: "Mixed", what is inherited, or else `otherwise`. */
const char *osd_property_row_fallback(OsdPropertyRow *self, const char *otherwise);
const OsdChip *osd_property_row_chip(OsdPropertyRow *self); /* May be NULL. */

/* Changes in a row are one undo step, until the focus leaves the editor. A value that the schema
 * would refuse is not taken: the result is then what it should be like, and else NULL. */
const char *osd_property_row_set(OsdPropertyRow *self, const char *value);
void osd_property_row_commit(OsdPropertyRow *self, OsdChange *change);
void osd_property_row_end_step(OsdPropertyRow *self);
