/* A button that shows a value, and offers others in a list. Whoever owns it answers "clicked" with
 * osd_picker_offer().
 *
 * Signals, each with a string: "picked" with the new value, or NULL for none; "create" with the
 * value of one of the offer's `creations`. */
#pragma once

#include "editing/properties/osd-picks.h"

#include <gtk/gtk.h>

#define OSD_TYPE_PICKER (osd_picker_get_type())
G_DECLARE_FINAL_TYPE(OsdPicker, osd_picker, OSD, PICKER, GtkButton)

GtkWidget *osd_picker_new(const char *name);

/* `title` is dim unless there is a `value`. Takes `swatch`, which may be NULL. */
void osd_picker_show(OsdPicker *self, const char *value, const char *title,
                     cairo_surface_t *swatch);

typedef struct {
    const GPtrArray *choices;   /* OsdPick */
    const GPtrArray *creations; /* The same; may be NULL. */
    const char *none;           /* The title for having no value; NULL if there must be one. */
    gboolean takes_many, takes_any_name;
    /* For osd_swatch_new(). */
    const OsdElement *near;
    const char *kind;
} OsdOffer;

void osd_picker_offer(OsdPicker *self, const OsdOffer *offer);
