/* Also the two formats that are memory and nothing else: raw images and Intel HEX. */
#include "font/formats/memory/osd-font-memory.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"
#include "font/osd-ihex.h"

gboolean osd_font_memory_seek(OsdFontMemory *self, const OsdFontInput *input, GError **error) {
    const guint64 offset = input->request->offset;
    if (offset >= self->size)
        return osd_fail(error, "offset %" G_GUINT64_FORMAT " is past the end of its %zu bytes",
                        offset, self->size);
    self->data += offset;
    self->size -= offset;
    return TRUE;
}

gboolean osd_font_memory_check_end(const OsdFontMemory *self, const OsdFontInput *input,
                                   guint glyph, gsize left, gsize glyph_bytes, GError **error) {
    if (left == 0)
        return TRUE;
    g_autofree char *cause = g_strdup_printf(
        "%s ends at offset %" G_GUINT64_FORMAT ", where glyph %u has %zu of its %zu bytes",
        self->is_table ? "the table" : "the image", input->request->offset + self->size, glyph,
        left, glyph_bytes);
    if (self->is_table)
        return osd_fail(error, "%s: it is cut short, or needs another --cell or --from", cause);
    osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                        "%s; the rest is blank", cause);
    return TRUE;
}

gboolean osd_font_memory_check_count(const OsdFontInput *input, gsize available, GError **error) {
    return input->request->count <= available ||
           osd_fail(error, "it holds %zu whole glyphs, not %u", available, input->request->count);
}

OsdFont *osd_font_memory_read(const OsdFontMemory *self, const OsdFontInput *input,
                              GError **error) {
    OsdFont *font = input->chip != NULL ? osd_font_chip_image_read(self, input, input->chip, error)
                                        : osd_font_plain_image_read(self, input, error);
    if (font == NULL)
        osd_error_locate(error, input->path, self->line);
    return font;
}

/* The one chip whose whole image has that size, or NULL. */
static const OsdChip *chip_of_size(gsize size) {
    const OsdChip *found = NULL;
    guint count = 0;
    for (guint i = 0; i < osd_chip_count(); i++) {
        const OsdChip *chip = osd_chip_get(i);
        if (chip->font_image != NULL && chip->font_image->image_bytes == size) {
            found = chip;
            count++;
        }
    }
    return count == 1 ? found : NULL;
}

static OsdFont *read_image(const OsdFontMemory *memory, const OsdFontInput *input, GError **error) {
    const OsdFontRequest *request = input->request;
    const gboolean says_nothing = request->format == NULL && request->glyph_width == 0 &&
                                  request->offset == 0 && request->layout == OSD_BIT_LAYOUT_AUTO;
    const OsdChip *chip = says_nothing ? chip_of_size(memory->size) : NULL;
    if (chip == NULL || (request->cell_width > 0 && (request->cell_width != chip->cell_width ||
                                                     request->cell_height != chip->cell_height)))
        return osd_font_memory_read(memory, input, error);
    osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                        "by its size it is taken for an image of the %s; if it is not, give --from",
                        chip->name);
    return osd_font_chip_image_read(memory, input, chip, error);
}

static OsdFont *read_raw(const OsdFontInput *input, GError **error) {
    OsdFontMemory memory = {input->data, input->size, "raw image", .element_bytes = 1};
    return osd_font_memory_seek(&memory, input, error) ? read_image(&memory, input, error) : NULL;
}

static GBytes *write_raw(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    return osd_font_chip_image_write(font, output, &(guint){0}, error);
}

const OsdFontFormat osd_font_format_raw = {
    .id = "raw",
    .title = "a raw image",
    .extensions = ".rom .bin .raw ",
    .holds_image = TRUE,
    .read = read_raw,
    .write = write_raw,
};

static gboolean recognise_ihex(const OsdFontInput *input) {
    return osd_ihex_recognise(input->bytes);
}

static OsdFont *read_ihex(const OsdFontInput *input, GError **error) {
    const guint8 fill = input->chip != NULL ? input->chip->font_image->fill : 0;
    const guint64 offset = input->request->offset;
    g_autoptr(GBytes) image = osd_ihex_read_from(input->path, input->bytes, offset, fill, error);
    if (image == NULL)
        return NULL;
    OsdFontMemory memory = {.origin = "Intel HEX", .element_bytes = 1};
    memory.data = g_bytes_get_data(image, &memory.size);
    if (memory.size > 0)
        return read_image(&memory, input, error);
    osd_fail(error, "no record has data at or past offset %" G_GUINT64_FORMAT, offset);
    return NULL;
}

static GBytes *write_ihex(const OsdFont *font, const OsdFontOutput *output, GError **error) {
    g_autoptr(GBytes) image = write_raw(font, output, error);
    return image != NULL ? osd_ihex_write(image) : NULL;
}

const OsdFontFormat osd_font_format_ihex = {
    .id = "ihex",
    .title = "Intel HEX",
    .extensions = ".ihex .ihx .h86 ",
    .is_text = TRUE,
    .holds_image = TRUE,
    .recognise = recognise_ihex,
    .read = read_ihex,
    .write = write_ihex,
};
