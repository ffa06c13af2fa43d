#include "editing/references/osd-placement.h"

#include "base/osd-each.h"
#include "project/osd-schema.h"

static guint rank_of(const char *name) {
    const GPtrArray *rules = osd_schema_root()->children;
    guint rank = 0;
    while (rank < rules->len && !g_str_equal(((OsdElementRule *)rules->pdata[rank])->name, name))
        rank++;
    return rank;
}

void osd_edit_place(OsdEdit *edit, const OsdDocument *document, const char *name, const char *xml) {
    const GPtrArray *children = document->root->children;
    guint index = 0;
    while (index < children->len &&
           rank_of(((OsdElement *)children->pdata[index])->name) <= rank_of(name))
        index++;
    for (guint i = 0; i < children->len; i++)
        index = osd_element_is(children->pdata[i], name) ? i + 1 : index;
    osd_edit_insert(edit, document->root, index < children->len ? children->pdata[index] : NULL,
                    xml);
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
