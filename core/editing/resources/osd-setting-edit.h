/* Adding settings and options, and keeping a number's range sound. */
#pragma once

#include "editing/elements/osd-change.h"
#include "editing/elements/osd-placement.h"

typedef enum {
    OSD_NEW_NUMBER,
    OSD_NEW_CHOICE,
    OSD_NEW_TOGGLE,
    OSD_NEW_TEXT,
    OSD_NEW_LANGUAGE_CHOICE,
    OSD_NEW_THEME_CHOICE,
} OsdNewSetting;

extern const OsdRecipe osd_setting_recipes[]; /* By OsdNewSetting. */

/* NULL if none has it. */
const OsdElement *osd_setting_with_role(const OsdDocument *document, const char *role);

/* Each gives the id of what it adds. Free with g_free(). */
char *osd_edit_add_setting(OsdEdit *edit, const OsdDocument *document, OsdNewSetting kind);
char *osd_edit_add_option(OsdEdit *edit, const OsdDocument *document, const OsdElement *choice);

/* Makes an option read `text` in a language. An id that was only made up follows its first text. */
void osd_change_type_option(OsdChange *change, const OsdElement *option, const char *language,
                            const char *text);

/* Adds an option to a choice of languages or themes, unless that lists none and so offers all. */
void osd_edit_offer(OsdEdit *edit, const OsdElement *choice, const char *id, const char *text);

/* Sets "min", "max", "step" or "default" from what the user typed, and moves the others as little
 * as keeps them in order. Fails with an OSD_ERROR_INVALID that is a sentence for the user. */
gboolean osd_edit_set_range(OsdEdit *edit, const OsdElement *number, const char *name,
                            const char *typed, GError **error);
/* One of those four, be it given or not. */
int osd_number_get(const OsdElement *number, const char *name);

/* Swaps it with the element before or after it. FALSE if there is none. */
gboolean osd_edit_reorder(OsdEdit *edit, const OsdElement *element, gboolean earlier);
