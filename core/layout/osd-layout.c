#include "layout/osd-layout.h"

#include "layout/osd-letter-tiles.h"
#include "layout/osd-lettering.h"

typedef struct {
    OsdLayout *layout;
    OsdJob *job;
    OsdLettering *lettering;
} Builder;

static void report_misfit(Builder *self, const OsdPhrase *phrase, guint cells, guint room) {
    g_autofree char *name = osd_phrase_describe(phrase);
    osd_job_error(self->job, phrase->field->element,
                  "%s is too long: it needs %u cells, and has %u", name, cells, room);
    if (phrase->string == NULL)
        return;
    const OsdMisfit misfit = {phrase->string->named.id, phrase->language->named.id, cells, room};
    g_ptr_array_add(self->layout->misfits, g_memdup2(&misfit, sizeof misfit));
}

static guint measure_number(Builder *self, const OsdField *field, guint room) {
    const guint cells = osd_number_width(field->setting);
    if (cells > room)
        osd_job_error(self->job, field->element,
                      "<value> of '%s' is too long at %d: it needs %u cells, and has %u",
                      field->setting->named.id, osd_number_widest(field->setting), cells, room);
    return cells;
}

static guint measure_texts(Builder *self, const OsdField *field, guint room) {
    guint widest = 0;
    OSD_EACH (const OsdLanguage, language, self->job->project->languages) {
        g_autoptr(GArray) phrases = osd_field_phrases(self->job, field, language);
        for (guint i = 0; i < phrases->len; i++) {
            const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
            const guint cells = osd_lettering_measure(self->lettering, phrase);
            if (cells > room)
                report_misfit(self, phrase, cells, room);
            widest = MAX(widest, cells);
        }
    }
    return widest;
}

/* One width for all languages, so that they share a layout. */
static guint measure_field(Builder *self, const OsdScreen *screen, const OsdField *field) {
    const guint room = osd_field_room(screen, field);
    const guint cells =
        (osd_field_is_number(field) ? measure_number : measure_texts)(self, field, room);
    return field->rect.cols != 0 ? room : CLAMP(cells, 1, room);
}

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

static GPtrArray *spell_field(Builder *self, const OsdPage *page, guint index) {
    const OsdField *field = page->grid->screen->fields->pdata[index];
    GPtrArray *wordings = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GArray) phrases = osd_field_phrases(self->job, field, page->language);
    if (field->kind == OSD_FIELD_BAR) {
        g_ptr_array_add(wordings, osd_bar_tiles(self->job, field, page->grid->mirrored));
        return wordings;
    }
    if (osd_field_is_number(field)) {
        g_ptr_array_add(wordings, spell_digits(self, phrases));
        return wordings;
    }
    for (guint i = 0; i < phrases->len; i++) {
        const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
        OsdWording *wording =
            osd_lettering_spell(self->lettering, phrase, osd_grid_align(page->grid, field),
                                page->grid->field_rects[index].cols);
        if (phrase->kind == OSD_PHRASE_TYPESET)
            note_typeset(self, page->language, wording);
        g_ptr_array_add(wordings, wording);
    }
    return wordings;
}

static void add_page(Builder *self, const OsdGrid *grid, const OsdLanguage *language) {
    OsdPage *page = g_new(OsdPage, 1);
    *page = (OsdPage){grid, language,
                      g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref)};
    for (guint i = 0; i < grid->screen->fields->len; i++)
        g_ptr_array_add(page->fields, spell_field(self, page, i));
    g_ptr_array_add(self->layout->pages, page);
}

static void lay_out_screen(Builder *self, const OsdScreen *screen) {
    g_autofree guint *widths = g_new(guint, screen->fields->len);
    for (guint i = 0; i < screen->fields->len; i++)
        widths[i] = measure_field(self, screen, screen->fields->pdata[i]);
    /* The grid that is not mirrored is always made: it reports the faults as they were typed. */
    OsdGrid *grids[2] = {osd_grid_new(self->job, screen, widths, FALSE), NULL};
    g_ptr_array_add(self->layout->grids, grids[0]);
    OSD_EACH (const OsdLanguage, language, self->job->project->languages) {
        if (language->mirror && grids[1] == NULL) {
            grids[1] = osd_grid_new(self->job, screen, widths, TRUE);
            g_ptr_array_add(self->layout->grids, grids[1]);
        }
        add_page(self, grids[language->mirror ? 1 : 0], language);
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
    if (project->screens->len * project->languages->len > OSD_LAYOUT_MAX_PAGES) {
        osd_job_error(job, NULL, "too many: %u screens times %u languages is past the limit of %d",
                      project->screens->len, project->languages->len, OSD_LAYOUT_MAX_PAGES);
        return self;
    }
    g_autoptr(OsdLettering) lettering = osd_lettering_new(job);
    Builder builder = {self, job, lettering};
    OSD_EACH (const OsdScreen, screen, project->screens)
        lay_out_screen(&builder, screen);
    return self;
}

void osd_layout_free(OsdLayout *self) {
    g_ptr_array_unref(self->typeset_tiles);
    g_ptr_array_unref(self->misfits);
    g_ptr_array_unref(self->pages);
    g_ptr_array_unref(self->grids);
    g_free(self);
}
