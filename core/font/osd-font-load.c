/* From a source's name to the reader of its format. */
#include "base/osd-resources.h"
#include "base/osd-text.h"
#include "font/osd-font-format.h"
#include "font/osd-font-select.h"
#include "font/osd-glyph-list.h"

#define BUILTIN_PREFIX "builtin:"
#define BUILTIN_FOLDER "/osdsmith/fonts/"
#define BUILTIN_SUFFIX ".osdfont"

GStrv osd_font_builtin_names(void) {
    return osd_resource_names(BUILTIN_FOLDER, BUILTIN_SUFFIX);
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
    while (contents->len <= OSD_FONT_MAX_FILE_BYTES &&
           (count = g_input_stream_read(stream, chunk, sizeof chunk, NULL, NULL)) > 0)
        g_byte_array_append(contents, chunk, count);
    if (count == 0)
        return g_byte_array_free_to_bytes(g_steal_pointer(&contents));
    if (count < 0)
        osd_fail(error, "its gzip data is damaged, or cut short at offset %zu", size);
    else
        osd_fail(error, "unpacked, it is larger than the limit of %zu MiB",
                 OSD_FONT_MAX_FILE_BYTES / OSD_MEBIBYTE);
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
    /* A C file may hold assembler in its comments. */
    const OsdFontFormat *c = &osd_font_format_c;
    if (osd_font_format_of_path(input->path) == c && decode_text(input, NULL) &&
        c->recognise(input))
        return c;
    for (const OsdFontFormat *const *format = osd_font_formats; *format != NULL; format++) {
        if ((*format)->is_text && !decode_text(input, NULL))
            return NULL;
        if ((*format)->recognise != NULL && (*format)->recognise(input))
            return *format;
    }
    return NULL;
}

/* What a file that is no font may be instead, for a message. */
static const char *describe_stranger(const OsdFontInput *input) {
    if (osd_font_input_starts_with(input, "PK\3\4", 4))
        return ", but a ZIP archive";
    if (input->text != NULL && osd_font_input_matches(input, "\\A\\s*<(!doctype html|html)"))
        return ", but a web page";
    if (input->text != NULL && osd_font_input_matches(input, "\\Aversion https://git-lfs"))
        return ", but a Git LFS pointer";
    return "";
}

/* Memory may begin with any bytes, so only a binary font that reads whole is taken for one. */
static gboolean is_surely(const OsdFontFormat *format, const OsdFontInput *input) {
    if (format->is_text)
        return TRUE;
    OsdFontInput trial = *input;
    trial.request = &(OsdFontRequest){.chars = "A"};
    trial.diagnostics = NULL;
    g_autoptr(OsdFont) font = format->read(&trial, NULL);
    return font != NULL || format == &osd_font_format_sheet;
}

static const OsdFontFormat *choose_for_chip(OsdFontInput *input, const OsdFontFormat *found,
                                            GError **error) {
    input->chip = osd_font_format_find_chip(input->request->format, FALSE, error);
    if (input->chip == NULL)
        return NULL;
    if (found != NULL && (found->holds_image || found == osd_font_format_of_chip(input->chip)))
        return found;
    if (found != NULL && is_surely(found, input)) {
        osd_fail(error, "it is %s, not an image of the %s's font", found->title, input->chip->name);
        return NULL;
    }
    const OsdFontFormat *named = osd_font_format_of_path(input->path);
    const gboolean named_as_text = named != NULL && named->is_text && input->text != NULL;
    if (!named_as_text && *describe_stranger(input) == '\0')
        return &osd_font_format_raw;
    osd_fail(error, "it is not Intel HEX, a table or an image%s", describe_stranger(input));
    return NULL;
}

static const OsdFontFormat *choose_by_name(const OsdFontInput *input, GError **error) {
    const OsdFontFormat *named = osd_font_format_of_path(input->path);
    const char *stranger = describe_stranger(input);
    /* These readers can tell which line is at fault. */
    if (named == &osd_font_format_unifont && input->text != NULL &&
        osd_font_input_matches(input, "\\A\\s*:"))
        return &osd_font_format_ihex;
    if (*stranger == '\0' && named != NULL &&
        (named->holds_image || named == &osd_font_format_mcm || named == &osd_font_format_unifont))
        return named;
    if (*stranger == '\0' && named == NULL && input->text == NULL && input->request->offset > 0)
        return &osd_font_format_raw;
    if (named != NULL)
        osd_fail(error, "it is not %s, as its name says, or a font of any other known format%s",
                 named->title, stranger);
    else
        osd_fail(error, "it is not a font of any known format%s",
                 *stranger != '\0' ? stranger : "; for a ROM image, give --from and its chip");
    return NULL;
}

static const OsdFontFormat *choose_format(OsdFontInput *input, GError **error) {
    const char *id = input->request->format;
    const OsdFontFormat *asked = id != NULL ? osd_font_format_find(id) : NULL;
    if (asked == &osd_font_format_raw)
        return asked;
    const OsdFontFormat *found = recognise(input);
    if (id != NULL && asked == NULL)
        return choose_for_chip(input, found, error);
    /* "hex" is the extension of two formats. */
    const OsdFontFormat *named = asked != NULL ? asked : osd_font_format_of_path(input->path);
    if (found != NULL &&
        (found == named || (named == &osd_font_format_unifont && found == &osd_font_format_ihex)))
        return found;
    if (asked != NULL && found == NULL && asked->is_text)
        return asked;
    if (asked != NULL) {
        osd_fail(error, "it is %s%snot %s", found != NULL ? found->title : "",
                 found != NULL ? ", " : "", asked->title);
        return NULL;
    }
    if (found == NULL || (named == &osd_font_format_raw && !is_surely(found, input)))
        return choose_by_name(input, error);
    if (named != NULL)
        osd_diagnostics_add(input->diagnostics, OSD_SEVERITY_WARNING, input->path, 0,
                            "it is named as %s, but is %s, and is read as that", named->title,
                            found->title);
    return found;
}

static gboolean check_request(const OsdFontFormat *format, const OsdFontRequest *request,
                              GError **error) {
    return format->holds_image || (request->offset == 0 && request->count == 0) ||
           osd_fail(error, "it is %s, and an offset or a count is for tables and images",
                    format->title);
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
    if (format == NULL || !check_request(format, input->request, error) ||
        (format->is_text && !decode_text(input, error)))
        return NULL;
    g_autoptr(OsdFont) as_read = format->read(input, error);
    OsdFont *font = as_read != NULL ? osd_font_relabel(as_read, input->request, error) : NULL;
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
                                     : osd_file_read(source, OSD_FONT_MAX_FILE_BYTES, error);
    if (contents == NULL) {
        osd_error_locate(error, source, 0);
        return NULL;
    }
    return osd_font_parse(source, contents, request, diagnostics, error);
}
