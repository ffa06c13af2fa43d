#include "editing/glyphs/osd-font-edit.h"

#include "editing/elements/osd-placement.h"
#include "editing/references/osd-references.h"

OsdDocument *osd_font_declare(OsdProject *project, const char *id, const char *source,
                              const char *const *choices, GError **error) {
    g_autoptr(OsdEdit) edit = osd_edit_new(project->document);
    /* The first font is that of all text that names none, so the one that was must stay. */
    const OsdFontSource *first = project->fonts->pdata[0];
    if (first->named.element == NULL && !g_str_equal(first->named.id, id)) {
        g_autofree char *usual =
            osd_edit_compose(edit, "font", "id", first->named.id, "src", first->source, NULL);
        osd_edit_place(edit, project->document, "font", usual);
    }
    g_autofree char *tag = osd_edit_compose(edit, "font", "id", id, "src", source, NULL);
    g_autoptr(GString) xml = g_string_new_len(tag, (gssize)(strlen(tag) - strlen("/>")));
    for (; choices != NULL && *choices != NULL; choices += 2) {
        g_autofree char *value = osd_edit_escape(edit, choices[1]);
        g_string_append_printf(xml, " %s=\"%s\"", choices[0], value);
    }
    osd_edit_place(edit, project->document, "font", g_string_append(xml, "/>")->str);
    return osd_edit_apply(edit, error);
}

static OsdDocument *put_first(OsdDocument *document, const char *id) {
    const OsdElement *font = osd_definition_find(document, &(OsdSymbol){.kind = "font", .id = id});
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_move(edit, font, document->root, osd_element_child(document->root, "font"));
    return osd_edit_apply(edit, NULL);
}

OsdDocument *osd_font_take_over(const OsdGlyphTable *table, const char *old_id) {
    OsdDocument *document = table->project->document;
    const OsdNamed *font = &table->font->named;
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    const OsdSymbol old = {.kind = "font", .id = old_id};
    g_autoptr(GPtrArray) uses = osd_symbol_uses(document, &old);
    OSD_EACH (const OsdElement, use, uses) {
        if (!osd_element_is(use, "font"))
            osd_edit_redirect_use(edit, use, &old, font->id);
    }
    const char *fallbacks = osd_element_get(font->element, "fallback");
    g_autofree char *more = g_strjoin(" ", old_id, fallbacks, NULL);
    if (!g_ptr_array_find(uses, font->element, NULL))
        osd_edit_set_attribute(edit, font->element, "fallback", more);
    g_autoptr(OsdDocument) edited = osd_edit_apply(edit, NULL);
    const OsdNamed *first = table->project->fonts->pdata[0];
    return edited != NULL && g_str_equal(first->id, old_id) && first != font
               ? put_first(edited, font->id)
               : g_steal_pointer(&edited);
}
