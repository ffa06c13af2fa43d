/* Stores letters one by one. Where they would not typeset as the source did, for want of its
 * kerning, its joined forms or its size, the whole texts are stored too. */
#include "editing/glyphs/osd-font-edit.h"

#include "base/osd-error.h"
#include "editing/elements/osd-vocabulary.h"

/* `stored` is the set of the keys that are done. */
static void append_used(OsdEdit *edit, const OsdGlyphTable *table, GHashTable *stored) {
    OSD_EACH (const OsdGlyphEntry, entry, table->entries) {
        /* Typeset text needs the space. */
        if (entry->origin != OSD_GLYPH_FROM_SOURCE ||
            (entry->uses == NULL && entry->meaning.character != ' ') ||
            !g_hash_table_add(stored, osd_glyph_meaning_key(&entry->meaning)))
            continue;
        g_autoptr(OsdPicture) dots = osd_glyph_table_dots(table, entry);
        g_autofree char *xml = osd_glyph_compose(edit, table, &entry->meaning, dots);
        osd_edit_append(edit, table->font->named.element, xml);
    }
}

/* Overrides can give one target or variant texts of its own. */
static void append_used_by(OsdEdit *edit, const OsdGlyphTable *table, const OsdTarget *target,
                           guint variant, GHashTable *stored) {
    const GPtrArray *variants = table->project->variants;
    g_autoptr(OsdProject) own = osd_project_specialise(
        table->project, target, NULL,
        variant < variants->len ? ((const OsdNamed *)variants->pdata[variant])->id : NULL, NULL);
    const OsdNamed *font = osd_named_find(own->fonts, "font", table->font->named.id, NULL);
    g_autoptr(OsdGlyphTable) theirs =
        font != NULL ? osd_glyph_table_new(own, osd_project_match_target(own, target),
                                           (const OsdFontSource *)font)
                     : NULL;
    if (theirs != NULL)
        append_used(edit, theirs, stored);
}

static OsdDocument *store_letters(const OsdGlyphTable *table, guint *count, GError **error) {
    const OsdElement *font = table->font->named.element;
    g_autoptr(OsdEdit) edit = osd_edit_new(table->project->document);
    OSD_EACH (const OsdAttribute, attribute, font->attributes) {
        if (!osd_word_is_one_of(attribute->name, "id fallback") &&
            strchr(attribute->name, ':') == NULL)
            osd_edit_set_attribute(edit, font, attribute->name, NULL);
    }
    g_autoptr(GHashTable) stored = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    append_used(edit, table, stored);
    const OsdProject *project = table->project;
    for (guint i = 0; project->varies && i < project->targets->len; i++) {
        for (guint variant = 0; variant < MAX(project->variants->len, 1); variant++)
            append_used_by(edit, table, project->targets->pdata[i], variant, stored);
    }
    *count = g_hash_table_size(stored);
    return osd_edit_apply(edit, error);
}

/* NULL unless it can be set without a fault. */
static OsdPicture *typeset(const OsdGlyphTable *table, guint index) {
    const OsdPhrase *phrase =
        &g_array_index(osd_font_shelf_phrases(table->shelf), OsdPhrase, index);
    OsdTypesetter *typesetter = phrase->kind == OSD_PHRASE_TYPESET
                                    ? osd_font_shelf_typesetter(table->shelf, phrase, NULL)
                                    : NULL;
    g_autoptr(OsdStrip) strip =
        typesetter != NULL ? osd_typesetter_set(typesetter, phrase->text) : NULL;
    return strip != NULL && strip->width > 0 && strip->missing->len == 0
               ? osd_dots_new_from_ink(strip->dots, strip->width, strip->height)
               : NULL;
}

/* Adds each text that `now` sets otherwise than `before` did. */
static gboolean add_texts(OsdEdit *edit, const OsdGlyphTable *before, const OsdGlyphTable *now,
                          guint *count, GError **error) {
    const GArray *phrases = osd_font_shelf_phrases(now->shelf);
    g_autoptr(GHashTable) added = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < phrases->len; i++) {
        const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
        g_autoptr(OsdPicture) wanted = typeset(before, i);
        g_autoptr(OsdPicture) got = wanted != NULL ? typeset(now, i) : NULL;
        if (wanted == NULL || (got != NULL && osd_dots_equal(wanted, got)))
            continue;
        if (wanted->width > OSD_OWN_MAX_SIDE)
            return osd_fail(error, "“%s” is too wide to store: the limit is %d dots", phrase->text,
                            OSD_OWN_MAX_SIDE);
        const OsdGlyphMeaning meaning = {.text = phrase->text,
                                         .language = phrase->language->named.id};
        g_autofree char *key = osd_glyph_meaning_key(&meaning);
        if (osd_glyph_table_find(now, key) != NULL || !g_hash_table_add(added, g_strdup(key)))
            continue;
        g_autofree char *xml = osd_glyph_compose(edit, now, &meaning, wanted);
        osd_edit_append(edit, now->font->named.element, xml);
        ++*count;
    }
    return TRUE;
}

static OsdDocument *store_texts(const OsdGlyphTable *before, OsdDocument *document, guint *count,
                                GError **error) {
    g_autoptr(OsdGlyphTable) now = osd_glyph_table_in(document, before, before->font->named.id);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    return add_texts(edit, before, now, count, error) ? osd_edit_apply(edit, error) : NULL;
}

OsdDocument *osd_font_store(const OsdGlyphTable *table, guint *count, GError **error) {
    if (table->fault != NULL || table->font->named.element == NULL) {
        osd_fail(error, "The font “%s” has no file that can be read", table->font->named.id);
        return NULL;
    }
    OsdDocument *document = store_letters(table, count, error);
    /* Texts share a size and a baseline, so taking some out can move the others. */
    for (guint before = G_MAXUINT; document != NULL && before != *count;) {
        before = *count;
        g_autoptr(OsdDocument) last = document;
        document = store_texts(table, last, count, error);
    }
    return document;
}
