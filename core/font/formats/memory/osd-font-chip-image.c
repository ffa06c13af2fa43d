/* A chip's font ROM or RAM, through its plugin's description. */
#include "font/formats/memory/osd-font-memory.h"

#include "base/osd-text.h"
#include "chip/osd-font-image.h"
#include "font/osd-font-fit.h"
#include "font/osd-font-loss.h"
#include "font/osd-font-slots.h"

static guint8 *new_image(const OsdFontImage *layout) {
    return memset(g_malloc(layout->image_bytes), layout->fill, layout->image_bytes);
}

/* `flip` is XORed into each address, to turn the bytes of every number round. */
static guint8 *copy_image(const OsdFontImage *layout, const OsdFontMemory *memory, guint flip) {
    guint8 *image = new_image(layout);
    for (gsize i = 0; i < MIN(memory->size, layout->image_bytes); i++)
        image[i] = (i ^ flip) < memory->size ? memory->data[i ^ flip] : layout->fill;
    return image;
}

/* Lists the glyphs that set bits which the chip does not draw, and counts them. */
static guint find_strays(const OsdChip *chip, const guint8 *image, guint count,
                         OsdGlyphList *strays) {
    const OsdFontImage *layout = chip->font_image;
    g_autofree guint8 *dots = g_malloc(chip->cell_width * chip->cell_height);
    g_autofree guint8 *redrawn = new_image(layout);
    guint found = 0;
    for (guint code = 0; code < count; code++) {
        layout->read_glyph(image, code, dots);
        layout->write_glyph(redrawn, code, dots);
        const gsize start = layout->offset_of(code);
        if (memcmp(image + start, redrawn + start, layout->offset_of(code + 1) - start) == 0)
            continue;
        found++;
        if (strays != NULL)
            osd_glyph_list_add_code(strays, code);
    }
    return found;
}

/* Compilers differ in their byte order, so a C table of words has the one that suits the chip. */
static guint8 *load_image(const OsdChip *chip, const OsdFontMemory *memory, guint count) {
    g_autofree guint8 *high_first = copy_image(chip->font_image, memory, 0);
    if (memory->element_bytes == 1)
        return g_steal_pointer(&high_first);
    g_autofree guint8 *low_first = copy_image(chip->font_image, memory, memory->element_bytes - 1);
    if (find_strays(chip, low_first, count, NULL) < find_strays(chip, high_first, count, NULL))
        return g_steal_pointer(&low_first);
    return g_steal_pointer(&high_first);
}

/* The offset of the first byte that is not the image's fill, or the size. */
static gsize find_data(const OsdFontMemory *memory, const OsdFontImage *layout) {
    gsize at = 0;
    while (at < memory->size && memory->data[at] == layout->fill)
        at++;
    return at;
}

static gboolean count_glyphs(const OsdFontMemory *memory, const OsdFontInput *input,
                             const OsdChip *chip, guint *count, GError **error) {
    const OsdFontImage *layout = chip->font_image;
    const gsize start = find_data(memory, layout);
    if (start >= layout->image_bytes && start < memory->size)
        return osd_fail(
            error,
            "the %zu bytes of an image are all blank, and data begins only at 0x%" G_GINT64_MODIFIER
            "X: give --offset",
            layout->image_bytes, input->request->offset + start);
    guint whole = 0;
    while (whole < layout->code_count && layout->offset_of(whole + 1) <= memory->size)
        whole++;
    *count = input->request->count;
    if (*count > 0)
        return osd_font_memory_check_count(input, whole, error);
    const gsize left = memory->size - layout->offset_of(whole);
    if (whole < layout->code_count) {
        *count = whole + (left > 0);
        return osd_font_memory_check_end(memory, input, whole, left,
                                         layout->offset_of(whole + 1) - layout->offset_of(whole),
                                         error);
    }
    *count = whole;
    if (memory->size > layout->image_bytes)
        osd_diagnostics_add(input->diagnostics,
                            input->request->offset > 0 ? OSD_SEVERITY_NOTE : OSD_SEVERITY_WARNING,
                            input->path, memory->line,
                            "the %s has %u glyphs, and the %zu bytes after them are not read",
                            chip->name, whole, left);
    return TRUE;
}

/* The font has colours only if a multi-colour glyph has ink. */
static void translate_dots(OsdFont *font, const OsdFontImage *layout, guint code, OsdGlyph *glyph) {
    for (guint i = 0; code >= layout->first_colour_code && i < glyph->width * glyph->height; i++) {
        if (glyph->dots[i] == 0)
            continue;
        osd_font_add_colour(font, OSD_FONT_INK);
        glyph->dots[i] = osd_font_add_colour(font, layout->colours[glyph->dots[i]]);
    }
}

static OsdFont *read_through(const OsdFontFormat *format, const OsdFontMemory *memory,
                             const OsdFontInput *input, const OsdChip *chip, GError **error) {
    const gsize glyph_bytes = chip->font_image->offset_of(1);
    const guint whole = memory->size / glyph_bytes;
    const guint count = input->request->count;
    if (!osd_font_memory_check_count(input, whole, error) ||
        (count == 0 && !osd_font_memory_check_end(memory, input, whole, memory->size % glyph_bytes,
                                                  glyph_bytes, error)))
        return NULL;
    g_autoptr(GBytes) file =
        format->from_image(memory->data, count > 0 ? count * glyph_bytes : memory->size);
    g_autofree char *text = osd_text_decode(file, NULL);
    return format->read(&(OsdFontInput){.path = input->path, .text = text}, error);
}

static char *describe(const OsdFontMemory *memory, const OsdChip *chip) {
    return g_strdup_printf("%s, %zu bytes, for the %s", memory->origin, memory->size, chip->name);
}

OsdFont *osd_font_chip_image_read(const OsdFontMemory *memory, const OsdFontInput *input,
                                  const OsdChip *chip, GError **error) {
    const OsdFontFormat *format = osd_font_format_of_chip(chip);
    if (format != NULL) {
        OsdFont *font = read_through(format, memory, input, chip, error);
        if (font != NULL) {
            g_free(font->origin);
            font->origin = describe(memory, chip);
        }
        return font;
    }
    guint count = 0;
    if (!count_glyphs(memory, input, chip, &count, error))
        return NULL;
    g_autofree guint8 *image = load_image(chip, memory, count);
    g_autoptr(OsdFont) font = osd_font_new(chip->cell_width, chip->cell_height);
    font->numbered = TRUE;
    font->origin = describe(memory, chip);
    for (guint code = 0; code < count; code++) {
        OsdGlyph *glyph = osd_glyph_new(osd_font_cell(font), font->width);
        osd_glyph_add_code(glyph, code);
        chip->font_image->read_glyph(image, code, glyph->dots);
        translate_dots(font, chip->font_image, code, glyph);
        if (!osd_font_add(font, glyph, error))
            return NULL;
    }
    g_autoptr(OsdGlyphList) strays = osd_glyph_list_new(font);
    find_strays(chip, image, count, strays);
    osd_glyph_list_warn(strays, input->diagnostics, input->path,
                        "these glyphs set bits that the %s does not draw, which are left out",
                        chip->name);
    return g_steal_pointer(&font);
}

/* A dot that is nearest to black is left clear, unless it is ink. FALSE if a colour changes. */
static gboolean draw_in_colour(const OsdFont *font, const OsdGlyph *glyph,
                               const OsdFontImage *layout, guint8 *dots) {
    gboolean same = TRUE;
    for (guint i = 0; i < glyph->width * glyph->height; i++) {
        const OsdRgb colour = osd_font_colour(font, glyph->dots[i]);
        dots[i] = osd_rgb_nearest(colour, layout->colours, layout->colour_count);
        const OsdRgb shown = layout->colours[dots[i]];
        if (shown != colour && !osd_font_is_ink(font, glyph->dots[i]) &&
            osd_rgb_distance(colour, 0) < osd_rgb_distance(colour, shown))
            dots[i] = 0;
        same &= shown == colour;
    }
    return same;
}

/* It may be longer than the chip's, for a larger part of the same family. */
static GBytes *write_through(const OsdFontFormat *format, const OsdFont *font,
                             const OsdFontOutput *output, guint *used, GError **error) {
    const OsdFontImage *layout = output->chip->font_image;
    g_autoptr(GBytes) file = format->write(font, output, error);
    if (file == NULL)
        return NULL;
    g_autofree char *text = osd_text_decode(file, NULL);
    GByteArray *image =
        g_bytes_unref_to_array(format->to_image(&(OsdFontInput){.text = text}, NULL));
    *used = image->len / layout->offset_of(1);
    while (image->len % layout->image_bytes != 0)
        g_byte_array_append(image, &layout->fill, 1);
    return g_byte_array_free_to_bytes(image);
}

GBytes *osd_font_chip_image_write(const OsdFont *font, const OsdFontOutput *output, guint *used,
                                  GError **error) {
    const OsdChip *chip = output->chip;
    const OsdFontFormat *format = osd_font_format_of_chip(chip);
    if (format != NULL)
        return write_through(format, font, output, used, error);
    const OsdFontImage *layout = chip->font_image;
    g_autoptr(OsdFont) cells = osd_font_fit_singly(font, chip->cell_width, chip->cell_height,
                                                   output->path, output->diagnostics, error);
    if (cells == NULL)
        return NULL;
    osd_font_report_loss(font, output, "an image",
                         OSD_LOSES_SEQUENCES | OSD_LOSES_NAMES | OSD_LOSES_SPARE_BYTES);
    g_autoptr(GArray) slots =
        osd_font_assign_slots(cells, layout->code_count, layout->first_colour_code, output);
    g_autoptr(OsdGlyphList) ink_only = osd_glyph_list_new(cells);
    g_autoptr(OsdGlyphList) recoloured = osd_glyph_list_new(cells);
    g_autoptr(OsdGlyph) drawn = osd_glyph_new(osd_font_cell(cells), 0);
    guint8 *image = new_image(layout);
    for (guint code = 0; code < slots->len; code++) {
        const guint position = g_array_index(slots, guint, code);
        if (position == OSD_SLOT_EMPTY)
            continue;
        const OsdGlyph *glyph = osd_font_get(cells, position);
        const gboolean plain = code < layout->first_colour_code;
        if (plain ? !osd_font_draw_ink(cells, glyph, drawn->dots)
                  : !draw_in_colour(cells, glyph, layout, drawn->dots))
            osd_glyph_list_add(plain ? ink_only : recoloured, position);
        if (code == 0 && layout->clears_to_code_0 && osd_glyph_dot_box(drawn).height > 0)
            osd_font_report_inked_first(output);
        layout->write_glyph(image, code, drawn->dots);
    }
    g_autofree char *title =
        layout->first_colour_code < layout->code_count
            ? g_strdup_printf("below code %u the %s", layout->first_colour_code, chip->name)
            : g_strdup_printf("a glyph of the %s", chip->name);
    osd_font_report_ink_only(ink_only, output, title);
    osd_glyph_list_warn(recoloured, output->diagnostics, output->path,
                        "these glyphs get the nearest of the %s's colours", chip->name);
    *used = slots->len;
    return g_bytes_new_take(image, layout->image_bytes);
}
