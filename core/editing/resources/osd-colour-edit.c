#include "editing/resources/osd-colour-edit.h"

#include "base/osd-each.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-placement.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/references/osd-deleting.h"
#include "editing/resources/osd-setting-edit.h"

const OsdElement *osd_theme_find(const OsdDocument *document, const char *id) {
    const OsdElement *choice = osd_setting_with_role(document, "theme");
    const OsdElement *first_option = choice != NULL ? osd_element_child(choice, "option") : NULL;
    const char *const wishes[] = {id, choice != NULL ? osd_element_get(choice, "default") : NULL,
                                  first_option != NULL ? osd_element_get(first_option, "id")
                                                       : NULL};
    g_autoptr(GPtrArray) themes = osd_definitions(document, "theme");
    for (gsize i = 0; i < G_N_ELEMENTS(wishes); i++) {
        OSD_EACH (const OsdElement, theme, themes) {
            if (g_strcmp0(osd_element_get(theme, "id"), wishes[i]) == 0)
                return theme;
        }
    }
    return themes->len > 0 ? themes->pdata[0] : NULL;
}

const OsdElement *osd_theme_colour(const OsdElement *theme, const char *id) {
    for (guint i = 0; theme != NULL && i < theme->children->len; i++) {
        if (g_strcmp0(osd_element_get(theme->children->pdata[i], "id"), id) == 0)
            return theme->children->pdata[i];
    }
    return NULL;
}

static char *compose_colour(const OsdEdit *edit, const char *id, OsdRgb rgb) {
    g_autofree char *digits = g_strdup_printf("%06x", rgb);
    return osd_edit_compose(edit, "colour", "id", id, "rgb", digits, NULL);
}

void osd_edit_add_colour(OsdEdit *edit, const OsdDocument *document, const char *id, OsdRgb rgb) {
    g_autofree char *xml = compose_colour(edit, id, rgb);
    /* A theme can only recolour what stands before it. */
    const OsdElement *first = osd_element_child(document->root, "palette");
    if (first != NULL)
        osd_edit_append(edit, first, xml);
    else
        osd_edit_place_in(edit, document, "palette", xml);
}

void osd_edit_set_colour(OsdEdit *edit, const OsdElement *colour, const OsdElement *theme,
                         OsdRgb rgb) {
    const char *id = osd_element_get(colour, "id");
    const OsdElement *own = theme != NULL ? osd_theme_colour(theme, id) : colour;
    if (own == NULL) {
        g_autofree char *xml = compose_colour(edit, id, rgb);
        osd_edit_append(edit, theme, xml);
        return;
    }
    const char *old = osd_element_get(own, "rgb");
    g_autofree char *digits = g_strdup_printf("%s%06x", old != NULL && *old == '#' ? "#" : "", rgb);
    if (old == NULL || g_ascii_strcasecmp(old, digits) != 0)
        osd_edit_set_attribute(edit, own, "rgb", digits);
}

/* What follows the last colour or palette; NULL for the end. */
static const OsdElement *after_colours(const OsdElement *root) {
    const OsdElement *next = osd_element_usual_place(root, "palette");
    OSD_EACH (const OsdElement, child, root->children) {
        if (osd_element_is_one_of(child, "colour palette"))
            next = osd_element_sibling(child, 1);
    }
    return next;
}

static void add_palette(OsdEdit *edit, const OsdElement *root, const char *id) {
    g_autofree char *xml = osd_edit_compose(edit, "palette", "id", id, NULL);
    osd_edit_insert(edit, root, after_colours(root), xml);
}

void osd_edit_add_theme(OsdEdit *edit, const OsdDocument *document, const char *id) {
    if (osd_theme_find(document, NULL) == NULL) {
        const char *usual = g_ascii_strcasecmp(id, "standard") == 0 ? "original" : "standard";
        const OsdElement *first = osd_element_child(document->root, "palette");
        if (first != NULL)
            osd_edit_set_attribute(edit, first, "id", usual);
        else
            add_palette(edit, document->root, usual);
    }
    add_palette(edit, document->root, id);
    const OsdElement *choice = osd_setting_with_role(document, "theme");
    if (choice == NULL)
        g_free(osd_edit_add_setting(edit, document, OSD_NEW_THEME_CHOICE));
    else
        osd_edit_offer(edit, choice, id, id);
}

static gboolean gives_colours(const OsdDocument *document, const OsdElement *theme) {
    g_autoptr(GPtrArray) colours = osd_definitions(document, "colour");
    OSD_EACH (const OsdElement, colour, colours) {
        if (colour->parent == theme)
            return TRUE;
    }
    return FALSE;
}

void osd_edit_delete_theme(OsdEdit *edit, const OsdDocument *document, const OsdElement *theme) {
    const OsdSymbol symbol = osd_definition_symbol(theme);
    g_autoptr(GPtrArray) uses = osd_definition_uses(document, theme);
    g_autoptr(GPtrArray) themes = osd_definitions(document, "theme");
    const OsdElement *choice = osd_setting_with_role(document, "theme");
    if (themes->len == 1 && choice != NULL) {
        for (guint i = uses->len; i-- > 0;) {
            if (osd_element_is_in(uses->pdata[i], choice))
                g_ptr_array_remove_index(uses, i);
        }
        osd_edit_remove(edit, choice);
    }
    osd_edit_forget(edit, uses, &symbol);
    if (gives_colours(document, theme))
        osd_edit_set_attribute(edit, theme, "id", NULL);
    else
        osd_edit_remove(edit, theme);
}
