#include "editing/glyphs/osd-glyph-table.h"

#include "layout/osd-font-source.h"

char *osd_glyph_meaning_key(const OsdGlyphMeaning *meaning) {
    if (meaning->character != 0)
        return g_strdup_printf("U+%04X", meaning->character);
    if (meaning->name != NULL)
        return g_strdup(meaning->name);
    return g_strdup_printf("%s:%s", meaning->language != NULL ? meaning->language : "",
                           meaning->text);
}

char *osd_glyph_meaning_title(const OsdGlyphMeaning *meaning) {
    const gunichar character = meaning->character;
    if (meaning->name != NULL || character == 0)
        return g_strdup(meaning->name != NULL ? meaning->name : meaning->text);
    if (character == ' ')
        return g_strdup("Space");
    if (!g_unichar_isgraph(character) || g_unichar_isspace(character))
        return osd_glyph_meaning_key(meaning);
    return g_string_free(
        g_string_append_unichar(g_string_new(g_unichar_ismark(character) ? "◌" : ""), character),
        FALSE);
}

OsdGlyphMeaning osd_own_glyph_meaning(const OsdOwnGlyph *own) {
    return (OsdGlyphMeaning){own->character, own->name, own->text,
                             osd_element_get(own->element, "lang")};
}

static OsdGlyphEntry *look_up(const OsdGlyphTable *self, OsdGlyphMeaning meaning) {
    g_autofree char *key = osd_glyph_meaning_key(&meaning);
    return g_hash_table_lookup(self->by_key, key);
}

const OsdGlyphEntry *osd_glyph_table_find(const OsdGlyphTable *self, const char *key) {
    return key != NULL ? g_hash_table_lookup(self->by_key, key) : NULL;
}

const OsdGlyphEntry *osd_glyph_table_find_meaning(const OsdGlyphTable *self,
                                                  const OsdGlyphMeaning *meaning) {
    return look_up(self, *meaning);
}

static OsdGlyphEntry *add_entry(OsdGlyphTable *self, OsdGlyphEntry model) {
    OsdGlyphEntry *entry = g_memdup2(&model, sizeof model);
    g_ptr_array_add(self->entries, entry);
    g_hash_table_insert(self->by_key, osd_glyph_meaning_key(&model.meaning), entry);
    if (model.meaning.name != NULL)
        g_hash_table_insert(self->by_key, g_strdup(model.meaning.name), entry);
    return entry;
}

static void free_entry(gpointer data) {
    OsdGlyphEntry *entry = data;
    g_clear_pointer(&entry->uses, g_ptr_array_unref);
    g_free(entry);
}

static void offer(OsdGlyphTable *self, OsdGlyphEntry model) {
    OsdGlyphEntry *known = look_up(self, model.meaning);
    if (known == NULL) {
        add_entry(self, model);
    } else if (known->own != NULL && known->glyph == NULL) {
        known->origin = OSD_GLYPH_CHANGED;
        known->font = model.font;
        known->glyph = model.glyph;
    }
}

/* A letter's name, as BDF gives each, makes it no icon. */
static gboolean is_icon(const OsdGlyph *glyph) {
    return glyph->name != NULL &&
           (glyph->code_count == 0 || g_unichar_type(glyph->codes[0]) == G_UNICODE_PRIVATE_USE) &&
           g_regex_match_simple("^\\w[\\w-]{0,47}$", glyph->name, G_REGEX_RAW, 0);
}

static void offer_font(OsdGlyphTable *self, const OsdFont *font, OsdGlyphOrigin origin) {
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        OsdGlyphEntry model = {.origin = origin, .font = font, .glyph = glyph};
        const guint codes = origin == OSD_GLYPH_FROM_SOURCE ? glyph->code_count : 0;
        for (guint j = 0; j < codes; j++) {
            model.meaning.character = glyph->codes[j];
            if (glyph->codes[j] != 0 && g_unichar_validate(glyph->codes[j]))
                offer(self, model);
        }
        model.meaning = (OsdGlyphMeaning){.name = glyph->name};
        if (is_icon(glyph))
            offer(self, model);
    }
}

static void offer_latin(OsdGlyphTable *self) {
    g_autoptr(GString) latin = g_string_new(NULL);
    for (gunichar character = ' '; character <= 0xff; character++) {
        if (g_unichar_isprint(character))
            g_string_append_unichar(latin, character);
    }
    OsdFont *font =
        osd_font_source_load(self->font, self->cell_width, self->cell_height, latin->str, NULL);
    if (font == NULL)
        return;
    g_ptr_array_add(self->fonts, font);
    offer_font(self, font, OSD_GLYPH_FROM_SOURCE);
}

static void list_glyphs(OsdGlyphTable *self) {
    const OsdShelvedFont shelved = osd_font_shelf_get(self->shelf, self->font);
    OSD_EACH (const OsdOwnGlyph, own, shelved.glyphs)
        add_entry(self, (OsdGlyphEntry){.meaning = osd_own_glyph_meaning(own),
                                        .origin = OSD_GLYPH_ADDED,
                                        .own = own});
    self->fault = g_strdup(shelved.fault);
    if (shelved.source != NULL)
        offer_font(self, shelved.source, OSD_GLYPH_FROM_SOURCE);
    self->is_outline = shelved.source != NULL && shelved.source->is_outline;
    if (self->is_outline)
        offer_latin(self);
    OsdFont *icons = osd_font_load_builtin("builtin:icons");
    g_ptr_array_add(self->fonts, icons);
    offer_font(self, icons, OSD_GLYPH_BUILTIN_ICON);
}

static void add_use(OsdGlyphEntry *entry, const OsdPhrase *phrase) {
    if (entry->uses == NULL)
        entry->uses = g_ptr_array_new();
    if (entry->language == NULL || phrase->language->named.index < entry->language->named.index)
        entry->language = phrase->language;
    if (!g_ptr_array_find(entry->uses, phrase->field->element, NULL))
        g_ptr_array_add(entry->uses, (gpointer)phrase->field->element);
}

/* For what is asked for and not yet listed. NULL if that needs no glyph of its own: typesetting can
 * compose a letter, and a tall icon's lower rows are part of it. */
static OsdGlyphEntry *add_wanted(OsdGlyphTable *self, const OsdPhrase *phrase,
                                 OsdGlyphMeaning meaning, gboolean is_supplied) {
    const OsdFont *source = osd_font_shelf_get(self->shelf, self->font).source;
    const OsdGlyph *glyph =
        source != NULL && meaning.name != NULL ? osd_font_find_named(source, meaning.name) : NULL;
    if (glyph != NULL)
        return add_entry(self, (OsdGlyphEntry){.meaning = meaning, .font = source, .glyph = glyph});
    if (is_supplied ||
        (meaning.name == NULL && !osd_font_shelf_lacks(self->shelf, phrase, meaning.character)))
        return NULL;
    return add_entry(self, (OsdGlyphEntry){.meaning = meaning, .origin = OSD_GLYPH_MISSING});
}

static void note_use(OsdGlyphTable *self, const OsdPhrase *phrase, OsdGlyphMeaning meaning) {
    const OsdFontSource *supplier =
        osd_font_shelf_supplier(self->shelf, phrase, meaning.character, meaning.name);
    if ((supplier != NULL ? supplier : phrase->font) != self->font)
        return;
    OsdGlyphEntry *entry = look_up(self, meaning);
    if (entry == NULL)
        entry = add_wanted(self, phrase, meaning, supplier != NULL);
    if (entry != NULL)
        add_use(entry, phrase);
}

/* The icons that are shown as pictures, and so have no phrase. */
static void note_pictures(OsdGlyphTable *self) {
    OSD_EACH (const OsdScreen, screen, self->project->screens) {
        OSD_EACH (const OsdField, field, screen->fields) {
            const OsdPhrase phrase = {OSD_PHRASE_ICON, field->source, field->look.font,
                                      self->project->languages->pdata[0], .field = field};
            if (field->kind == OSD_FIELD_PICTURE && !osd_element_is(field->element, "picture"))
                note_use(self, &phrase, (OsdGlyphMeaning){.name = field->source});
        }
    }
}

static void note_phrase(OsdGlyphTable *self, const OsdPhrase *phrase) {
    const OsdOwnGlyph *whole = osd_font_shelf_drawn_text(self->shelf, phrase);
    if (whole != NULL) {
        OsdGlyphEntry *entry = look_up(self, osd_own_glyph_meaning(whole));
        if (entry != NULL && entry->own == whole)
            add_use(entry, phrase);
    } else if (phrase->kind == OSD_PHRASE_ICON) {
        note_use(self, phrase, (OsdGlyphMeaning){.name = phrase->text});
    } else {
        for (const char *next = phrase->text; *next != '\0'; next = g_utf8_next_char(next)) {
            const gunichar character = g_utf8_get_char(next);
            if (!g_unichar_isspace(character) && !osd_character_is_invisible(character))
                note_use(self, phrase, (OsdGlyphMeaning){.character = character});
        }
    }
}

static int rank(const OsdGlyphMeaning *meaning) {
    return meaning->name != NULL ? 1 : meaning->character != 0 ? 0 : 2;
}

static int compare_entries(gconstpointer first, gconstpointer second) {
    const OsdGlyphMeaning *a = &(*(OsdGlyphEntry *const *)first)->meaning;
    const OsdGlyphMeaning *b = &(*(OsdGlyphEntry *const *)second)->meaning;
    if (rank(a) != rank(b))
        return rank(a) - rank(b);
    return rank(a) == 0 ? (int)a->character - (int)b->character : g_strcmp0(a->name, b->name);
}

OsdGlyphTable *osd_glyph_table_new(OsdProject *project, const OsdTarget *target,
                                   const OsdFontSource *font) {
    OsdJob *job = osd_job_new(project, target, NULL, NULL);
    if (job == NULL)
        return NULL;
    OsdGlyphTable *self = g_new(OsdGlyphTable, 1);
    *self = (OsdGlyphTable){
        .project = osd_project_ref(project),
        .font = font,
        .job = job,
        .shelf = osd_font_shelf_new(job),
        .cell_width = job->chip->cell_width,
        .cell_height = job->chip->cell_height,
        .entries = g_ptr_array_new_with_free_func(free_entry),
        .by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .fonts = g_ptr_array_new_with_free_func((GDestroyNotify)osd_font_unref),
    };
    list_glyphs(self);
    const GArray *phrases = osd_font_shelf_phrases(self->shelf);
    for (guint i = 0; i < phrases->len; i++)
        note_phrase(self, &g_array_index(phrases, OsdPhrase, i));
    note_pictures(self);
    g_ptr_array_sort(self->entries, compare_entries);
    return self;
}

OsdGlyphTable *osd_glyph_table_in(OsdDocument *document, const OsdGlyphTable *model,
                                  const char *font) {
    g_autoptr(OsdProject) project = osd_project_new(document, NULL);
    const OsdNamed *source =
        project != NULL ? osd_named_find(project->fonts, "", font, NULL) : NULL;
    guint target = 0;
    g_ptr_array_find(model->project->targets, model->job->target, &target);
    return source != NULL ? osd_glyph_table_new(project, project->targets->pdata[target],
                                                (const OsdFontSource *)source)
                          : NULL;
}

void osd_glyph_table_free(OsdGlyphTable *self) {
    g_hash_table_unref(self->by_key);
    g_ptr_array_unref(self->entries);
    g_ptr_array_unref(self->fonts);
    osd_font_shelf_free(self->shelf);
    osd_job_free(self->job);
    osd_project_unref(self->project);
    g_free(self->fault);
    g_free(self);
}
