/* Where uses are, as a person would look for them. */
#include "editing/references/osd-references.h"

#include "base/osd-each.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"

/* A string's option is a setting's, whose part is on a screen. */
enum { MOST_STEPS = 3, MOST_FOLLOWED = 8 };

static const OsdElement *holder_with_id(const OsdElement *element) {
    const OsdElement *holder = element;
    for (const OsdElement *above = element; above->parent != NULL; above = above->parent)
        holder = osd_element_get(above, "id") != NULL ? above : holder;
    return holder;
}

static const OsdElement *find_on_screen(const OsdDocument *document, const GPtrArray *uses,
                                        const OsdElement *page, guint steps) {
    const OsdElement *found = NULL;
    OSD_EACH (const OsdElement, use, uses) {
        if (osd_element_is_in(use, page))
            return use;
        if (found == NULL && osd_element_is_one_of(osd_element_top(use), "screen popup"))
            found = use;
    }
    for (guint i = 0; found == NULL && steps > 1 && i < MIN(uses->len, MOST_FOLLOWED); i++) {
        g_autoptr(GPtrArray) further =
            osd_definition_uses(document, holder_with_id(uses->pdata[i]));
        found = find_on_screen(document, further, page, steps - 1);
    }
    return found;
}

const OsdElement *osd_uses_find_on_screen(const OsdDocument *document, const GPtrArray *uses,
                                          const OsdElement *page) {
    return find_on_screen(document, uses, page, MOST_STEPS);
}

static void append_name(GString *text, const OsdElement *element) {
    static const char *const telling[] = {"id",   "text", "setting", "name", "char",
                                          "part", "chip", "key",     "lang"};
    const char *value = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(telling) && value == NULL; i++)
        value = osd_element_get(element, telling[i]);
    if (value == NULL && osd_element_is_one_of(element, "value bar mark"))
        value = osd_element_inherit(element, "setting");
    g_string_append(text, element->name);
    if (value != NULL)
        g_string_append_printf(text, " “%s”", value + (*value == '@'));
}

char *osd_element_describe_place(const OsdElement *element) {
    if (element->parent == NULL)
        return g_strdup("The project");
    if (osd_element_is(element, "override"))
        return osd_element_describe_place(element->parent);
    const OsdElement *holder = holder_with_id(element);
    GString *text = g_string_new(NULL);
    append_name(text, holder);
    if (holder != element)
        append_name(g_string_append(text, ": "), element);
    text->str[0] = g_ascii_toupper(text->str[0]);
    return g_strdelimit(g_string_free(text, FALSE), "\r\n", ' ');
}
