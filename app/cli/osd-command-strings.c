#include "osd-command.h"

#include "strings/osd-handout.h"
#include "strings/osd-import-fit.h"
#include "strings/osd-language-code.h"

#include <stdio.h>

/* Warnings are left to `check`: most are about the very texts that are on their way. */
static OsdProject *load_project(const char *path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    if (osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) == 0)
        return g_steal_pointer(&project);
    osd_command_report_sorted(diagnostics);
    return NULL;
}

static OsdExit run_export(const OsdCommand *self, char **arguments) {
    g_autofree char *language = NULL;
    const GOptionEntry flags[] = {
        {"lang", 0, 0, G_OPTION_ARG_STRING, &language,
         "The one language to translate into, which may be a new one", "CODE"},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, flags, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autoptr(OsdProject) project = load_project(operands[0]);
    if (project == NULL)
        return OSD_EXIT_BAD_INPUT;
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(GError) error = NULL;
    const OsdHandout handout = {project, language};
    if (!osd_handout_save(&handout, operands[1], diagnostics, &error))
        return osd_command_fail(self, operands[1], error);
    return osd_command_report(diagnostics);
}

static void print_changes(const OsdImport *import, guint too_long) {
    OSD_EACH (const OsdImportedText, text, import->texts) {
        const char *id = text->string->named.id;
        const char *code = text->language->named.id;
        if (text->before == NULL)
            printf("added %s (%s): \"%s\"\n", id, code, text->after);
        else if (osd_imported_text_is_changed(text))
            printf("changed %s (%s): \"%s\" -> \"%s\"\n", id, code, text->before, text->after);
    }
    printf("%u changed, %u unchanged", import->changed, import->texts->len - import->changed);
    const struct {
        guint count;
        const char *what;
    } troubles[] = {
        {import->unknown, "unknown"}, {import->skipped, "skipped"}, {too_long, "too long"}};
    for (gsize i = 0; i < G_N_ELEMENTS(troubles); i++) {
        if (troubles[i].count > 0)
            printf(", %u %s", troubles[i].count, troubles[i].what);
    }
    putchar('\n');
}

static OsdExit import_file(const OsdCommand *self, OsdProject *project, const char *path,
                           const OsdImportOptions *options, gboolean dry_run) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdCatalog) catalog = osd_catalog_load(path, project, diagnostics, &error);
    if (catalog == NULL)
        return osd_command_fail(self, path, error);
    g_autoptr(OsdImport) import = osd_import_new(project, catalog, options, diagnostics);
    if (import == NULL)
        return osd_command_report(diagnostics);
    const OsdDocument *edited = import->after->document;
    if (!dry_run && edited != project->document && !osd_document_save(edited, edited->path, &error))
        return osd_command_fail(self, edited->path, error);
    const guint too_long = osd_import_report_misfits(import, catalog, diagnostics);
    const OsdExit status = osd_command_report_sorted(diagnostics);
    print_changes(import, too_long);
    return status;
}

static OsdExit run_import(const OsdCommand *self, char **arguments) {
    g_autofree char *language = NULL;
    gboolean add_languages = FALSE;
    gboolean dry_run = FALSE;
    const GOptionEntry flags[] = {
        {"lang", 0, 0, G_OPTION_ARG_STRING, &language,
         "The one language to import, and that of a file which names none", "CODE"},
        {"add-languages", 0, 0, G_OPTION_ARG_NONE, &add_languages,
         "Add the languages that the project lacks", NULL},
        {"dry-run", 0, 0, G_OPTION_ARG_NONE, &dry_run, "Report, and leave the project as it is",
         NULL},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, flags, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autoptr(OsdProject) project = load_project(operands[0]);
    if (project == NULL)
        return OSD_EXIT_BAD_INPUT;
    g_autofree char *code = language != NULL ? osd_language_code_read(language, project) : NULL;
    if (language != NULL && code == NULL)
        return osd_command_wrong_call(self, "'%s' is not a language code, such as de or pt-BR",
                                      language);
    return import_file(self, project, operands[1], &(OsdImportOptions){code, add_languages},
                       dry_run);
}

const OsdCommand osd_command_strings_export = {
    .name = "strings export",
    .operands = "PROJECT FILE",
    .summary = "Write a project's strings for a translator, with the room that each has",
    .details = "FILE ends in .po or .pot (gettext), .xlf or .xliff (XLIFF 1.2), or .csv or .tsv.",
    .min_operands = 2,
    .max_operands = 2,
    .run = run_export,
};

const OsdCommand osd_command_strings_import = {
    .name = "strings import",
    .operands = "PROJECT FILE",
    .summary = "Put the texts of a PO, XLIFF or CSV file into a project",
    .details = "Reports what changed, what is unknown and what no longer fits.",
    .min_operands = 2,
    .max_operands = 2,
    .run = run_import,
};
