/* Glyphs in a ROM: one that the user orders or burns, or a stock one. */
#include "chip/osd-font-image.h"
#include "compile/glyphs/osd-allocation.h"
#include "compile/osd-budget.h"
#include "layout/osd-character-map.h"

static void use_stock(OsdAllocation *self, const OsdJob *job, const GArray *usages,
                      GArray *budgets) {
    for (guint i = 0; i < osd_tile_set_length(job->tiles); i++)
        self->rom_codes[i] = osd_tile_set_get(job->tiles, i)->stock_code;
    self->rom = g_bytes_ref(osd_stock_rom_image(job->stock));
    const OsdBudget glyphs = {.id = "glyphs",
                              .name = "Glyphs of the stock ROM",
                              .used = usages->len + 1,
                              .available = job->chip->compiler->rom_codes};
    g_array_append_val(budgets, glyphs);
}

static void map_tile(GString *map, guint code, const OsdTile *tile) {
    OSD_EACH (const char, meaning, tile->meanings)
        osd_character_map_append_line(map, code, meaning);
    if (tile->meanings->len == 0 && tile->index != 0)
        g_string_append_printf(map, "# %03x is part of a picture or of typeset text\n", code);
}

/* Codes go by use, so that what shows together mostly shares a bank. The blank is 0. */
static void fill_rom(OsdAllocation *self, const OsdJob *job, const GArray *usages, OsdBudget *plain,
                     OsdBudget *multicolour) {
    const OsdFontImage *layout = job->chip->font_image;
    guint8 *image = memset(g_malloc(layout->image_bytes), layout->fill, layout->image_bytes);
    GString *map =
        g_string_new("# The character map of font.rom: a code in hex, and its meaning.\n");
    const OsdTile *blank = osd_tile_set_blank(job->tiles);
    osd_rom_write_glyph(job->chip, image, plain->used++, blank->dots, FALSE);
    osd_character_map_append_line(map, 0, "U+0020");
    map_tile(map, 0, blank);
    for (guint i = 0; i < usages->len; i++) {
        const OsdTile *tile = g_array_index(usages, OsdUsage, i).tile;
        OsdBudget *budget = tile->multicolour && multicolour->available > 0 ? multicolour : plain;
        const guint code = budget->used + (budget == plain ? 0 : layout->first_colour_code);
        if (++budget->used > budget->available)
            continue;
        self->rom_codes[tile->index] = code;
        osd_rom_write_glyph(job->chip, image, code, tile->dots, tile->multicolour);
        map_tile(map, code, tile);
    }
    const OsdCompilerClass *compiler = job->chip->compiler;
    if (OSD_ABI_HAS(compiler, finish_rom) && compiler->finish_rom != NULL)
        compiler->finish_rom(image);
    self->rom = g_bytes_new_take(image, layout->image_bytes);
    self->character_map = g_string_free(map, FALSE);
}

static void make_rom(OsdAllocation *self, OsdJob *job, const OsdLayout *layout,
                     const GArray *usages, GArray *budgets) {
    const OsdFontImage *image = job->chip->font_image;
    OsdBudget plain = {.id = "glyphs",
                       .name = "Glyphs in the ROM",
                       .available = MIN(image->first_colour_code, job->chip->compiler->rom_codes)};
    OsdBudget multicolour = {.id = "colour-glyphs",
                             .name = "Multi-colour glyphs in the ROM",
                             .available = image->code_count - image->first_colour_code};
    fill_rom(self, job, usages, &plain, &multicolour);
    g_array_append_val(budgets, plain);
    if (multicolour.available > 0)
        g_array_append_val(budgets, multicolour);
    if (plain.used <= plain.available)
        return;
    g_autofree char *advice = osd_advise_on_glyphs(layout, self->sheets);
    osd_job_error(job, job->target->element,
                  "all screens and languages together need %u glyphs, but the ROM of %s holds %u%s",
                  plain.used, job->chip->id, plain.available, advice);
}

void osd_allocate_rom(OsdAllocation *self, OsdJob *job, const OsdLayout *layout, GArray *budgets) {
    const guint count = osd_tile_set_length(job->tiles);
    g_autoptr(GArray) usages = osd_count_usage(job, self->sheets);
    self->rom_codes = g_new0(guint, count);
    if (job->stock != NULL)
        use_stock(self, job, usages, budgets);
    else
        make_rom(self, job, layout, usages, budgets);
    g_autofree OsdLetter *letters = g_new0(OsdLetter, count);
    for (guint i = 0; i < count; i++)
        letters[i] =
            (OsdLetter){.tile = osd_tile_set_get(job->tiles, i), .code = self->rom_codes[i]};
    osd_allocation_spell(self, letters);
}
