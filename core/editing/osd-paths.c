#include "editing/osd-paths.h"

#include "base/osd-each.h"
#include "base/osd-file.h"
#include "editing/osd-element-track.h"
#include "project/osd-schema.h"
#include "video/osd-panel.h"

static gboolean is_path(const OsdElement *element, const OsdAttribute *attribute) {
    const OsdAttributeRule *rule = osd_schema_attribute_rule(element, attribute->name);
    return rule != NULL && !g_str_has_prefix(attribute->value, "builtin:") &&
           (g_strcmp0(rule->refers_to, "file") == 0 ||
            (osd_element_is(element, "rom") && rule->type == NULL) ||
            (osd_element_is(element, "target") && g_str_equal(rule->name, "panel") &&
             osd_panel_is_file(attribute->value)));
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

GStrv osd_document_named_files(const OsdDocument *document) {
    g_autoptr(GStrvBuilder) files = g_strv_builder_new();
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    OSD_EACH (const OsdElement, element, all) {
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            if (!is_path(element, attribute))
                continue;
            g_autofree char *file = osd_path_beside(document->path, attribute->value);
            g_strv_builder_add(files, file);
        }
    }
    return g_strv_builder_end(files);
}

char *osd_project_name_of(const char *path) {
    char *name = g_filename_display_basename(path);
    if (osd_path_has_extension(name, ".osdproj"))
        *strrchr(name, '.') = '\0';
    return name;
}
