#include "editing/osd-paths.h"

#include "base/osd-each.h"
#include "base/osd-file.h"
#include "editing/osd-element-track.h"

/* A font's `map` is a list of characters, and only a ROM's is a file. */
static gboolean is_path(const OsdElement *element, const OsdAttribute *attribute) {
    if (g_str_equal(attribute->name, "map"))
        return osd_element_is(element, "rom");
    return g_str_equal(attribute->name, "src") && !g_str_has_prefix(attribute->value, "builtin:");
}

void osd_edit_move_paths(OsdEdit *edit, const OsdElement *scope, const char *from, const char *to) {
    g_autofree char *old_folder = g_path_get_dirname(from);
    g_autofree char *new_folder = g_path_get_dirname(to);
    if (g_str_equal(old_folder, new_folder))
        return;
    g_autoptr(GPtrArray) all = osd_element_flatten(scope);
    OSD_EACH (const OsdElement, element, all) {
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            if (!is_path(element, attribute) || g_path_is_absolute(attribute->value))
                continue;
            g_autofree char *file = osd_path_beside(from, attribute->value);
            g_autofree char *way = osd_path_from(to, file);
            osd_edit_set_attribute(edit, element, attribute->name, way);
        }
    }
}
