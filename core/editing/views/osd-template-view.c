#include "editing/views/osd-template-view.h"

#include "project/osd-project.h"
#include "template/osd-template.h"

#include <ftw.h>
#include <stdio.h>

#define VIDEO "photo"

enum { MARGIN = 400, OPEN_FOLDERS = 8 };

static char *summarise(const OsdProject *project) {
    GString *text = g_string_new("");
    OSD_EACH (const OsdTarget, target, project->targets) {
        g_autofree char *chip = g_ascii_strup(target->chip, -1);
        if (strstr(text->str, chip) == NULL)
            g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", chip);
    }
    if (project->languages->len > 1)
        g_string_append_printf(text, " · %u languages", project->languages->len);
    return g_string_free(text, FALSE);
}

static OsdTemplateView *view_in(const char *name, const char *folder) {
    g_autofree char *path = g_build_filename(folder, "template.osdproj", NULL);
    g_autoptr(OsdDiagnostics) problems = osd_diagnostics_new();
    g_autoptr(OsdProject) project =
        osd_template_write(name, NULL, path, NULL) ? osd_project_load(path, problems) : NULL;
    if (project == NULL)
        return NULL;
    OsdTemplateView *self = g_new(OsdTemplateView, 1);
    *self = (OsdTemplateView){g_array_set_size(osd_stills_new(), 1), summarise(project)};
    osd_gallery_take(project->document, self->stills, VIDEO, MARGIN, NULL);
    return self;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    return remove(path);
}

/* Its fonts and pictures have to be files. */
OsdTemplateView *osd_template_view_new(const char *name) {
    g_autofree char *folder = g_dir_make_tmp("osdsmith-template-XXXXXX", NULL);
    if (folder == NULL)
        return NULL;
    OsdTemplateView *self = view_in(name, folder);
    nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    return self;
}

void osd_template_view_free(OsdTemplateView *self) {
    g_array_unref(self->stills);
    g_free(self->summary);
    g_free(self);
}

char *osd_template_title(const char *name) {
    g_auto(GStrv) words = g_strsplit(name, "-", -1);
    for (char **word = words; *word != NULL; word++) {
        const gboolean is_abbreviation = strpbrk(*word, "aeiouy") == NULL;
        for (char *c = *word; *c != '\0' && (c == *word || is_abbreviation); c++)
            *c = g_ascii_toupper(*c);
    }
    return g_strjoinv(" ", words);
}
