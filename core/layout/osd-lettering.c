#include "layout/osd-lettering.h"

#include "layout/osd-effects-glyphs.h"
#include "layout/osd-font-shelf.h"
#include "layout/osd-letter-tiles.h"

/* A typeset text keeps as far from its field's edge as a letter does from its cell's. */
enum { EDGE_DOTS = 1 };

/* A phrase before it has a field. */
typedef struct {
    OsdWording *letters; /* One of these two. */
    OsdStrip *strip;
    GPtrArray *faults; /* Causes. */
} Shape;

struct OsdLettering {
    OsdJob *job;
    OsdFontShelf *shelf;
    GHashTable *shapes;
};

static void free_shape(gpointer data) {
    Shape *shape = data;
    g_clear_pointer(&shape->letters, g_ptr_array_unref);
    g_clear_pointer(&shape->strip, osd_strip_free);
    g_ptr_array_unref(shape->faults);
    g_free(shape);
}

OsdLettering *osd_lettering_new(OsdJob *job) {
    OsdLettering *self = g_new(OsdLettering, 1);
    *self = (OsdLettering){job, osd_font_shelf_new(job),
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_shape)};
    return self;
}

void osd_lettering_free(OsdLettering *self) {
    g_hash_table_unref(self->shapes);
    osd_font_shelf_free(self->shelf);
    g_free(self);
}

static void typeset(OsdLettering *self, const OsdPhrase *phrase, Shape *shape) {
    g_autoptr(GError) error = NULL;
    OsdTypesetter *typesetter = osd_font_shelf_typesetter(self->shelf, phrase, &error);
    if (typesetter == NULL) {
        g_ptr_array_add(shape->faults, g_strdup(error->message));
        shape->letters = g_ptr_array_new();
        g_ptr_array_add(shape->letters, (gpointer)osd_placeholder_tile(self->job));
        return;
    }
    shape->strip = osd_typesetter_set(typesetter, phrase->text);
    if (shape->strip->missing->len > 0) {
        g_autofree char *list = osd_characters_describe(shape->strip->missing);
        g_ptr_array_add(shape->faults, g_strdup_printf("the font '%s' has no glyph for %s",
                                                       phrase->font->named.id, list));
    }
    if (shape->strip->clipped)
        g_ptr_array_add(shape->faults,
                        g_strdup_printf("it is higher than the cell's %u dots; use a smaller font",
                                        self->job->chip->cell_height));
}

static const Shape *find_shape(OsdLettering *self, const OsdPhrase *phrase) {
    const gboolean by_language = phrase->kind == OSD_PHRASE_TYPESET || phrase->language->font;
    g_autofree char *key =
        g_strdup_printf("%d %u %d %s", phrase->kind, phrase->font->named.index,
                        by_language ? (int)phrase->language->named.index : -1, phrase->text);
    Shape *shape = g_hash_table_lookup(self->shapes, key);
    if (shape != NULL)
        return shape;
    shape = g_new0(Shape, 1);
    shape->faults = g_ptr_array_new_with_free_func(g_free);
    g_hash_table_insert(self->shapes, g_steal_pointer(&key), shape);
    if (phrase->kind == OSD_PHRASE_TYPESET) {
        typeset(self, phrase, shape);
    } else {
        g_autoptr(GArray) faces = osd_font_shelf_faces(self->shelf, phrase);
        shape->letters = osd_letter_tiles(self->job, phrase, faces, shape->faults);
    }
    if (osd_font_shelf_failed(self->shelf, phrase))
        g_ptr_array_set_size(shape->faults, 0);
    return shape;
}

static guint count_cells(const OsdLettering *self, const Shape *shape) {
    const guint cell_width = self->job->chip->cell_width;
    return shape->strip != NULL ? (shape->strip->width + cell_width - 1) / cell_width
                                : shape->letters->len;
}

guint osd_lettering_measure(OsdLettering *self, const OsdPhrase *phrase) {
    return count_cells(self, find_shape(self, phrase));
}

static void copy_cell(const OsdStrip *strip, int left, guint cell_width, guint8 *dots) {
    for (guint y = 0; y < strip->height; y++) {
        for (int x = left; x < left + (int)cell_width; x++)
            *dots++ = x >= 0 && x < (int)strip->width ? strip->dots[y * strip->width + x] : 0;
    }
}

/* The firmware aligns whole cells, and the rest is drawn into them. FALSE if a stock ROM lacks one.
 */
static gboolean cut_strip(OsdLettering *self, const Shape *shape, OsdAlign align, guint cols,
                          OsdWording *wording) {
    const guint cell_width = self->job->chip->cell_width;
    guint count = MIN(count_cells(self, shape), cols);
    if (align == OSD_ALIGN_CENTRE)
        count += (cols - count) % 2;
    const int slack = MAX((int)(count * cell_width) - (int)shape->strip->width, 0);
    const int indent = align == OSD_ALIGN_CENTRE  ? slack / 2
                       : align == OSD_ALIGN_RIGHT ? slack - MIN(slack, EDGE_DOTS)
                                                  : MIN(slack, EDGE_DOTS);
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(self->job));
    gboolean whole = TRUE;
    for (guint cell = 0; cell < count; cell++) {
        copy_cell(shape->strip, (int)(cell * cell_width) - indent, cell_width, dots);
        const OsdTile *tile = osd_job_tile(self->job, dots, FALSE);
        whole &= tile != NULL;
        g_ptr_array_add(wording, (gpointer)(tile != NULL ? tile : osd_placeholder_tile(self->job)));
    }
    return whole;
}

static void report(OsdLettering *self, const OsdPhrase *phrase, OsdSeverity severity,
                   const char *cause) {
    g_autofree char *name = osd_phrase_describe(phrase);
    osd_project_report(self->job->project, self->job->diagnostics, severity, phrase->field->element,
                       "%s: %s", name, cause);
}

OsdWording *osd_lettering_spell(OsdLettering *self, const OsdPhrase *phrase, OsdAlign align,
                                guint cols) {
    const Shape *shape = find_shape(self, phrase);
    OSD_EACH (const char, cause, shape->faults)
        report(self, phrase, OSD_SEVERITY_ERROR, cause);
    OsdWording *wording = g_ptr_array_new();
    if (shape->strip == NULL) {
        g_ptr_array_extend(wording, shape->letters, NULL, NULL);
        g_ptr_array_set_size(wording, (int)MIN(wording->len, cols));
        return osd_wording_dress(wording, self->job, phrase);
    }
    if (!cut_strip(self, shape, align, cols, wording))
        report(self, phrase, OSD_SEVERITY_ERROR, "the stock ROM lacks the glyphs to typeset it");
    if (shape->strip->unshaped)
        report(self, phrase, OSD_SEVERITY_WARNING,
               "its font has no rules for joining these letters, so they stand apart");
    return osd_wording_dress(wording, self->job, phrase);
}
