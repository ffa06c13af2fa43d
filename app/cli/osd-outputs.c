#include "osd-outputs.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "editing/session/osd-paths.h"
#include "record/osd-animation.h"
#include "video/panel/osd-panel.h"

/* Neither need exist yet. */
static gboolean name_one_file(const char *a, const char *b) {
    if (a == NULL || b == NULL)
        return FALSE;
    g_autofree char *whole_a = g_canonicalize_filename(a, NULL);
    g_autofree char *whole_b = g_canonicalize_filename(b, NULL);
    return g_str_equal(whole_a, whole_b) || osd_path_same_file(a, b);
}

gboolean osd_outputs_check(const OsdOutputs *self, GError **error) {
    const char *const flags[] = {"-o", "--bus", "--record"};
    const char *const paths[] = {self->frame, self->bus, self->record};
    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++) {
        if (paths[i] != NULL && *paths[i] == '\0')
            return osd_fail(error, "%s names no file", flags[i]);
        for (gsize earlier = 0; earlier < i; earlier++) {
            if (name_one_file(paths[earlier], paths[i]))
                return osd_fail(error, "%s and %s name the same file", flags[earlier], flags[i]);
        }
    }
    return (self->frame == NULL || osd_frame_check_name(self->frame, error)) &&
           (self->record == NULL || osd_animation_check_name(self->record, error));
}

gboolean osd_outputs_spare(const OsdOutputs *self, const char *input, GError **error) {
    if (osd_path_same_file(input, self->frame) || osd_path_same_file(input, self->bus) ||
        osd_path_same_file(input, self->record))
        return osd_fail(error, "an output would replace an input, '%s'", input);
    return TRUE;
}

gboolean osd_outputs_spare_panel(const OsdOutputs *self, const char *panel, GError **error) {
    if (panel == NULL || osd_panel_find(panel, NULL) != NULL)
        return TRUE;
    g_autofree char *path = osd_panel_file_name(panel);
    return osd_outputs_spare(self, path, error);
}

gboolean osd_outputs_spare_project(const OsdOutputs *self, const OsdDocument *project,
                                   GError **error) {
    g_auto(GStrv) files = osd_document_named_files(project);
    for (char **file = files; *file != NULL; file++) {
        if (!osd_outputs_spare(self, *file, error))
            return FALSE;
    }
    return osd_outputs_spare(self, project->path, error);
}
