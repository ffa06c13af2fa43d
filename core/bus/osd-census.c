#include "bus/osd-census.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-emulator.h"
#include "video/panel/osd-panel.h"

void osd_census_add(OsdCensus *self, const OsdTransfer *transfer) {
    if (osd_transfer_has_address(transfer))
        self->i2c[transfer->address]++;
    else if (transfer->kind == OSD_TRANSFER_SPI)
        self->spi++;
}

char *osd_census_to_text(const OsdCensus *self) {
    GString *text = g_string_new(NULL);
    for (guint address = 0; address <= OSD_I2C_ADDRESS_MAX; address++) {
        if (self->i2c[address] > 0)
            g_string_append_printf(text, "%s%" G_GUINT64_FORMAT " to %02x",
                                   text->len > 0 ? ", " : "", self->i2c[address], address);
    }
    if (self->spi > 0)
        g_string_append_printf(text, "%s%" G_GUINT64_FORMAT " on SPI", text->len > 0 ? ", " : "",
                               self->spi);
    return g_string_free(text, FALSE);
}

gboolean osd_chip_answers_at(const OsdChip *chip, guint8 address) {
    g_autoptr(OsdEmulator) emulator = osd_emulator_new(chip, &osd_panel_get(0)->modeline, NULL);
    return osd_emulator_start(emulator, OSD_TRANSFER_I2C_WRITE, address);
}

static gboolean is_addressed(const OsdCensus *self, const OsdChip *chip) {
    for (guint address = 0; address <= OSD_I2C_ADDRESS_MAX; address++) {
        if (self->i2c[address] > 0 && osd_chip_answers_at(chip, address))
            return TRUE;
    }
    return FALSE;
}

const OsdChip *osd_census_only_chip(const OsdCensus *self) {
    const OsdChip *found = NULL;
    for (guint i = 0; i < osd_chip_count(); i++) {
        if (!is_addressed(self, osd_chip_get(i)))
            continue;
        if (found != NULL)
            return NULL;
        found = osd_chip_get(i);
    }
    return found;
}

char *osd_census_advice(const OsdCensus *self, const OsdChip *tried) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < osd_chip_count(); i++) {
        const OsdChip *chip = osd_chip_get(i);
        if (chip != tried && ((self->spi > 0 && chip->has_spi) || is_addressed(self, chip)))
            g_string_append_printf(text, "%s%s", text->len > 0 ? " or " : "; try --chip ",
                                   chip->id);
    }
    return g_string_free(text, FALSE);
}
