/* From a source's name to the reader of its format. */
#include "base/osd-file.h"
#include "base/osd-text.h"
#include "font/osd-font-format.h"
#include "font/osd-glyph-list.h"

#include <gio/gio.h>
#include <stdlib.h>

#define MAX_FILE_BYTES (64 * OSD_MEBIBYTE)
#define BUILTIN_PREFIX "builtin:"
#define BUILTIN_FOLDER "/osdsmith/fonts/"
#define BUILTIN_SUFFIX ".osdfont"

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

GStrv osd_font_builtin_names(void) {
    GStrv names = g_resources_enumerate_children(BUILTIN_FOLDER, 0, NULL);
    if (names == NULL)
        return g_new0(char *, 1);
    for (char **name = names; *name != NULL; name++)
        (*name)[strlen(*name) - strlen(BUILTIN_SUFFIX)] = '\0';
    qsort(names, g_strv_length(names), sizeof *names, compare_names);
    return names;
}

static GBytes *read_builtin(const char *name, GError **error) {
    g_autofree char *path = g_strconcat(BUILTIN_FOLDER, name, BUILTIN_SUFFIX, NULL);
    GBytes *bytes = g_resources_lookup_data(path, 0, NULL);
    if (bytes == NULL) {
        g_auto(GStrv) names = osd_font_builtin_names();
        g_autofree char *list = g_strjoinv(", ", names);
        osd_fail(error, "there is no such built-in font; there are: %s", list);
    }
    return bytes;
}

/* The file itself, unless it is gzip. */
static GBytes *unpack(GBytes *file, GError **error) {
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(file, &size);
    if (size < 3 || memcmp(data, "\x1f\x8b\x08", 3) != 0)
        return g_bytes_ref(file);
    g_autoptr(GInputStream) packed = g_memory_input_stream_new_from_bytes(file);
    g_autoptr(GZlibDecompressor) gzip = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    g_autoptr(GInputStream) stream = g_converter_input_stream_new(packed, G_CONVERTER(gzip));
    g_autoptr(GByteArray) contents = g_byte_array_new();
    guint8 chunk[1 << 16];
    gssize count = 0;
    while (contents->len <= MAX_FILE_BYTES &&
           (count = g_input_stream_read(stream, chunk, sizeof chunk, NULL, NULL)) > 0)
        g_byte_array_append(contents, chunk, count);
    if (count == 0)
        return g_byte_array_free_to_bytes(g_steal_pointer(&contents));
    if (count < 0)
        osd_fail(error, "its gzip data is damaged, or cut short at offset %zu", size);
    else
        osd_fail(error, "unpacked, it is larger than the limit of %zu MiB",
                 MAX_FILE_BYTES / OSD_MEBIBYTE);
    return NULL;
}

static gboolean decode_text(OsdFontInput *input, GError **error) {
    if (input->text == NULL)
        input->text = osd_text_decode(input->bytes, error);
    if (input->text != NULL)
        g_strdelimit(input->text, "\x1a", ' '); /* DOS ends a file so. */
    return input->text != NULL;
}

static const OsdFontFormat *recognise(OsdFontInput *input) {
    for (const OsdFontFormat *const *format = osd_font_formats; *format != NULL; format++) {
        if ((*format)->is_text && !decode_text(input, NULL))
            return NULL;
        if ((*format)->recognise != NULL && (*format)->recognise(input))
            return *format;
    }
    return NULL;
}

static const OsdFontFormat *choose_format(OsdFontInput *input, GError **error) {
    const OsdFontFormat *found = recognise(input);
    if (found == NULL)
        osd_fail(error, "it is not a font of any known format");
    return found;
}

static void warn_of_repeats(const OsdFont *font, const OsdFontInput *input) {
    const GArray *codes = osd_font_repeated_codes(font);
    g_autoptr(OsdGlyphList) repeated = osd_glyph_list_new(font);
    for (guint i = 0; i < codes->len; i++)
        osd_glyph_list_add_code(repeated, g_array_index(codes, gunichar, i));
    osd_glyph_list_warn(repeated, input->diagnostics, input->path,
                        "several glyphs have the same code, and only the first keeps it");
}

static OsdFont *read_font(OsdFontInput *input, GError **error) {
    if (input->size == 0) {
        osd_fail(error, "the file is empty");
        return NULL;
    }
    const OsdFontFormat *format = choose_format(input, error);
    if (format == NULL || (format->is_text && !decode_text(input, error)))
        return NULL;
    OsdFont *font = format->read(input, error);
    if (font == NULL)
        return NULL;
    warn_of_repeats(font, input);
    if (input->request->chars != NULL)
        osd_font_prefer(font, input->request->chars);
    return font;
}

OsdFont *osd_font_parse(const char *path, GBytes *contents, const OsdFontRequest *request,
                        OsdDiagnostics *diagnostics, GError **error) {
    static const OsdFontRequest no_wishes;
    g_autoptr(GError) failure = NULL;
    g_autoptr(GBytes) bytes = unpack(contents, &failure);
    OsdFont *font = NULL;
    if (bytes != NULL) {
        OsdFontInput input = {
            .path = path,
            .bytes = bytes,
            .request = request != NULL ? request : &no_wishes,
            .diagnostics = diagnostics,
        };
        input.data = g_bytes_get_data(bytes, &input.size);
        font = read_font(&input, &failure);
        g_free(input.text);
    }
    if (font != NULL)
        return font;
    if (!g_error_matches(failure, OSD_ERROR, OSD_ERROR_USAGE))
        osd_error_locate(&failure, path, 0);
    g_propagate_error(error, g_steal_pointer(&failure));
    return NULL;
}

OsdFont *osd_font_load(const char *source, const OsdFontRequest *request,
                       OsdDiagnostics *diagnostics, GError **error) {
    g_autoptr(GBytes) contents = g_str_has_prefix(source, BUILTIN_PREFIX)
                                     ? read_builtin(source + strlen(BUILTIN_PREFIX), error)
                                     : osd_file_read(source, MAX_FILE_BYTES, error);
    if (contents == NULL) {
        osd_error_locate(error, source, 0);
        return NULL;
    }
    return osd_font_parse(source, contents, request, diagnostics, error);
}
