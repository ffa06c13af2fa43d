#include "layout/osd-font-shelf.h"

#include "base/osd-error.h"
#include "layout/osd-font-source.h"
#include "layout/osd-own-font.h"

#define STAND_IN_FONT "builtin:sans"
#define ICON_FONT "builtin:icons"

typedef struct {
    GHashTable *wanted; /* Characters that it may have to show one a cell. */
    OsdTypeface face;
    OsdFont *font;     /* NULL if it has no source. */
    GPtrArray *glyphs; /* OsdOwnGlyph */
    OsdOwnFont own;
    char *fault; /* Why a stand-in takes the place of its source, or NULL. */
} Entry;

typedef struct {
    GHashTable *known;
    GPtrArray *texts;
    OsdTypesetter *typesetter;
    GError *error;
} Press;

struct OsdFontShelf {
    OsdJob *job;
    Entry *entries;      /* By the index of their source. */
    GHashTable *presses; /* By press_key(). */
    GArray *phrases;     /* OsdPhrase */
    OsdFont *icons;      /* Loaded when first needed. */
};

static GPtrArray *list_sources(const OsdPhrase *phrase) {
    return osd_font_source_chain(phrase->font, phrase->language->font);
}

static gpointer press_key(const OsdPhrase *phrase) {
    return GUINT_TO_POINTER(phrase->font->named.index << 16 | phrase->language->named.index);
}

static void free_press(gpointer data) {
    Press *press = data;
    g_clear_pointer(&press->typesetter, osd_typesetter_free);
    g_clear_error(&press->error);
    g_ptr_array_unref(press->texts);
    g_hash_table_unref(press->known);
    g_free(press);
}

static void expect_typeset(OsdFontShelf *self, const OsdPhrase *phrase) {
    Press *press = g_hash_table_lookup(self->presses, press_key(phrase));
    if (press == NULL) {
        press = g_new0(Press, 1);
        press->known = g_hash_table_new(g_str_hash, g_str_equal);
        press->texts = g_ptr_array_new_null_terminated(1, NULL, TRUE);
        g_hash_table_insert(self->presses, press_key(phrase), press);
    }
    if (g_hash_table_add(press->known, (gpointer)phrase->text))
        g_ptr_array_add(press->texts, (gpointer)phrase->text);
}

static void expect_letters(OsdFontShelf *self, const OsdPhrase *phrase) {
    g_autoptr(GPtrArray) chain = list_sources(phrase);
    OSD_EACH (const OsdFontSource, source, chain) {
        for (const char *next = phrase->text; *next != '\0'; next = g_utf8_next_char(next))
            g_hash_table_add(self->entries[source->named.index].wanted,
                             GUINT_TO_POINTER(g_utf8_get_char(next)));
    }
}

static void expect_screen(OsdFontShelf *self, const OsdScreen *screen,
                          const OsdLanguage *language) {
    OSD_EACH (const OsdField, field, screen->fields) {
        g_autoptr(GArray) phrases = osd_field_phrases(self->job, field, language);
        g_array_append_vals(self->phrases, phrases->data, phrases->len);
        for (guint i = 0; i < phrases->len; i++) {
            const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
            if (phrase->kind == OSD_PHRASE_TYPESET)
                expect_typeset(self, phrase);
            else if (phrase->kind == OSD_PHRASE_LETTERS)
                expect_letters(self, phrase);
        }
    }
}

static int compare_characters(gconstpointer a, gconstpointer b) {
    return (int)GPOINTER_TO_UINT(a) - (int)GPOINTER_TO_UINT(b);
}

static char *list_characters(GHashTable *characters) {
    GString *text = g_string_new(" ");
    g_autoptr(GList) sorted = g_list_sort(g_hash_table_get_keys(characters), compare_characters);
    for (const GList *link = sorted; link != NULL; link = link->next)
        g_string_append_unichar(text, GPOINTER_TO_UINT(link->data));
    return g_string_free(text, FALSE);
}

static void load_source(OsdFontShelf *self, const OsdFontSource *source) {
    Entry *entry = &self->entries[source->named.index];
    g_autofree char *chars = list_characters(entry->wanted);
    g_autoptr(GError) error = NULL;
    entry->font = osd_font_source_load(source, self->job->chip->cell_width,
                                       self->job->chip->cell_height, chars, &error);
    if (error != NULL) {
        g_autoptr(GString) cause = g_string_new(error->message);
        g_string_replace(cause, " error: ", " ", 1);
        osd_job_error(self->job, source->named.element, "the font '%s' cannot be loaded: %s",
                      source->named.id, cause->str);
        entry->fault = g_strdup(cause->str);
        entry->font = osd_font_load_builtin(STAND_IN_FONT);
    }
    entry->face = (OsdTypeface){error != NULL ? STAND_IN_FONT : source->source,
                                entry->font,
                                source->size_px,
                                source->weight,
                                source->threshold,
                                osd_font_source_face(source)};
}

static void load_entry(OsdFontShelf *self, const OsdFontSource *source) {
    const OsdJob *job = self->job;
    Entry *entry = &self->entries[source->named.index];
    if (!osd_font_source_is_empty(source))
        load_source(self, source);
    entry->glyphs = osd_own_glyphs_read(job->project, source, job->diagnostics);
    if (entry->glyphs->len > 0 || entry->font == NULL)
        entry->own = osd_own_font_make(entry->glyphs, entry->font, job->chip->cell_width,
                                       job->chip->cell_height);
}

OsdFontShelf *osd_font_shelf_new(OsdJob *job) {
    const OsdProject *project = job->project;
    OsdFontShelf *self = g_new0(OsdFontShelf, 1);
    self->job = job;
    self->entries = g_new0(Entry, project->fonts->len);
    self->phrases = g_array_new(FALSE, FALSE, sizeof(OsdPhrase));
    self->presses = g_hash_table_new_full(NULL, NULL, NULL, free_press);
    for (guint i = 0; i < project->fonts->len; i++)
        self->entries[i].wanted = g_hash_table_new(NULL, NULL);
    OSD_EACH (const OsdScreen, screen, project->screens) {
        for (guint i = 0; i < osd_project_theme_count(project) * project->languages->len; i++)
            expect_screen(self, screen->editions[i],
                          project->languages->pdata[i % project->languages->len]);
    }
    OSD_EACH (const OsdFontSource, source, project->fonts)
        load_entry(self, source);
    return self;
}

void osd_font_shelf_free(OsdFontShelf *self) {
    g_hash_table_unref(self->presses);
    for (guint i = 0; i < self->job->project->fonts->len; i++) {
        g_hash_table_unref(self->entries[i].wanted);
        g_clear_pointer(&self->entries[i].font, osd_font_unref);
        g_ptr_array_unref(self->entries[i].glyphs);
        g_free(self->entries[i].fault);
        osd_own_font_clear(&self->entries[i].own);
    }
    g_clear_pointer(&self->icons, osd_font_unref);
    g_array_unref(self->phrases);
    g_free(self->entries);
    g_free(self);
}

static void add_own_face(GArray *faces, const OsdFont *font) {
    if (font != NULL)
        g_array_append_vals(faces, &((OsdTypeface){.source = "", .font = font}), 1);
}

static void add_faces(GArray *faces, const Entry *entry, OsdPhraseKind kind) {
    if (kind == OSD_PHRASE_ICON)
        add_own_face(faces, entry->own.coloured);
    if (kind == OSD_PHRASE_TYPESET) {
        add_own_face(faces, entry->own.advancing);
        add_own_face(faces, entry->own.inked);
    } else {
        add_own_face(faces, entry->own.cells);
    }
    if (entry->font != NULL)
        g_array_append_val(faces, entry->face);
}

GArray *osd_font_shelf_faces(OsdFontShelf *self, const OsdPhrase *phrase) {
    GArray *faces = g_array_new(FALSE, FALSE, sizeof(OsdTypeface));
    g_autoptr(GPtrArray) chain = list_sources(phrase);
    OSD_EACH (const OsdFontSource, source, chain)
        add_faces(faces, &self->entries[source->named.index], phrase->kind);
    if (phrase->kind == OSD_PHRASE_ICON) {
        if (self->icons == NULL)
            self->icons = osd_font_load_builtin(ICON_FONT);
        g_array_append_vals(faces, &((OsdTypeface){.source = ICON_FONT, .font = self->icons}), 1);
    }
    return faces;
}

gboolean osd_font_shelf_failed(const OsdFontShelf *self, const OsdPhrase *phrase) {
    g_autoptr(GPtrArray) chain = list_sources(phrase);
    OSD_EACH (const OsdFontSource, source, chain) {
        if (self->entries[source->named.index].fault != NULL)
            return TRUE;
    }
    return FALSE;
}

/* The own glyph that stands for a whole text: its language's, or else one for any. */
static const OsdOwnGlyph *find_drawn(const OsdFontShelf *self, const OsdPhrase *phrase,
                                     const char *text) {
    g_autoptr(GPtrArray) chain = list_sources(phrase);
    OSD_EACH (const OsdFontSource, source, chain) {
        const OsdOwnGlyph *found = NULL;
        OSD_EACH (const OsdOwnGlyph, glyph, self->entries[source->named.index].glyphs) {
            if (g_strcmp0(glyph->text, text) != 0)
                continue;
            const char *code = osd_element_get(glyph->element, "lang");
            if (code == NULL
                    ? found == NULL
                    : osd_project_find_language(self->job->project, code, NULL) == phrase->language)
                found = glyph;
        }
        if (found != NULL)
            return found;
    }
    return NULL;
}

static void start_press(OsdFontShelf *self, Press *press, const OsdPhrase *phrase) {
    g_autoptr(GPtrArray) texts = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    g_autoptr(GPtrArray) drawn = g_ptr_array_new();
    OSD_EACH (char, text, press->texts) {
        const OsdOwnGlyph *glyph = find_drawn(self, phrase, text);
        if (glyph != NULL)
            g_ptr_array_add(drawn, (gpointer)glyph);
        else
            g_ptr_array_add(texts, text);
    }
    g_autoptr(GArray) faces = osd_font_shelf_faces(self, phrase);
    press->typesetter = osd_typesetter_new(&g_array_index(faces, OsdTypeface, 0), faces->len,
                                           self->job->chip->cell_height, phrase->language->named.id,
                                           (const char *const *)texts->pdata, &press->error);
    if (press->typesetter == NULL)
        return;
    OSD_EACH (const OsdOwnGlyph, glyph, drawn) {
        g_autofree guint8 *ink = osd_own_dots_to_ink(glyph->picture);
        osd_typesetter_add_drawn(press->typesetter, glyph->text, ink, glyph->picture->width,
                                 glyph->picture->height);
    }
}

OsdTypesetter *osd_font_shelf_typesetter(OsdFontShelf *self, const OsdPhrase *phrase,
                                         GError **error) {
    Press *press = g_hash_table_lookup(self->presses, press_key(phrase));
    if (press->typesetter == NULL && press->error == NULL)
        start_press(self, press, phrase);
    if (press->error != NULL)
        osd_fail(error, "%s", press->error->message);
    return press->typesetter;
}

const GArray *osd_font_shelf_phrases(const OsdFontShelf *self) {
    return self->phrases;
}

OsdShelvedFont osd_font_shelf_get(const OsdFontShelf *self, const OsdFontSource *font) {
    const Entry *entry = &self->entries[font->named.index];
    return (OsdShelvedFont){entry->fault == NULL ? entry->font : NULL, entry->glyphs, entry->fault};
}

static gboolean has(const OsdFont *font, gunichar character, const char *name) {
    return font != NULL && (name != NULL ? osd_font_find_named(font, name)
                                         : osd_font_find(font, character)) != NULL;
}

const OsdFontSource *osd_font_shelf_supplier(const OsdFontShelf *self, const OsdPhrase *phrase,
                                             gunichar character, const char *name) {
    g_autoptr(GPtrArray) chain = list_sources(phrase);
    OSD_EACH (const OsdFontSource, source, chain) {
        const Entry *entry = &self->entries[source->named.index];
        if (has(entry->own.cells, character, name) || has(entry->font, character, name))
            return source;
    }
    return NULL;
}

gboolean osd_font_shelf_lacks(OsdFontShelf *self, const OsdPhrase *phrase, gunichar character) {
    if (phrase->kind != OSD_PHRASE_TYPESET)
        return osd_font_shelf_supplier(self, phrase, character, NULL) == NULL;
    OsdTypesetter *typesetter = osd_font_shelf_typesetter(self, phrase, NULL);
    return typesetter != NULL && osd_typesetter_lacks(typesetter, phrase->text, character);
}

const OsdOwnGlyph *osd_font_shelf_drawn_text(const OsdFontShelf *self, const OsdPhrase *phrase) {
    return phrase->kind == OSD_PHRASE_TYPESET ? find_drawn(self, phrase, phrase->text) : NULL;
}
