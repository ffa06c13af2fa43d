#include "strings/osd-import-fit.h"

#include "layout/osd-fit.h"

static char *key_of(const char *string_id, const char *language) {
    return g_strconcat(string_id, " ", language, NULL);
}

guint osd_import_report_misfits(const OsdImport *import, const OsdCatalog *catalog,
                                OsdDiagnostics *diagnostics) {
    g_autoptr(GHashTable) given = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    OSD_EACH (OsdImportedText, text, import->texts)
        g_hash_table_insert(given, key_of(text->string->named.id, text->language->named.id), text);
    g_autoptr(GPtrArray) misfits = osd_fit_misfits(import->after);
    OSD_EACH (const OsdMisfit, misfit, misfits) {
        g_autofree char *key = key_of(misfit->string_id, misfit->language);
        const OsdImportedText *text = g_hash_table_lookup(given, key);
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING,
                            text != NULL ? catalog->path : import->after->document->path,
                            text != NULL ? text->entry->line : 0,
                            "'%s' in %s is too long: it needs %u cells and has room for %u",
                            misfit->string_id, misfit->language, misfit->cells, misfit->room);
    }
    return misfits->len;
}
