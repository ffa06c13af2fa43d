#include "template/osd-template.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "base/osd-file.h"
#include "base/osd-resources.h"
#include "base/osd-transaction.h"
#include "chip/osd-chip-host.h"
#include "project/osd-edit.h"

#define FOLDER "/osdsmith/projects/"
#define SUFFIX ".osdproj"

GStrv osd_template_names(void) {
    return osd_resource_names(FOLDER, SUFFIX);
}

static GBytes *look_up(const char *name, const char *suffix) {
    g_autofree char *path = g_strconcat(FOLDER, name, suffix, NULL);
    return g_resources_lookup_data(path, 0, NULL);
}

static void keep_one_target(OsdEdit *edit, const OsdElement *root, const OsdChip *chip) {
    const OsdElement *kept = NULL;
    OSD_EACH (const OsdElement, child, root->children) {
        if (osd_element_is(child, "target") &&
            g_str_equal(osd_element_get(child, "chip"), chip->id))
            kept = child;
    }
    if (kept == NULL) {
        kept = osd_element_child(root, "target");
        osd_edit_set_attribute(edit, kept, "chip", chip->id);
        osd_edit_set_attribute(edit, kept, "panel", chip->default_panel);
        OSD_EACH (const OsdElement, child, kept->children)
            osd_edit_remove(edit, child);
    }
    OSD_EACH (const OsdElement, child, root->children) {
        if (osd_element_is(child, "target") && child != kept)
            osd_edit_remove(edit, child);
    }
}

static OsdDocument *adapt(GBytes *original, const OsdChip *chip, const char *path, GError **error) {
    g_autoptr(OsdDocument) document = osd_document_parse(path, original, error);
    if (document == NULL)
        return NULL;
    g_autofree char *name = osd_project_name_of(path);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_set_attribute(edit, document->root, "name", name);
    if (chip != NULL)
        keep_one_target(edit, document->root, chip);
    return osd_edit_apply(edit, error);
}

static gboolean exists(const char *path) {
    return g_file_test(path, G_FILE_TEST_EXISTS) || g_file_test(path, G_FILE_TEST_IS_SYMLINK);
}

/* A file that is already there, and the same, serves this project too. */
static gboolean add_assets(OsdTransaction *transaction, const OsdElement *element, const char *path,
                           GError **error) {
    const char *source = osd_element_get(element, "src");
    g_autoptr(GBytes) contents = source != NULL ? look_up(source, "") : NULL;
    if (contents != NULL) {
        g_autofree char *beside = osd_path_beside(path, source);
        g_autoptr(GBytes) found = osd_file_read(beside, g_bytes_get_size(contents), NULL);
        if (!exists(beside))
            osd_transaction_write(transaction, source, contents);
        else if (found == NULL || !g_bytes_equal(found, contents))
            return osd_fail_at(error, beside, 0, "the template has another file of this name");
    }
    OSD_EACH (const OsdElement, child, element->children) {
        if (!add_assets(transaction, child, path, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean check_name(const char *name, GError **error) {
    g_auto(GStrv) names = osd_template_names();
    if (g_strv_contains((const char *const *)names, name))
        return TRUE;
    g_autofree char *list = g_strjoinv(", ", names);
    g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE, "there is no template '%s'; there are: %s", name,
                list);
    return FALSE;
}

gboolean osd_template_write(const char *name, const char *chip_id, const char *path,
                            GError **error) {
    if (!check_name(name, error))
        return FALSE;
    g_autoptr(GError) no_chip = NULL;
    const OsdChip *chip = chip_id != NULL ? osd_chip_find(chip_id, &no_chip) : NULL;
    if (no_chip != NULL) {
        g_set_error_literal(error, OSD_ERROR, OSD_ERROR_USAGE, no_chip->message);
        return FALSE;
    }
    g_autofree char *folder = g_path_get_dirname(path);
    osd_transaction_recover(folder);
    if (exists(path) || g_str_has_suffix(path, "/"))
        return osd_fail_at(error, path, 0, exists(path) ? "it exists already" : "it is a folder");

    g_autoptr(GBytes) original = look_up(name, SUFFIX);
    g_autoptr(OsdDocument) document = adapt(original, chip, path, error);
    if (document == NULL)
        return FALSE;
    g_autofree char *file = g_path_get_basename(path);
    g_autoptr(OsdTransaction) transaction = osd_transaction_new(folder);
    g_autoptr(GBytes) text = g_bytes_new(document->text, strlen(document->text));
    osd_transaction_write(transaction, file, text);
    return add_assets(transaction, document->root, path, error) &&
           osd_transaction_commit(transaction, error);
}
