#include "typeset/osd-typesetter.h"

#include "base/osd-each.h"
#include "base/osd-error.h"
#include "base/osd-text.h"
#include "typeset/osd-face.h"

enum { MIN_SIZE_PX = 6 };

struct OsdTypesetter {
    GPtrArray *faces;  /* OsdFace */
    GHashTable *drawn; /* A text → the OsdGlyph that stands for all of it. */
    PangoLanguage *language;
    int height;
    int baseline; /* The rows above it. */
};

static void free_face(gpointer face) {
    ((OsdFace *)face)->class->free(face);
}

/* A space stays in the face of the word before it, to have a width that suits that word. */
static OsdFace *choose_face(const OsdTypesetter *self, const OsdLine *line, OsdSpan cluster,
                            OsdFace *previous) {
    if (previous != NULL && g_unichar_isspace(line->characters[cluster.start]) &&
        previous->class->covers(previous, line, cluster) != OSD_COVERAGE_NONE)
        return previous;
    OsdFace *rough = NULL;
    OSD_EACH (OsdFace, face, self->faces) {
        const OsdCoverage coverage = face->class->covers(face, line, cluster);
        if (coverage == OSD_COVERAGE_FULL)
            return face;
        if (coverage == OSD_COVERAGE_ROUGH && rough == NULL)
            rough = face;
    }
    return rough;
}

/* The face of each character; NULL where there is none. */
static OsdFace **choose_faces(const OsdTypesetter *self, const OsdLine *line) {
    OsdFace **chosen = g_new0(OsdFace *, line->length + 1);
    for (guint i = 0; i < line->length;) {
        const OsdSpan cluster = osd_line_cluster(line, i);
        OsdFace *face = choose_face(self, line, cluster, i > 0 ? chosen[i - 1] : NULL);
        while (i < cluster.end)
            chosen[i++] = face;
    }
    return chosen;
}

/* PangoItems of one face, script and direction each, from left to right. They count characters
 * where Pango would count bytes. */
static GList *find_runs(const OsdLine *line, OsdFace *const *faces) {
    GList *runs = NULL;
    for (guint start = 0, end = 0; start < line->length; start = end) {
        while (end < line->length && faces[end] == faces[start] &&
               line->levels[end] == line->levels[start] &&
               line->scripts[end] == line->scripts[start])
            end = osd_line_cluster(line, end).end;
        PangoItem *run = pango_item_new();
        run->offset = (int)start;
        run->num_chars = (int)(end - start);
        run->analysis.level = line->levels[start];
        runs = g_list_prepend(runs, run);
    }
    runs = g_list_reverse(runs);
    GList *visual = pango_reorder_items(runs);
    g_list_free(runs);
    return visual;
}

static OsdInk *draw_line(const OsdTypesetter *self, const OsdLine *line) {
    g_autofree OsdFace **faces = choose_faces(self, line);
    GList *runs = find_runs(line, faces);
    OsdInk *ink = osd_ink_new();
    for (const GList *link = runs; link != NULL; link = link->next) {
        const PangoItem *run = link->data;
        OsdFace *face = faces[run->offset];
        if (face != NULL)
            face->class->draw(face, line, (OsdSpan){run->offset, run->offset + run->num_chars},
                              ink);
    }
    g_list_free_full(runs, (GDestroyNotify)pango_item_free);
    return ink;
}

static gboolean any_face_has(const OsdTypesetter *self, gunichar character) {
    OSD_EACH (OsdFace, face, self->faces) {
        if (face->class->has(face, character))
            return TRUE;
    }
    return osd_character_is_invisible(character);
}

/* Of each cluster that cannot be drawn: what no face has, or else all of it. */
static GArray *find_missing(const OsdTypesetter *self, const OsdLine *line) {
    GArray *missing = g_array_new(FALSE, FALSE, sizeof(gunichar));
    for (OsdSpan cluster = {0, 0}; cluster.end < line->length;) {
        cluster = osd_line_cluster(line, cluster.end);
        if (choose_face(self, line, cluster, NULL) != NULL)
            continue;
        gboolean all_known = TRUE;
        for (guint i = cluster.start; i < cluster.end; i++)
            all_known = all_known && any_face_has(self, line->characters[i]);
        for (guint i = cluster.start; i < cluster.end; i++) {
            if (all_known || !any_face_has(self, line->characters[i]))
                osd_characters_add_once(missing, line->characters[i]);
        }
    }
    return missing;
}

static gboolean is_unshaped(const OsdTypesetter *self, const OsdLine *line) {
    for (OsdSpan cluster = {0, 0}; cluster.end < line->length;) {
        cluster = osd_line_cluster(line, cluster.end);
        OsdFace *face = choose_face(self, line, cluster, NULL);
        if (face != NULL && face->class->covers(face, line, cluster) == OSD_COVERAGE_ROUGH)
            return TRUE;
    }
    return FALSE;
}

/* "Missing" would mislead where a font does have the letter. */
static gboolean check_shapes(const OsdTypesetter *self, const OsdLine *line, GError **error) {
    g_autoptr(GArray) missing = find_missing(self, line);
    for (guint i = 0; i < missing->len; i++) {
        const gunichar character = g_array_index(missing, gunichar, i);
        const GUnicodeScript script = g_unichar_get_script(character);
        if (!any_face_has(self, character))
            continue;
        if (script == G_UNICODE_SCRIPT_ARABIC)
            return osd_fail(error,
                            "'%s' needs the joined forms of U+%04X, which the font lacks: "
                            "add a TrueType or OpenType font for Arabic",
                            line->text, character);
        if (osd_script_needs_outlines(script))
            return osd_fail(error,
                            "'%s' cannot be shaped with a bitmap font: add a TrueType or OpenType "
                            "font that has U+%04X",
                            line->text, character);
    }
    return TRUE;
}

/* The bounds of all the lines' ink at a size. */
static OsdRect measure(const OsdTypesetter *self, const GPtrArray *lines, guint size_px) {
    OSD_EACH (OsdFace, face, self->faces) {
        if (face->class->resize != NULL)
            face->class->resize(face, size_px);
    }
    OsdRect bounds = {0};
    OSD_EACH (const OsdLine, line, lines) {
        g_autoptr(OsdInk) ink = draw_line(self, line);
        bounds = osd_rect_union(bounds, ink->bounds);
    }
    return bounds;
}

/* Ideographs fill their em, so at the cell's height those of two rows would touch. */
static guint largest_size(const OsdTypesetter *self, const GPtrArray *lines) {
    OSD_EACH (const OsdLine, line, lines) {
        for (guint i = 0; i < line->length; i++) {
            if (g_unichar_iswide(line->characters[i]))
                return self->height * 8 / 9;
        }
    }
    return self->height;
}

static void fit(OsdTypesetter *self, const GPtrArray *lines, int usual_baseline) {
    /* A face of a fixed size may be too tall, which shrinking the others would not mend. */
    const int least = measure(self, lines, MIN_SIZE_PX).height;
    guint size_px = MAX(largest_size(self, lines), MIN_SIZE_PX);
    OsdRect bounds = measure(self, lines, size_px);
    while (bounds.height > MAX(self->height, least) && size_px > MIN_SIZE_PX)
        bounds = measure(self, lines, --size_px);
    const int highest = -bounds.y;
    const int lowest = self->height - (bounds.y + bounds.height);
    self->baseline = CLAMP(usual_baseline, MIN(highest, lowest), MAX(highest, lowest));
}

static gboolean add_face(OsdTypesetter *self, const OsdTypeface *typeface, GError **error) {
    g_autoptr(GError) cause = NULL;
    OsdFace *face = osd_outline_face_new(typeface, &cause);
    if (cause != NULL)
        return osd_fail(error, "%s", cause->message);
    if (face == NULL && typeface->font == NULL)
        return osd_fail(error, "%s is not a TrueType or OpenType font", typeface->source);
    if (face == NULL)
        face = osd_bitmap_face_new(typeface->font);
    g_ptr_array_add(self->faces, face);
    return TRUE;
}

int osd_typeset_baseline(const OsdFont *font, guint cell_height) {
    return font != NULL ? osd_font_baseline_in(font, cell_height) : (int)cell_height * 7 / 9;
}

OsdTypesetter *osd_typesetter_new(const OsdTypeface *faces, guint count, guint cell_height,
                                  const char *language, const char *const *texts, GError **error) {
    g_return_val_if_fail(count > 0 && cell_height > 0, NULL);
    g_autoptr(OsdTypesetter) self = g_new0(OsdTypesetter, 1);
    self->faces = g_ptr_array_new_with_free_func(free_face);
    self->drawn =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)osd_glyph_free);
    /* With no language at all, Pango would take the locale's. */
    self->language = pango_language_from_string(language != NULL ? language : "und");
    self->height = (int)cell_height;
    for (guint i = 0; i < count; i++) {
        if (!add_face(self, &faces[i], error))
            return NULL;
    }
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func((GDestroyNotify)osd_line_free);
    for (guint i = 0; texts[i] != NULL; i++) {
        g_ptr_array_add(lines, osd_line_new(texts[i], self->language));
        if (!check_shapes(self, lines->pdata[i], error))
            return NULL;
    }
    /* Where it can, typeset text stands level with the same font's text in cells. */
    fit(self, lines, osd_typeset_baseline(faces[0].font, cell_height));
    return g_steal_pointer(&self);
}

void osd_typesetter_free(OsdTypesetter *self) {
    g_ptr_array_unref(self->faces);
    g_hash_table_unref(self->drawn);
    g_free(self);
}

void osd_typesetter_add_drawn(OsdTypesetter *self, const char *text, const guint8 *dots,
                              guint width, guint height) {
    const OsdBox box = {0, (self->height - (int)height) / 2, width, height};
    OsdGlyph *glyph = osd_glyph_new(box, width);
    memcpy(glyph->dots, dots, (gsize)width * height);
    g_hash_table_insert(self->drawn, g_strdup(text), glyph);
}

static OsdStrip *new_strip(guint width, guint height) {
    OsdStrip *strip = g_new(OsdStrip, 1);
    *strip =
        (OsdStrip){.width = width, .height = height, .dots = g_malloc0_n(MAX(width, 1), height)};
    return strip;
}

static OsdStrip *set_drawn(const OsdTypesetter *self, const OsdGlyph *glyph) {
    OsdStrip *strip = new_strip(glyph->width, self->height);
    strip->missing = g_array_new(FALSE, FALSE, sizeof(gunichar));
    strip->clipped =
        !osd_glyph_draw(glyph, (OsdBox){0, 0, strip->width, strip->height}, strip->dots);
    return strip;
}

OsdStrip *osd_typesetter_set(OsdTypesetter *self, const char *text) {
    const OsdGlyph *drawn = g_hash_table_lookup(self->drawn, text);
    if (drawn != NULL)
        return set_drawn(self, drawn);
    g_autoptr(OsdLine) line = osd_line_new(text, self->language);
    g_autoptr(OsdInk) ink = draw_line(self, line);
    const OsdRect box = osd_rect_union(ink->bounds, (OsdRect){0, 0, ink->advance, 1});
    OsdStrip *strip = new_strip(MAX(box.width, 0), self->height);
    strip->missing = find_missing(self, line);
    strip->unshaped = is_unshaped(self, line);
    for (guint i = 0; i < ink->dots->len; i++) {
        const OsdDot *dot = &g_array_index(ink->dots, OsdDot, i);
        const int y = self->baseline + dot->y;
        if (y < 0 || y >= self->height)
            strip->clipped = TRUE;
        else
            strip->dots[(gsize)y * strip->width + (dot->x - box.x)] = 1;
    }
    return strip;
}

gboolean osd_typesetter_lacks(const OsdTypesetter *self, const char *text, gunichar character) {
    if (g_hash_table_contains(self->drawn, text))
        return FALSE;
    g_autoptr(OsdLine) line = osd_line_new(text, self->language);
    g_autoptr(GArray) missing = find_missing(self, line);
    const guint count = missing->len;
    osd_characters_add_once(missing, character);
    return missing->len == count;
}

void osd_strip_free(OsdStrip *self) {
    g_free(self->dots);
    g_array_unref(self->missing);
    g_free(self);
}
