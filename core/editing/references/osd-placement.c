#include "editing/references/osd-placement.h"

#include "base/osd-each.h"
#include "editing/screens/osd-vocabulary.h"

void osd_edit_place(OsdEdit *edit, const OsdDocument *document, const char *name, const char *xml) {
    osd_edit_insert(edit, document->root, osd_element_usual_place(document->root, name), xml);
}

void osd_edit_place_in(OsdEdit *edit, const OsdDocument *document, const char *holder,
                       const char *xml) {
    const OsdElement *last = NULL;
    OSD_EACH (const OsdElement, child, document->root->children) {
        if (osd_element_is(child, holder) && osd_element_get(child, "id") == NULL)
            last = child;
    }
    if (last != NULL) {
        osd_edit_append(edit, last, xml);
        return;
    }
    g_autoptr(GString) inner = g_string_new(xml);
    g_string_replace(inner, "\n", "\n  ", 0);
    g_autofree char *whole = g_strdup_printf("<%s>\n  %s\n</%s>", holder, inner->str, holder);
    osd_edit_place(edit, document, holder, whole);
}
