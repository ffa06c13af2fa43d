#include "layout/osd-job.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-compiler.h"

static int find_stock_blank(const OsdJob *self) {
    if (self->stock == NULL)
        return OSD_TILE_NO_CODE;
    const int code = osd_stock_rom_find_blank(self->stock);
    if (code == OSD_TILE_NO_CODE && self->chip->compiler->space_code == 0)
        osd_job_error(self, self->target->rom, "the ROM has no blank glyph for the empty cells");
    return code != OSD_TILE_NO_CODE ? code : (int)self->chip->compiler->space_code;
}

OsdJob *osd_job_new(const OsdProject *project, const OsdTarget *target,
                    const OsdJobOptions *options, OsdDiagnostics *diagnostics) {
    g_autoptr(GError) error = NULL;
    const OsdChip *chip = osd_chip_find(target->chip, &error);
    if (chip == NULL || chip->compiler == NULL) {
        osd_project_report(project, diagnostics, OSD_SEVERITY_ERROR, target->element, "%s",
                           chip == NULL ? error->message : "this chip's plugin has no compiler");
        return NULL;
    }
    osd_project_check_pins(project, target, diagnostics);
    OsdJob *self = g_new(OsdJob, 1);
    *self = (OsdJob){
        .project = project,
        .target = target,
        .chip = chip,
        .pseudo = options != NULL && options->pseudo,
        .diagnostics = diagnostics,
        .stock =
            target->rom != NULL ? osd_stock_rom_load(project, target, chip, diagnostics) : NULL,
        .texts = g_string_chunk_new(4096),
    };
    self->display = osd_display_new(project, target, chip, options != NULL ? options->panel : NULL,
                                    diagnostics);
    self->modeline = self->display->modeline;
    self->tiles = osd_tile_set_new(osd_job_cell_dots(self), find_stock_blank(self));
    return self;
}

void osd_job_free(OsdJob *self) {
    g_clear_pointer(&self->stock, osd_stock_rom_free);
    osd_display_free(self->display);
    g_string_chunk_free(self->texts);
    osd_tile_set_free(self->tiles);
    g_free(self);
}

static const OsdTile *intern(OsdJob *self, const guint8 *dots, gboolean multicolour, int stock_code,
                             const char *meaning) {
    const gsize count = osd_job_cell_dots(self);
    if (!multicolour && osd_dots_are_blank(dots, count))
        stock_code = osd_tile_set_blank(self->tiles)->stock_code;
    const OsdTile model = {.dots = (guint8 *)dots,
                           .dot_count = count,
                           .multicolour = multicolour,
                           .stock_code = stock_code};
    return osd_tile_set_intern(self->tiles, &model, meaning);
}

const OsdTile *osd_job_named_tile(OsdJob *self, const char *meaning, const guint8 *dots) {
    if (self->stock == NULL)
        return dots != NULL ? intern(self, dots, FALSE, OSD_TILE_NO_CODE, meaning) : NULL;
    const int code = osd_stock_rom_find_meaning(self->stock, meaning, dots);
    if (code == OSD_TILE_NO_CODE)
        return dots != NULL ? osd_job_tile(self, dots, FALSE) : NULL;
    g_autofree guint8 *own = g_malloc(osd_job_cell_dots(self));
    osd_stock_rom_read(self->stock, code, own);
    return intern(self, own, FALSE, code, meaning);
}

const OsdTile *osd_job_tile(OsdJob *self, const guint8 *dots, gboolean multicolour) {
    if (self->stock == NULL || (!multicolour && osd_dots_are_blank(dots, osd_job_cell_dots(self))))
        return intern(self, dots, multicolour, OSD_TILE_NO_CODE, NULL);
    const int code = osd_stock_rom_find_dots(self->stock, dots, multicolour);
    return code != OSD_TILE_NO_CODE ? intern(self, dots, multicolour, code, NULL) : NULL;
}

const OsdTile *osd_job_stock_tile(OsdJob *self, guint code) {
    if (self->stock == NULL || code >= self->chip->compiler->rom_codes)
        return NULL;
    g_autofree guint8 *dots = g_malloc(osd_job_cell_dots(self));
    osd_stock_rom_read(self->stock, code, dots);
    return intern(self, dots, FALSE, (int)code, NULL);
}
