#include "editing/elements/osd-placement.h"

#include "base/osd-each.h"
#include "editing/elements/osd-vocabulary.h"

char *osd_recipe_xml(const OsdRecipe *self, const char *id) {
    return g_strdup_printf("<%s id=\"%s\"%s", self->name, id, self->rest);
}

char *osd_xml_nest(const char *empty, const char *content) {
    const char *name = empty + strlen("<");
    g_autoptr(GString) inner = g_string_new(content);
    g_string_replace(inner, "\n", "\n  ", 0);
    return g_strdup_printf("%.*s>\n  %s\n</%.*s>", (int)(strlen(empty) - strlen("/>")), empty,
                           inner->str, (int)strcspn(name, " /"), name);
}

void osd_edit_place(OsdEdit *edit, const OsdDocument *document, const char *name, const char *xml) {
    osd_edit_insert(edit, document->root, osd_element_usual_place(document->root, name), xml);
}

void osd_edit_place_in_new(OsdEdit *edit, const OsdDocument *document, const char *holder,
                           const char *xml) {
    g_autofree char *empty = osd_edit_compose(edit, holder, NULL);
    g_autofree char *whole = osd_xml_nest(empty, xml);
    osd_edit_place(edit, document, holder, whole);
}

void osd_edit_place_in(OsdEdit *edit, const OsdDocument *document, const char *holder,
                       const char *xml) {
    const OsdElement *last = NULL;
    OSD_EACH (const OsdElement, child, document->root->children) {
        if (osd_element_is(child, holder) && osd_element_get(child, "id") == NULL)
            last = child;
    }
    if (last != NULL)
        osd_edit_append(edit, last, xml);
    else
        osd_edit_place_in_new(edit, document, holder, xml);
}
