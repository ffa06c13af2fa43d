#include "layout/osd-stock-rom.h"

#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "font/osd-image-file.h"
#include "layout/osd-character-map.h"

struct OsdStockRom {
    const OsdChip *chip;
    GBytes *file;
    guint8 *image;    /* Whole. */
    guint code_count; /* That the file reaches. */
    OsdCharacterMap *map;
    GHashTable *codes_by_dots;
};

static gsize count_dots(const OsdStockRom *self) {
    return (gsize)self->chip->cell_width * self->chip->cell_height;
}

static void index_glyphs(OsdStockRom *self) {
    const OsdFontImage *layout = self->chip->font_image;
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(self->file, &length);
    self->image = memset(g_malloc(layout->image_bytes), layout->fill, layout->image_bytes);
    if (length > 0)
        memcpy(self->image, data, MIN(length, layout->image_bytes));
    while (self->code_count < MIN(layout->code_count, self->chip->compiler->rom_codes) &&
           layout->offset_of(self->code_count) < length)
        self->code_count++;

    self->codes_by_dots =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (guint code = MIN(self->code_count, layout->first_colour_code); code-- > 0;) {
        guint8 *dots = g_malloc(count_dots(self));
        layout->read_glyph(self->image, code, dots);
        g_hash_table_insert(self->codes_by_dots, g_bytes_new_take(dots, count_dots(self)),
                            GUINT_TO_POINTER(code + 1));
    }
}

OsdStockRom *osd_stock_rom_load(const OsdProject *project, const OsdTarget *target,
                                const OsdChip *chip, OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) file = osd_image_file_read(target->rom_path, chip->font_image->fill, &error);
    if (file == NULL || g_bytes_get_size(file) == 0) {
        osd_project_report(project, diagnostics, OSD_SEVERITY_ERROR, target->rom,
                           "the ROM cannot be used: %s",
                           file == NULL ? error->message : "its file is empty");
        return NULL;
    }
    OsdStockRom *self = g_new0(OsdStockRom, 1);
    self->chip = chip;
    self->file = g_steal_pointer(&file);
    index_glyphs(self);
    self->map = osd_character_map_load(target->map_path, self->code_count, diagnostics, &error);
    if (self->map != NULL)
        return self;
    osd_project_report(project, diagnostics, OSD_SEVERITY_ERROR, target->rom,
                       "the character map %s cannot be used: %s", target->map_path, error->message);
    osd_stock_rom_free(self);
    return NULL;
}

void osd_stock_rom_free(OsdStockRom *self) {
    g_clear_pointer(&self->map, osd_character_map_free);
    g_hash_table_unref(self->codes_by_dots);
    g_bytes_unref(self->file);
    g_free(self->image);
    g_free(self);
}

GBytes *osd_stock_rom_image(const OsdStockRom *self) {
    return self->file;
}

void osd_stock_rom_read(const OsdStockRom *self, guint code, guint8 *dots) {
    self->chip->font_image->read_glyph(self->image, code, dots);
}

int osd_stock_rom_find_meaning(const OsdStockRom *self, const char *meaning, const guint8 *dots) {
    const GArray *codes = osd_character_map_find(self->map, meaning);
    if (codes == NULL)
        return OSD_TILE_NO_CODE;
    g_autofree guint8 *own = g_malloc(count_dots(self));
    for (guint i = 0; dots != NULL && i < codes->len; i++) {
        osd_stock_rom_read(self, g_array_index(codes, guint, i), own);
        if (memcmp(own, dots, count_dots(self)) == 0)
            return (int)g_array_index(codes, guint, i);
    }
    return (int)g_array_index(codes, guint, 0);
}

void osd_rom_write_glyph(const OsdChip *chip, guint8 *image, guint code, const guint8 *dots,
                         gboolean multicolour) {
    const OsdFontImage *layout = chip->font_image;
    if (multicolour && chip->compiler->write_colour_glyph != NULL) {
        const gsize offset = layout->offset_of(code);
        memset(image + offset, 0, layout->offset_of(code + 1) - offset);
        chip->compiler->write_colour_glyph(image, code, dots);
    } else {
        layout->write_glyph(image, code, dots);
    }
}

/* Only the plugin knows how these are stored, so each code is written and compared. */
static int find_multicolour(const OsdStockRom *self, const guint8 *dots) {
    const OsdFontImage *layout = self->chip->font_image;
    g_autofree guint8 *trial = g_memdup2(self->image, layout->image_bytes);
    const guint first =
        self->chip->compiler->colour_glyphs_need_window ? 0 : layout->first_colour_code;
    for (guint code = first; code < self->code_count; code++) {
        const gsize offset = layout->offset_of(code);
        osd_rom_write_glyph(self->chip, trial, code, dots, TRUE);
        if (memcmp(trial + offset, self->image + offset, layout->offset_of(code + 1) - offset) == 0)
            return (int)code;
    }
    return OSD_TILE_NO_CODE;
}

int osd_stock_rom_find_dots(const OsdStockRom *self, const guint8 *dots, gboolean multicolour) {
    if (multicolour)
        return find_multicolour(self, dots);
    g_autoptr(GBytes) key = g_bytes_new_static(dots, count_dots(self));
    return (int)GPOINTER_TO_UINT(g_hash_table_lookup(self->codes_by_dots, key)) - 1;
}

int osd_stock_rom_find_blank(const OsdStockRom *self) {
    g_autofree guint8 *dots = g_malloc0(count_dots(self));
    return osd_stock_rom_find_dots(self, dots, FALSE);
}
