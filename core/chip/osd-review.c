#include "chip/osd-review.h"

#include "chip/osd-chip-host.h"

struct OsdReview {
    const OsdChip *chip;
    const char *path;
    guint line;
    OsdDiagnostics *diagnostics;
    GHashTable *given; /* The `what` of each warning. */
};

OsdReview *osd_review_new(const OsdChip *chip, const char *path, OsdDiagnostics *diagnostics) {
    OsdReview *self = g_new(OsdReview, 1);
    *self = (OsdReview){chip, path, 0, diagnostics,
                        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return self;
}

void osd_review_free(OsdReview *self) {
    g_hash_table_unref(self->given);
    g_free(self);
}

void osd_review_move_to(OsdReview *self, guint line) {
    self->line = line;
}

static gboolean is_new(OsdReview *self, const char *what) {
    return !g_hash_table_contains(self->given, what) &&
           g_hash_table_add(self->given, g_strdup(what));
}

void osd_review_forbid(OsdReview *self, gboolean happens, const char *what) {
    if (happens && is_new(self, what))
        osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_WARNING, self->path, self->line,
                            "%s, which the datasheet forbids", what);
}

void osd_review_assume(OsdReview *self, gboolean happens, const char *id, const char *what) {
    if (!happens || !is_new(self, what))
        return;
    const char *text = osd_chip_assumption(self->chip, id);
    g_return_if_fail(text != NULL);
    osd_diagnostics_add(self->diagnostics, OSD_SEVERITY_WARNING, self->path, self->line,
                        "%s, which rests on assumed ruling %s: %s", what, id, text);
}

static void review_field(OsdReview *self, const OsdRegister *reg, const OsdRegisterField *field) {
    g_autofree char *what = g_strdup_printf("%s of %s is set", field->name, reg->name);
    if (field->must_be_zero)
        osd_review_forbid(self, TRUE, what);
    else
        osd_review_assume(self, TRUE, field->assumed, what);
}

void osd_review_write(OsdReview *self, const OsdRegister *reg, guint8 byte) {
    if (reg->use == OSD_REGISTER_FORBIDDEN || reg->use == OSD_REGISTER_READ_ONLY) {
        g_autofree char *what =
            g_strdup_printf("the %s register %s is written",
                            reg->use == OSD_REGISTER_FORBIDDEN ? "test" : "read-only", reg->name);
        osd_review_forbid(self, TRUE, what);
    }
    for (const OsdRegisterField *field = reg->fields; field != NULL && field->name != NULL;
         field++) {
        if (byte & field->mask && (field->must_be_zero || field->assumed != NULL))
            review_field(self, reg, field);
    }
}

void osd_review_frame(OsdReview *self, const OsdEmulator *emulator) {
    const OsdRegisterMap *map = self->chip->registers;
    if (map != NULL && map->review_frame != NULL)
        map->review_frame(osd_emulator_state(emulator), osd_emulator_board(emulator), self);
}
