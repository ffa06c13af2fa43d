#include "chip/osd-stand-in.h"

#include "chip/osd-emulator.h"
#include "chip/osd-font-image.h"
#include "font/osd-font.h"

enum { DIGIT_WIDTH = 3, DIGIT_HEIGHT = 5, DIGIT_PITCH = DIGIT_WIDTH + 1 };

static void spell_code(guint code, guint width, guint height, guint8 *dots) {
    /* An octal digit for each line, from the top. */
    static const guint16 shapes[] = {075557, 026227, 071747, 071717, 055711, 074717,
                                     074757, 071122, 075757, 075717, 025755, 065656,
                                     034443, 065556, 074647, 074644};
    const guint digits = code > 0xff ? 3 : 2;
    const guint across = MIN(digits * DIGIT_PITCH - 1, width);
    const guint down = MIN(2 * DIGIT_HEIGHT, height);
    dots += (height - down) / 2 * width + (width - across) / 2;
    for (guint y = 0; y < down; y++) {
        for (guint x = 0; x < across; x++) {
            const guint shape = shapes[code >> 4 * (digits - 1 - x / DIGIT_PITCH) & 15];
            const guint line = shape >> DIGIT_WIDTH * (DIGIT_HEIGHT - 1 - y / 2) & 7;
            dots[y * width + x] = (line << x % DIGIT_PITCH & 4) != 0;
        }
    }
}

static void draw_glyph(const OsdChip *chip, const OsdFont *font, guint code, guint8 *dots) {
    const gsize count = chip->cell_width * chip->cell_height;
    const OsdGlyph *glyph = font != NULL && code <= '~' ? osd_font_find(font, code) : NULL;
    memset(dots, 0, count);
    if (glyph != NULL)
        osd_font_place(font, glyph, chip->cell_width, chip->cell_height, dots);
    else
        spell_code(code, chip->cell_width, chip->cell_height, dots);
    const OsdFontImage *layout = chip->font_image;
    if (code < layout->first_colour_code)
        return;
    const guint8 white = osd_rgb_nearest(OSD_FONT_INK, layout->colours, layout->colour_count);
    for (gsize i = 0; i < count; i++)
        dots[i] *= white;
}

GBytes *osd_stand_in_rom(const OsdChip *chip) {
    const OsdFontImage *layout = chip->font_image;
    if (layout == NULL || chip->emulator->fixed_glyphs == 0)
        return NULL;
    g_autoptr(OsdFont) font = osd_font_load("builtin:sans", NULL, NULL, NULL);
    guint8 *image = memset(g_malloc(layout->image_bytes), layout->fill, layout->image_bytes);
    g_autofree guint8 *dots = g_malloc_n(chip->cell_width, chip->cell_height);
    for (guint code = 1; code < chip->emulator->fixed_glyphs; code++) {
        draw_glyph(chip, font, code, dots);
        layout->write_glyph(image, code, dots);
    }
    return g_bytes_new_take(image, layout->image_bytes);
}
