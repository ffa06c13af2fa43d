#include "font/osd-image-file.h"

#include "base/osd-file.h"
#include "base/osd-text.h"
#include "font/osd-font-format.h"
#include "font/osd-ihex.h"

GBytes *osd_image_file_decode(const char *path, GBytes *file, guint8 fill, GError **error) {
    if (osd_ihex_recognise(file))
        return osd_ihex_read(path, file, fill, error);
    g_autofree char *text = osd_text_decode(file, NULL);
    const OsdFontInput input = {.path = path, .text = text};
    for (const OsdFontFormat *const *format = osd_font_formats; *format != NULL; format++) {
        if (text != NULL && (*format)->to_image != NULL && (*format)->recognise(&input))
            return (*format)->to_image(&input, error);
    }
    return g_bytes_ref(file);
}

GBytes *osd_image_file_read(const char *path, guint8 fill, GError **error) {
    g_autoptr(GBytes) file = osd_file_read(path, OSD_IHEX_MAX_IMAGE_BYTES, error);
    if (file != NULL)
        return osd_image_file_decode(path, file, fill, error);
    osd_error_locate(error, path, 0);
    return NULL;
}

GBytes *osd_image_file_encode(const OsdChip *chip, GBytes *image, const char **extension) {
    const OsdFontFormat *format = osd_font_format_of_chip(chip);
    if (format == NULL)
        return NULL;
    *extension = format->id;
    return format->from_image(g_bytes_get_data(image, NULL), g_bytes_get_size(image));
}
