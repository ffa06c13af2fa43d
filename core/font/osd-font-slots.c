#include "font/osd-font-slots.h"

#include "font/osd-glyph-list.h"

enum { FIRST_PAST_ASCII = 128 };

typedef struct {
    const OsdFont *font;
    guint *slots;
    guint count;
    guint cursor; /* No slot before it, in the order of the search, is free. */
} Table;

static gboolean is_coloured(const OsdFont *font, const OsdGlyph *glyph) {
    for (guint i = 0; font->colour_count > 0 && i < glyph->width * glyph->height; i++) {
        const OsdRgb colour = osd_font_colour(font, glyph->dots[i]);
        if (colour != OSD_CLEAR && colour != (colour & 0xff) * 0x010101)
            return TRUE;
    }
    return FALSE;
}

static gboolean place_by_code(const Table *self, guint position, OsdGlyphList *lost_codes) {
    const OsdGlyph *glyph = osd_font_get(self->font, position);
    gboolean placed = FALSE;
    for (guint i = 0; i < glyph->code_count; i++) {
        if (glyph->codes[i] < self->count) {
            self->slots[glyph->codes[i]] = position;
            placed = TRUE;
        }
    }
    for (guint i = 0; placed && i < glyph->code_count; i++) {
        if (glyph->codes[i] >= self->count)
            osd_glyph_list_add_code(lost_codes, glyph->codes[i]);
    }
    return placed;
}

/* Unless packing, the slots of ASCII come last, and slot 0, which a cleared screen shows, never. */
static guint find_free(Table *self, gboolean pack) {
    for (; self->cursor < self->count; self->cursor++) {
        const guint slot = pack ? self->cursor : (self->cursor + FIRST_PAST_ASCII) % self->count;
        if (self->slots[slot] == OSD_SLOT_EMPTY && (pack || slot > 0))
            return slot;
    }
    return OSD_SLOT_EMPTY;
}

static guint find_free_from(const Table *self, guint first) {
    for (guint slot = first; slot < self->count; slot++) {
        if (self->slots[slot] == OSD_SLOT_EMPTY)
            return slot;
    }
    return OSD_SLOT_EMPTY;
}

/* The first code of the glyph in a slot, if it is there for another reason than its code. */
static gboolean is_displaced(const Table *self, guint slot, gunichar *code) {
    if (slot >= self->count || self->slots[slot] == OSD_SLOT_EMPTY)
        return FALSE;
    const OsdGlyph *glyph = osd_font_get(self->font, self->slots[slot]);
    *code = glyph->code_count > 0 ? glyph->codes[0] : G_MAXUINT;
    return osd_font_find(self->font, slot) != glyph;
}

static void report_displaced(const Table *self, const OsdFontOutput *output) {
    g_autoptr(GString) list = g_string_new(NULL);
    const char *prefix = self->font->numbered ? "0x" : "U+";
    for (guint slot = 0; slot < self->count; slot++) {
        gunichar code = 0;
        gunichar next = 0;
        if (!is_displaced(self, slot, &code))
            continue;
        const guint first = slot;
        const char *name = osd_font_get(self->font, self->slots[slot])->name;
        if (code != G_MAXUINT)
            g_string_append_printf(list, ", %s%04X", prefix, code);
        else if (name != NULL)
            g_string_append_printf(list, ", '%s'", name);
        else
            g_string_append_printf(list, ", glyph %u", self->slots[slot]);
        while (code != G_MAXUINT && is_displaced(self, slot + 1, &next) &&
               next == code + (slot + 1 - first))
            slot++;
        if (slot > first)
            g_string_append_printf(list, "-%s%04X", prefix, code + (slot - first));
        g_string_append_printf(list, " at 0x%02X", first);
    }
    if (list->len > 0)
        osd_diagnostics_add(output->diagnostics,
                            output->pack ? OSD_SEVERITY_NOTE : OSD_SEVERITY_WARNING, output->path,
                            0, "these glyphs get a new code: %s", list->str + 2);
}

GArray *osd_font_assign_slots(const OsdFont *font, guint count, guint first_colour,
                              const OsdFontOutput *output) {
    GArray *slots = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(guint)), count);
    Table table = {font, &g_array_index(slots, guint, 0), count, 0};
    for (guint slot = 0; slot < count; slot++)
        table.slots[slot] = OSD_SLOT_EMPTY;
    g_autoptr(OsdGlyphList) lost_codes = osd_glyph_list_new(font);
    g_autoptr(OsdGlyphList) left_out = osd_glyph_list_new(font);
    g_autofree gboolean *placed = g_new0(gboolean, osd_font_length(font) + 1);
    for (guint i = 0; i < osd_font_length(font) && !output->pack; i++)
        placed[i] = place_by_code(&table, i, lost_codes);
    for (guint i = 0; i < osd_font_length(font); i++) {
        if (placed[i])
            continue;
        guint slot = is_coloured(font, osd_font_get(font, i)) ? find_free_from(&table, first_colour)
                                                              : OSD_SLOT_EMPTY;
        if (slot == OSD_SLOT_EMPTY)
            slot = find_free(&table, output->pack);
        if (slot == OSD_SLOT_EMPTY)
            osd_glyph_list_add(left_out, i);
        else
            table.slots[slot] = i;
    }
    osd_glyph_list_warn(left_out, output->diagnostics, output->path,
                        "there is room for %u glyphs, so these are left out", count);
    osd_glyph_list_warn(lost_codes, output->diagnostics, output->path,
                        "these codes are past the last, 0x%X; their glyphs keep their other codes",
                        count - 1);
    report_displaced(&table, output);
    while (count > 0 && table.slots[count - 1] == OSD_SLOT_EMPTY)
        count--;
    return g_array_set_size(slots, count);
}

void osd_font_report_inked_first(const OsdFontOutput *output) {
    osd_diagnostics_add(output->diagnostics, OSD_SEVERITY_WARNING, output->path, 0,
                        "glyph 0 is not blank, and will show in every cleared cell");
}
