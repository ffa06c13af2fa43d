#include "takeover/osd-inventory.h"

#include "chip/osd-font-image.h"
#include "chip/osd-stand-in.h"

enum { COLOUR_LETTERS = 'z' - 'a' + 1 };

struct OsdInventory {
    const OsdChip *chip;
    GBytes *stand_ins; /* May be NULL. */
    GString *palette, *font;
    GHashTable *ids;    /* Of colours and glyphs. */
    GHashTable *glyphs; /* The rest of a <glyph> after its name → the attribute that shows it. */
    guint screen_opacity;
};

OsdInventory *osd_inventory_new(const OsdChip *chip) {
    OsdInventory *self = g_new(OsdInventory, 1);
    *self = (OsdInventory){chip,
                           osd_stand_in_rom(chip),
                           g_string_new(NULL),
                           g_string_new(NULL),
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                           g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                           100};
    return self;
}

void osd_inventory_free(OsdInventory *self) {
    g_clear_pointer(&self->stand_ins, g_bytes_unref);
    g_string_free(self->palette, TRUE);
    g_string_free(self->font, TRUE);
    g_hash_table_unref(self->ids);
    g_hash_table_unref(self->glyphs);
    g_free(self);
}

static char *name_colour(OsdRgb rgb) {
    static const char *const names[] = {"black", "blue",    "green",  "cyan",
                                        "red",   "magenta", "yellow", "white"};
    for (guint bits = 0; bits < G_N_ELEMENTS(names); bits++) {
        if (rgb == osd_rgb_from_bits(bits))
            return g_strdup(names[bits]);
    }
    return g_strdup_printf("c%06x", rgb);
}

const char *osd_inventory_colour(OsdInventory *self, OsdTint tint) {
    const OsdRgb rgb = osd_tint_shows(tint) ? tint.rgb : 0;
    guint opacity =
        osd_tint_shows(tint)
            ? (100 * (OSD_INK_SHARES - tint.video_share) + OSD_INK_SHARES / 2) / OSD_INK_SHARES
            : 0;
    if (osd_chip_feature(self->chip, OSD_FEATURE_COLOUR_OPACITY)->support == OSD_LACKING) {
        /* Black that is ORed into the video leaves it as it is. */
        tint.mix = opacity == 0 ? OSD_MIX_OR : tint.mix;
        self->screen_opacity =
            opacity > 0 ? MIN(self->screen_opacity, opacity) : self->screen_opacity;
        opacity = 100;
    }
    g_autoptr(GString) id = g_string_new(NULL);
    g_autoptr(GString) effects = g_string_new(NULL);
    g_autofree char *name = osd_tint_shows(tint) ? name_colour(rgb) : g_strdup("clear");
    g_autofree char *mix = osd_feature_spell(OSD_FEATURE_COLOUR_MIX, tint.mix);
    g_string_append(id, name);
    if (tint.mix != OSD_MIX_NONE) {
        g_string_append_printf(id, "-%s", mix);
        g_string_printf(effects, " mix=\"%s\"", mix);
    } else if (opacity < 100) {
        g_string_append_printf(id, "-%u", opacity);
        g_string_printf(effects, " opacity=\"%u\"", opacity);
    }
    if (!g_hash_table_contains(self->ids, id->str)) {
        g_hash_table_add(self->ids, g_strdup(id->str));
        g_string_append_printf(self->palette, "    <colour id=\"%s\" rgb=\"%06x\"%s/>\n", id->str,
                               rgb, effects->str);
    }
    return g_hash_table_lookup(self->ids, id->str);
}

guint osd_inventory_screen_opacity(const OsdInventory *self) {
    return self->screen_opacity;
}

static char dot_letter(const OsdShownCell *cell, guint x, guint y) {
    const guint dot = x < cell->width && y < cell->height ? cell->dots[y * cell->width + x] : 0;
    if (dot == 0 || dot >= cell->colour_count)
        return dot == 0 ? '.' : '#';
    return osd_tint_shows(cell->colours[dot]) ? (char)('a' + (dot - 1) % COLOUR_LETTERS) : '.';
}

static char *describe_glyph(const OsdInventory *self, const OsdShownCell *cell) {
    g_autoptr(GString) dots = g_string_new(">\n");
    for (guint y = 0; y < self->chip->cell_height; y++) {
        g_string_append(dots, "      ");
        for (guint x = 0; x < self->chip->cell_width; x++)
            g_string_append_c(dots, dot_letter(cell, x, y));
        g_string_append_c(dots, '\n');
    }
    GString *text = g_string_new(NULL);
    for (guint dot = 1; dot < MIN(cell->colour_count, 1 + COLOUR_LETTERS); dot++) {
        const char letter = (char)('a' + dot - 1);
        if (strchr(dots->str, letter) != NULL)
            g_string_append_printf(text, "%s%c=%06x", text->len == 0 ? " colours=\"" : " ", letter,
                                   cell->colours[dot].rgb);
    }
    g_string_append_printf(text, "%s%s    </glyph>\n", text->len > 0 ? "\"" : "", dots->str);
    return g_string_free(text, FALSE);
}

/* A replay without the ROM draws the built-in font's characters. */
static gboolean is_stand_in(const OsdInventory *self, const OsdShownCell *cell) {
    const gsize size = (gsize)self->chip->cell_width * self->chip->cell_height;
    if (self->stand_ins == NULL || cell->code > '~' || !g_ascii_isgraph(cell->code) ||
        cell->colours != NULL || (gsize)cell->width * cell->height != size)
        return FALSE;
    g_autofree guint8 *dots = g_malloc(size);
    self->chip->font_image->read_glyph(g_bytes_get_data(self->stand_ins, NULL), cell->code, dots);
    return memcmp(dots, cell->dots, size) == 0;
}

static char *name_glyph(OsdInventory *self, const OsdShownCell *cell) {
    const gboolean has_code = cell->code != OSD_NO_CODE;
    g_autofree char *stem =
        has_code ? g_strdup_printf("%s-%02x", cell->in_font_ram ? "ram" : "rom", cell->code)
                 : g_strdup("piece");
    for (guint number = 1;; number++) {
        g_autofree char *name =
            number == 1 && has_code ? g_strdup(stem) : g_strdup_printf("%s-%u", stem, number);
        if (g_hash_table_add(self->ids, g_strdup(name)))
            return g_steal_pointer(&name);
    }
}

const char *osd_inventory_glyph(OsdInventory *self, const OsdShownCell *cell) {
    g_autofree char *description = describe_glyph(self, cell);
    char *attribute = g_hash_table_lookup(self->glyphs, description);
    if (attribute != NULL)
        return attribute;
    if (is_stand_in(self, cell)) {
        attribute = g_markup_printf_escaped("char=\"%c\"", (char)cell->code);
    } else {
        g_autofree char *name = name_glyph(self, cell);
        attribute = g_strdup_printf("name=\"%s\"", name);
        g_string_append_printf(self->font, "    <glyph %s%s", attribute, description);
    }
    g_hash_table_insert(self->glyphs, g_steal_pointer(&description), attribute);
    return attribute;
}

void osd_inventory_spare_glyph(OsdInventory *self, const OsdRamGlyph *glyph) {
    const OsdShownCell cell = {.code = glyph->code,
                               .in_font_ram = TRUE,
                               .dots = glyph->dots,
                               .width = self->chip->cell_width,
                               .height = self->chip->cell_height};
    g_autofree char *name = g_strdup_printf("ram-%02x", glyph->code);
    if (osd_shown_cell_has_ink(&cell) && !g_hash_table_contains(self->ids, name))
        osd_inventory_glyph(self, &cell);
}

void osd_inventory_append_xml(const OsdInventory *self, GString *xml) {
    g_string_append_printf(xml, "  <palette>\n%s  </palette>\n\n", self->palette->str);
    g_string_append_printf(xml, "  <font id=\"text\" src=\"builtin:sans\">\n%s  </font>\n",
                           self->font->str);
}
