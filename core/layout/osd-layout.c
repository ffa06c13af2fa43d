#include "layout/osd-layout.h"

#include "layout/osd-letter-tiles.h"
#include "layout/osd-measure.h"

typedef struct {
    OsdLayout *layout;
    OsdJob *job;
    OsdLettering *lettering;
    OsdEdition edition;
    guint theme;
} Builder;

static OsdWording *spell_digits(Builder *self, const GArray *phrases) {
    OsdWording *digits = g_ptr_array_new();
    for (guint i = 0; i < phrases->len; i++) {
        const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
        if (osd_lettering_measure(self->lettering, phrase) > 1)
            osd_job_error(self->job, phrase->field->element,
                          "<value>: the digits of the font '%s' are wider than a cell",
                          phrase->font->named.id);
        g_autoptr(GPtrArray) one = osd_lettering_spell(self->lettering, phrase, OSD_ALIGN_LEFT, 1);
        g_ptr_array_add(digits, one->len > 0 ? one->pdata[0]
                                             : (gpointer)osd_tile_set_blank(self->job->tiles));
    }
    return digits;
}

static void note_typeset(Builder *self, const OsdLanguage *language, const OsdWording *wording) {
    OSD_EACH (const OsdTile, tile, wording) {
        if (tile->index != 0)
            g_hash_table_add(self->layout->typeset_tiles->pdata[language->named.index],
                             (gpointer)tile);
    }
}

static OsdWording *spell_rom_glyph(OsdJob *job, const OsdField *field) {
    const OsdTile *tile = osd_job_stock_tile(job, field->rom_code);
    if (tile == NULL)
        osd_job_error(job, field->element,
                      job->stock == NULL
                          ? "<cell> has the code %x, but the target for %s has no <rom>"
                          : "<cell> has the code %x, which the ROM of %s does not",
                      field->rom_code, job->chip->id);
    OsdWording *wording = g_ptr_array_new();
    g_ptr_array_add(wording, (gpointer)(tile != NULL ? tile : osd_placeholder_tile(job)));
    return wording;
}

static OsdWording *repeat(OsdWording *wording, guint repeats, guint cols) {
    const guint length = wording->len;
    while (wording->len < MIN(length * repeats, cols))
        g_ptr_array_add(wording, wording->pdata[wording->len - length]);
    return wording;
}

static GPtrArray *spell_field(Builder *self, const OsdPage *page, guint index) {
    const OsdField *field = page->grid->screen->fields->pdata[index];
    const OsdAlign align = page->grid->field_aligns[index];
    const guint cols = page->grid->field_rects[index].cols;
    GPtrArray *wordings = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GArray) phrases = osd_edition_phrases(&self->edition, field, page->language);
    if (field->kind == OSD_FIELD_BAR)
        g_ptr_array_add(wordings, osd_bar_tiles(self->job, field, align == OSD_ALIGN_RIGHT));
    else if (field->kind == OSD_FIELD_ROM_GLYPH)
        g_ptr_array_add(wordings, repeat(spell_rom_glyph(self->job, field), field->repeats, cols));
    else if (osd_field_is_number(field))
        g_ptr_array_add(wordings, spell_digits(self, phrases));
    for (guint i = 0; i < phrases->len && !osd_field_is_number(field); i++) {
        const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
        OsdWording *wording = osd_lettering_spell(self->lettering, phrase, align, cols);
        if (phrase->kind == OSD_PHRASE_TYPESET)
            note_typeset(self, page->language, wording);
        g_ptr_array_add(wordings, repeat(wording, field->repeats, cols));
    }
    return wordings;
}

static void add_page(Builder *self, const OsdGrid *grid, const OsdLanguage *language) {
    OsdPage *page = g_new(OsdPage, 1);
    *page =
        (OsdPage){grid, language, g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                  self->theme,
                  osd_page_index(self->job->project, self->theme, grid->screen->named.index,
                                 language->named.index)};
    for (guint i = 0; i < grid->screen->fields->len; i++)
        g_ptr_array_add(page->fields, spell_field(self, page, i));
    self->layout->pages->pdata[page->index] = page;
}

static void lay_out_edition(Builder *self) {
    const OsdScreen *screen = self->edition.screen;
    g_autofree OsdFieldPlace *places = osd_measure_fields(&self->edition);
    /* The grid that is not mirrored is always made: it reports the faults as they were typed. */
    OsdGrid *grids[2] = {osd_grid_new(self->job, screen, places, FALSE), NULL};
    g_ptr_array_add(self->layout->grids, grids[0]);
    OSD_EACH (const OsdLanguage, language, self->edition.languages) {
        if (language->mirror && grids[1] == NULL) {
            grids[1] = osd_grid_new(self->job, screen, places, TRUE);
            g_ptr_array_add(self->layout->grids, grids[1]);
        }
        add_page(self, grids[language->mirror ? 1 : 0], language);
    }
}

static void lay_out_screen(Builder *self, const OsdScreen *screen) {
    const OsdProject *project = self->job->project;
    OSD_EACH (const OsdLanguage, first, project->languages) {
        const guint page =
            osd_page_index(project, self->theme, screen->named.index, first->named.index);
        if (self->layout->pages->pdata[page] != NULL)
            continue;
        const OsdScreen *edition = osd_project_edition(project, screen, first, self->theme);
        g_autoptr(GPtrArray) languages = g_ptr_array_new();
        OSD_EACH (OsdLanguage, language, project->languages) {
            if (osd_project_edition(project, screen, language, self->theme) == edition)
                g_ptr_array_add(languages, language);
        }
        self->edition =
            (OsdEdition){self->job, self->lettering, edition, languages, self->layout->misfits};
        lay_out_edition(self);
    }
}

static void free_page(gpointer data) {
    OsdPage *page = data;
    g_ptr_array_unref(page->fields);
    g_free(page);
}

OsdLayout *osd_layout_new(OsdJob *job) {
    const OsdProject *project = job->project;
    OsdLayout *self = g_new(OsdLayout, 1);
    self->grids = g_ptr_array_new_with_free_func((GDestroyNotify)osd_grid_free);
    self->pages = g_ptr_array_new_with_free_func(free_page);
    self->misfits = g_ptr_array_new_with_free_func(g_free);
    self->typeset_tiles = g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref);
    for (guint i = 0; i < project->languages->len; i++)
        g_ptr_array_add(self->typeset_tiles, g_hash_table_new(NULL, NULL));
    const guint themes = osd_project_theme_count(project);
    const guint pages = osd_page_index(project, themes, 0, 0);
    if (pages > OSD_LAYOUT_MAX_PAGES) {
        osd_job_error(job, NULL,
                      "too many: %u screens times %u languages%s is past the limit of %d",
                      project->screens->len, project->languages->len,
                      themes > 1 ? " times the themes" : "", OSD_LAYOUT_MAX_PAGES);
        return self;
    }
    g_ptr_array_set_size(self->pages, (int)pages);
    g_autoptr(OsdLettering) lettering = osd_lettering_new(job);
    for (Builder builder = {self, job, lettering, .theme = 0}; builder.theme < themes;
         builder.theme++) {
        OSD_EACH (const OsdScreen, screen, project->screens)
            lay_out_screen(&builder, screen);
    }
    return self;
}

void osd_layout_free(OsdLayout *self) {
    g_ptr_array_unref(self->typeset_tiles);
    g_ptr_array_unref(self->misfits);
    g_ptr_array_unref(self->pages);
    g_ptr_array_unref(self->grids);
    g_free(self);
}
