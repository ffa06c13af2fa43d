#include "layout/osd-font-source.h"

#include "font/osd-font-option.h"

#include <glib/gstdio.h>

enum {
    MOST_KEPT = 16,
    MOST_OF_A_SOURCE = 5,
    /* A file this young could change again without getting another time. */
    SETTLING_S = 2,
};

/* The element's attributes that are flags of `font convert`. */
static const char *const choice_names[] = {"from",  "offset", "count", "layout",
                                           "table", "glyph",  "first", "background",
                                           "map",   "face",   NULL};

typedef struct {
    char *source, *key;
    OsdFont *font;
} Kept;

static GQueue kept = G_QUEUE_INIT; /* Kept, the latest first. */
G_LOCK_DEFINE_STATIC(kept);

static OsdFont *recall(const char *source, const char *key) {
    OsdFont *font = NULL;
    G_LOCK(kept);
    for (GList *link = kept.head; link != NULL && font == NULL; link = link->next) {
        const Kept *one = link->data;
        if (g_str_equal(one->source, source) && g_str_equal(one->key, key)) {
            font = osd_font_ref(one->font);
            g_queue_unlink(&kept, link);
            g_queue_push_head_link(&kept, link);
        }
    }
    G_UNLOCK(kept);
    return font;
}

static void keep(const char *source, const char *key, OsdFont *font) {
    Kept *added = g_new(Kept, 1);
    *added = (Kept){g_strdup(source), g_strdup(key), osd_font_ref(font)};
    G_LOCK(kept);
    g_queue_push_head(&kept, added);
    guint all = 0;
    guint alike = 0;
    for (GList *link = kept.head, *next = NULL; link != NULL; link = next) {
        Kept *one = link->data;
        next = link->next;
        if ((!g_str_equal(one->source, source) || ++alike <= MOST_OF_A_SOURCE) &&
            ++all <= MOST_KEPT)
            continue;
        g_queue_delete_link(&kept, link);
        osd_font_unref(one->font);
        g_free(one->source);
        g_free(one->key);
        g_free(one);
    }
    G_UNLOCK(kept);
}

OsdFont *osd_font_load_builtin(const char *source) {
    OsdFont *font = recall(source, "");
    if (font == NULL && (font = osd_font_load(source, NULL, NULL, NULL)) != NULL)
        keep(source, "", font);
    return font;
}

/* Adds each choice to `key`. */
static gboolean read_choices(const OsdElement *element, OsdFontChoices *choices, GString *key,
                             GError **error) {
    for (const OsdFontOption *option = osd_font_options; option->name != NULL; option++) {
        const char *text = element != NULL && g_strv_contains(choice_names, option->name)
                               ? osd_element_get(element, option->name)
                               : NULL;
        if (text == NULL)
            continue;
        if (!option->set(choices, text, error)) {
            g_prefix_error(error, "%s: ", option->name);
            return FALSE;
        }
        g_string_append_printf(key, "%s=%s\1", option->name, text);
    }
    return TRUE;
}

guint osd_font_source_face(const OsdFontSource *source) {
    OsdFontChoices choices = {0};
    g_autoptr(GString) key = g_string_new(NULL);
    return read_choices(source->named.element, &choices, key, NULL) ? choices.request.face : 0;
}

/* FALSE if a change to the file might go unnoticed. */
static gboolean append_version(GString *key, const char *path) {
    GStatBuf status;
    if (g_stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
        status.st_ctime + SETTLING_S > g_get_real_time() / G_USEC_PER_SEC)
        return FALSE;
    g_string_append_printf(key, " %" G_GUINT64_FORMAT " %" G_GINT64_FORMAT " %" G_GINT64_FORMAT,
                           (guint64)status.st_ino, (gint64)status.st_ctime, (gint64)status.st_size);
    return TRUE;
}

OsdFont *osd_font_source_load(const OsdFontSource *source, guint cell_width, guint cell_height,
                              const char *chars, GError **error) {
    OsdFontChoices choices = {.request = {.cell_width = cell_width,
                                          .cell_height = cell_height,
                                          .size_px = source->size_px,
                                          .weight = source->weight,
                                          .threshold = source->threshold,
                                          .chars = chars}};
    g_autoptr(GString) key = g_string_new(NULL);
    if (!read_choices(source->named.element, &choices, key, error))
        return NULL;
    const gboolean is_builtin = g_str_has_prefix(source->source, "builtin:");
    const gboolean lasts = is_builtin || append_version(key, source->source);
    g_string_append_printf(key, " %u %u %u %u %u", cell_width, cell_height, source->size_px,
                           source->weight, source->threshold);
    g_autofree char *narrow_key = g_strconcat(key->str, "\1", chars, NULL);
    OsdFont *font = lasts ? recall(source->source, key->str) : NULL;
    if (font != NULL || (lasts && (font = recall(source->source, narrow_key)) != NULL))
        return font;
    /* What a file's other glyphs lack is no fault of the design, so its warnings are dropped. */
    font = osd_font_load(source->source, &choices.request, NULL, error);
    /* Where all of a bitmap font's glyphs fit, it makes no difference which are wanted. */
    if (font != NULL && lasts)
        keep(source->source,
             !font->is_outline && osd_font_bounds(font).height <= cell_height ? key->str
                                                                              : narrow_key,
             font);
    return font;
}
