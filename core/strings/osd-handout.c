#include "strings/osd-handout.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "strings/osd-catalog-format.h"
#include "strings/osd-language-code.h"

typedef enum { NO_LANGUAGE, ONE_LANGUAGE, ALL_LANGUAGES } Capacity;

typedef struct {
    const char *extension;
    Capacity holds;
    void (*write)(const OsdHandout *self, const GPtrArray *languages, GString *out);
} Format;

static const Format formats[] = {
    {".po", ONE_LANGUAGE, osd_handout_write_po},
    {".pot", NO_LANGUAGE, osd_handout_write_po},
    {".xlf", ALL_LANGUAGES, osd_handout_write_xliff},
    {".xliff", ALL_LANGUAGES, osd_handout_write_xliff},
    {".csv", ALL_LANGUAGES, osd_handout_write_csv},
    {".tsv", ALL_LANGUAGES, osd_handout_write_tsv},
};

const char *osd_handout_source_language(const OsdHandout *self) {
    return ((const OsdLanguage *)self->project->languages->pdata[0])->named.id;
}

const char *osd_handout_text(const OsdHandout *self, const OsdString *string, const char *code) {
    const OsdLanguage *language = osd_project_find_language(self->project, code, NULL);
    const char *text = language != NULL ? string->translations[language->named.index].text : NULL;
    return text != NULL ? text : "";
}

char *osd_handout_describe_room(guint room) {
    return room != 0 ? g_strdup_printf("Room: %u %s", room, room == 1 ? "cell" : "cells") : NULL;
}

static const Format *find_format(const char *path, GError **error) {
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        if (osd_path_has_extension(path, formats[i].extension))
            return &formats[i];
    }
    g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE,
                "'%s' does not end in .po, .pot, .xlf, .xliff, .csv or .tsv", path);
    return NULL;
}

/* Where a file holds one language and nobody has said which. */
static const OsdLanguage *guess_language(const OsdProject *project, const char *path,
                                         OsdDiagnostics *diagnostics) {
    const OsdLanguage *named = osd_language_in_path(path, project);
    if (named != NULL || project->languages->len < 2)
        return named;
    const OsdLanguage *second = project->languages->pdata[1];
    if (project->languages->len > 2)
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, path, 0,
                            "a PO file holds one language, and this is %s: choose another with "
                            "--lang",
                            second->named.id);
    return second;
}

static gboolean add_language(const OsdHandout *self, const char *name, GPtrArray *codes,
                             GError **error) {
    g_autofree char *code = osd_language_code_read(name, self->project);
    if (code == NULL) {
        g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE,
                    "'%s' is not a language code, such as de or pt-BR", name);
        return FALSE;
    }
    const OsdLanguage *known = osd_project_find_language(self->project, code, NULL);
    g_ptr_array_add(codes, g_strdup(known != NULL ? known->named.id : code));
    return TRUE;
}

static gboolean choose_languages(const OsdHandout *self, const Format *format, const char *path,
                                 GPtrArray *codes, OsdDiagnostics *diagnostics, GError **error) {
    if (self->language != NULL)
        return add_language(self, self->language, codes, error);
    const OsdLanguage *only =
        format->holds == ONE_LANGUAGE ? guess_language(self->project, path, diagnostics) : NULL;
    OSD_EACH (const OsdLanguage, language, self->project->languages) {
        if (format->holds == ALL_LANGUAGES ? language->named.index > 0 : language == only)
            g_ptr_array_add(codes, g_strdup(language->named.id));
    }
    return TRUE;
}

gboolean osd_handout_save(const OsdHandout *self, const char *path, OsdDiagnostics *diagnostics,
                          GError **error) {
    const Format *format = find_format(path, error);
    g_autoptr(GPtrArray) codes = g_ptr_array_new_with_free_func(g_free);
    if (format == NULL || !choose_languages(self, format, path, codes, diagnostics, error))
        return FALSE;
    g_autoptr(GString) text = g_string_new(NULL);
    format->write(self, codes, text);
    return osd_file_write_text(path, text->str, error);
}
