#include "inspect/osd-survey.h"

#include "base/osd-each.h"
#include "chip/osd-compiler.h"

const OsdInspectorClass *osd_chip_inspector(const OsdChip *chip) {
    return OSD_ABI_HAS(chip, inspector) ? chip->inspector : NULL;
}

static void part_free(OsdShownPart *self) {
    if (self->cell != NULL) {
        g_free((gpointer)self->cell->dots);
        g_free((gpointer)self->cell->colours);
        g_free((gpointer)self->cell->line_heights);
    }
    g_free(self->cell);
    g_free(self->window);
    g_free(self);
}

OsdSurvey *osd_survey_new_of_memory(const OsdEmulator *emulator) {
    OsdSurvey *self = g_new(OsdSurvey, 1);
    *self = (OsdSurvey){
        .chip = osd_emulator_chip(emulator),
        .parts = g_ptr_array_new_with_free_func((GDestroyNotify)part_free),
        .backdrop = OSD_NO_TINT,
        .remarks = g_ptr_array_new_with_free_func(g_free),
        .registers = g_array_new(FALSE, FALSE, sizeof(OsdRegisterValue)),
        .display_ram = g_array_new(FALSE, FALSE, sizeof(guint32)),
        .font_ram = g_ptr_array_new_with_free_func(g_free),
    };
    const OsdInspectorClass *inspector = osd_chip_inspector(self->chip);
    if (inspector != NULL)
        inspector->survey_memory(osd_emulator_state(emulator), self);
    return self;
}

OsdSurvey *osd_survey_new(const OsdEmulator *emulator) {
    OsdSurvey *self = osd_survey_new_of_memory(emulator);
    const OsdInspectorClass *inspector = osd_chip_inspector(self->chip);
    if (inspector != NULL)
        inspector->survey_picture(osd_emulator_state(emulator), osd_emulator_board(emulator), self);
    return self;
}

void osd_survey_free(OsdSurvey *self) {
    g_ptr_array_unref(self->parts);
    g_ptr_array_unref(self->remarks);
    g_array_unref(self->registers);
    g_array_unref(self->display_ram);
    g_ptr_array_unref(self->font_ram);
    g_free(self);
}

static OsdShownPart *add_part(OsdSurvey *self) {
    OsdShownPart *part = g_new0(OsdShownPart, 1);
    g_ptr_array_add(self->parts, part);
    return part;
}

void osd_survey_add_window(OsdSurvey *self, const OsdShownWindow *window) {
    add_part(self)->window = g_memdup2(window, sizeof *window);
}

void osd_survey_add_cell(OsdSurvey *self, const OsdShownCell *cell) {
    OsdShownCell *copy = add_part(self)->cell = g_memdup2(cell, sizeof *cell);
    copy->dots = g_memdup2(cell->dots, (gsize)cell->width * cell->height);
    copy->colours = g_memdup2(cell->colours, cell->colour_count * sizeof *cell->colours);
    copy->line_heights = g_memdup2(cell->line_heights, cell->height);
}

void osd_survey_set_backdrop(OsdSurvey *self, OsdTint backdrop) {
    self->backdrop = backdrop;
}

void osd_survey_remark(OsdSurvey *self, gboolean holds, const char *what) {
    if (holds && !g_ptr_array_find_with_equal_func(self->remarks, what, g_str_equal, NULL))
        g_ptr_array_add(self->remarks, g_strdup(what));
}

void osd_survey_add_register(OsdSurvey *self, const OsdAccess *access, guint8 value) {
    const OsdRegisterValue entry = {*access, value};
    g_array_append_val(self->registers, entry);
}

void osd_survey_add_registers(OsdSurvey *self, guint first, guint end, const guint8 *values) {
    for (guint address = first; address < end; address++) {
        const OsdRegister *reg = osd_register_find(self->chip->registers, address);
        if (reg != NULL && reg->use != OSD_REGISTER_READ_ONLY)
            osd_survey_add_register(self, &(OsdAccess){.address = address},
                                    values[address - first]);
    }
}

void osd_survey_add_word(OsdSurvey *self, guint32 word) {
    g_array_append_val(self->display_ram, word);
}

void osd_survey_add_glyph(OsdSurvey *self, guint code, const guint8 *dots) {
    const gsize count = (gsize)self->chip->cell_width * self->chip->cell_height;
    OsdRamGlyph *glyph = g_malloc(sizeof *glyph + count);
    glyph->code = code;
    memcpy(glyph->dots, dots, count);
    g_ptr_array_add(self->font_ram, glyph);
}

gboolean osd_shown_cell_has_ink(const OsdShownCell *cell) {
    for (gsize i = 0; cell->dots != NULL && i < (gsize)cell->width * cell->height; i++) {
        if (cell->dots[i] != 0)
            return TRUE;
    }
    return cell->underlined;
}

gboolean osd_shown_cell_is_empty(const OsdShownCell *cell) {
    return !osd_tint_shows(cell->paper) && !osd_shown_cell_has_ink(cell);
}

OsdRect osd_shown_part_extent(const OsdShownPart *part) {
    const OsdShownWindow *window = part->window;
    if (window == NULL)
        return part->cell->rect;
    return osd_rect_union(window->rect,
                          osd_rect_move(window->rect, window->shadow_right, window->shadow_down));
}

OsdRect osd_survey_extent(const OsdSurvey *self) {
    OsdRect all = {0};
    OSD_EACH (const OsdShownPart, part, self->parts) {
        if (part->window != NULL || !osd_shown_cell_is_empty(part->cell))
            all = osd_rect_union(all, osd_shown_part_extent(part));
    }
    return all;
}

gboolean osd_tint_equal(OsdTint a, OsdTint b) {
    if (!osd_tint_shows(a) || !osd_tint_shows(b))
        return osd_tint_shows(a) == osd_tint_shows(b);
    return a.rgb == b.rgb && a.video_share == b.video_share && a.mix == b.mix;
}

static void make_plain(OsdShownCell *cell, gboolean has_colour_glyphs) {
    guint8 *dots = (guint8 *)cell->dots;
    const gsize count = (gsize)cell->width * cell->height;
    guint8 only = 0;
    for (gsize i = 0; has_colour_glyphs && i < count; i++) {
        if (dots[i] != 0 && only != 0 && dots[i] != only)
            return;
        only = MAX(only, dots[i]);
    }
    cell->ink = only != 0 && only < cell->colour_count ? cell->colours[only] : cell->ink;
    for (gsize i = 0; i < count; i++)
        dots[i] = dots[i] != 0 && dots[i] < cell->colour_count &&
                  osd_tint_equal(cell->colours[dots[i]], cell->ink);
    g_free((gpointer)cell->colours);
    cell->colours = NULL;
    cell->colour_count = 0;
}

void osd_survey_make_glyphs_plain(OsdSurvey *self) {
    const OsdCompilerClass *compiler = self->chip->compiler;
    OSD_EACH (const OsdShownPart, part, self->parts) {
        if (part->cell != NULL && part->cell->colours != NULL && part->cell->dots != NULL)
            make_plain(part->cell, compiler != NULL && compiler->glyph_colours != NULL);
    }
}
