#include "strings/osd-import-edit.h"

#include "project/osd-edit.h"

/* An import never leaves a project that does not load. */
static OsdProject *apply(const OsdProject *project, OsdEdit *edit, OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdDocument) document = osd_edit_apply(edit, &error);
    if (document == NULL) {
        osd_diagnostics_add_error(diagnostics, project->document->path, error);
        return NULL;
    }
    g_autoptr(OsdDiagnostics) faults = osd_diagnostics_new();
    g_autoptr(OsdProject) edited = osd_project_new(document, faults);
    for (guint i = 0; i < osd_diagnostics_length(faults); i++) {
        const OsdDiagnostic *fault = osd_diagnostics_get(faults, i);
        if (fault->severity == OSD_SEVERITY_ERROR)
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, fault->path, fault->line,
                                "after the import, %s", fault->cause);
    }
    return osd_diagnostics_count(faults, OSD_SEVERITY_ERROR) == 0 ? g_steal_pointer(&edited) : NULL;
}

OsdProject *osd_import_edit_languages(const OsdProject *project, const GPtrArray *codes,
                                      OsdDiagnostics *diagnostics) {
    const OsdElement *root = project->document->root;
    const OsdSetting *choice = project->language_setting;
    const char *before = osd_element_get(root, "languages");
    g_autoptr(GString) list = g_string_new(before != NULL ? before : "en");
    g_autoptr(OsdEdit) edit = osd_edit_new(project->document);
    OSD_EACH (const char, code, codes) {
        g_string_append_printf(list, " %s", code);
        g_autofree char *option =
            g_markup_printf_escaped("<option id=\"%s\" text=\"%s\"/>", code, code);
        /* A choice that lists no options offers every language. */
        if (choice != NULL && osd_element_child(choice->named.element, "option") != NULL)
            osd_edit_append(edit, choice->named.element, option);
    }
    osd_edit_set_attribute(edit, root, "languages", list->str);
    return apply(project, edit, diagnostics);
}

OsdProject *osd_import_edit_texts(const OsdProject *project, const GPtrArray *texts,
                                  OsdDiagnostics *diagnostics) {
    g_autoptr(OsdEdit) edit = osd_edit_new(project->document);
    OSD_EACH (const OsdImportedText, text, texts) {
        if (!osd_imported_text_is_changed(text))
            continue;
        const OsdElement *element = text->string->translations[text->language->named.index].element;
        if (element != NULL) {
            osd_edit_set_text(edit, element, text->after);
            continue;
        }
        g_autofree char *escaped = osd_edit_escape(edit, text->after);
        g_autofree char *xml =
            g_strdup_printf("<text lang=\"%s\">%s</text>", text->language->named.id, escaped);
        osd_edit_append(edit, text->string->named.element, xml);
    }
    return apply(project, edit, diagnostics);
}
