#include "editing/session/osd-paths.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "base/osd-file.h"
#include "editing/elements/osd-element-track.h"
#include "project/osd-edit.h"
#include "project/osd-schema.h"
#include "video/panel/osd-panel.h"

static gboolean is_path(const OsdElement *element, const OsdAttribute *attribute) {
    const OsdAttributeRule *rule = osd_schema_attribute_rule(element, attribute->name);
    return rule != NULL && !g_str_has_prefix(attribute->value, "builtin:") &&
           (g_strcmp0(rule->refers_to, "file") == 0 ||
            (osd_element_is(element, "rom") && rule->type == NULL) ||
            (osd_element_is(element, "target") && g_str_equal(rule->name, "panel") &&
             osd_panel_is_file(attribute->value)));
}

static gboolean is_plain_text(const char *text) {
    for (const char *c = text; *c != '\0'; c++) {
        if (g_ascii_iscntrl(*c))
            return FALSE;
    }
    return g_utf8_validate(text, -1, NULL);
}

static gboolean move_paths(OsdEdit *edit, const OsdDocument *document, const char *to,
                           GError **error) {
    g_autofree char *old_folder = g_path_get_dirname(document->path);
    g_autofree char *new_folder = g_path_get_dirname(to);
    if (g_str_equal(old_folder, new_folder))
        return TRUE;
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    OSD_EACH (const OsdElement, element, all) {
        OSD_EACH (const OsdAttribute, attribute, element->attributes) {
            if (!is_path(element, attribute) || g_path_is_absolute(attribute->value))
                continue;
            g_autofree char *file = osd_path_beside(document->path, attribute->value);
            g_autofree char *way = osd_path_from(to, file);
            if (!is_plain_text(way))
                return osd_fail(error,
                                "the way from there to '%s' has a name that is not plain UTF-8: "
                                "rename that folder",
                                attribute->value);
            osd_edit_set_attribute(edit, element, attribute->name, way);
        }
    }
    return TRUE;
}

OsdDocument *osd_document_moved(OsdDocument *document, const char *path, GError **error) {
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    g_autoptr(OsdDocument) edited =
        move_paths(edit, document, path, error) ? osd_edit_apply(edit, error) : NULL;
    if (edited == NULL)
        return NULL;
    OsdDocument model = *edited;
    model.path = (char *)path;
    return osd_document_with_text(&model, edited->text, error);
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
