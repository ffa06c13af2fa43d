#include "font/osd-charset.h"

#include "font/osd-glyph.h"

struct OsdCharset {
    GIConv converter;  /* NULL if the codes are Unicode already. */
    guint32 high_bits; /* What makes a code of the set into one of the converter's. */
};

/* X names that iconv does not know, by how they begin. */
static const struct {
    const char *prefix;
    const char *encoding;
    guint32 high_bits;
} aliases[] = {
    {"ISO10646", NULL, 0},
    {"UNICODE", NULL, 0},
    {"ISO646", NULL, 0},
    {"ASCII", NULL, 0},
    {"JISX0208", "EUC-JP", 0x8080},
    {"JISX0212", "EUC-JP", 0x8f8080},
    {"JISX0201", "SHIFT_JIS", 0},
    {"GB2312", "EUC-CN", 0x8080},
    {"KSC5601", "EUC-KR", 0x8080},
    {"KSX1001", "EUC-KR", 0x8080},
    {"BIG5", "BIG5", 0},
    {"GBK", "GBK", 0},
    {"TIS620", "TIS-620", 0},
    {"APPLE-ROMAN", "MACINTOSH", 0},
    {"MICROSOFT-ANSI", "CP1252", 0},
};

static OsdCharset *open_charset(const char *encoding, guint32 high_bits) {
    GIConv converter = encoding != NULL ? g_iconv_open("UTF-8", encoding) : NULL;
    if ((gintptr)converter == -1)
        return NULL;
    OsdCharset *self = g_new(OsdCharset, 1);
    *self = (OsdCharset){converter, high_bits};
    return self;
}

OsdCharset *osd_charset_new(const char *name) {
    g_autofree char *upper = g_ascii_strup(name, -1);
    for (gsize i = 0; i < G_N_ELEMENTS(aliases); i++) {
        if (g_str_has_prefix(upper, aliases[i].prefix))
            return open_charset(aliases[i].encoding, aliases[i].high_bits);
    }
    /* Fonts that call themselves Latin-1 often go on past it, in Unicode. */
    if (g_str_equal(upper, "ISO8859-1"))
        return open_charset(NULL, 0);
    const char *dash = strchr(upper, '-');
    if (dash == NULL || dash == upper || dash[1] == '\0')
        return NULL;
    /* "KOI8-R" whole, the second half of "IBM-CP437", the first of "CP866-0", or "IBM-437". */
    g_autofree char *registry = g_strndup(upper, dash - upper);
    g_autofree char *page = g_strconcat("CP", dash + 1, NULL);
    const char *const guesses[] = {upper, dash + 1, registry, page};
    OsdCharset *self = NULL;
    for (gsize i = 0; self == NULL && i < G_N_ELEMENTS(guesses); i++)
        self = open_charset(guesses[i], 0);
    return self;
}

void osd_charset_free(OsdCharset *self) {
    if (self->converter != NULL)
        g_iconv_close(self->converter);
    g_free(self);
}

gboolean osd_charset_to_unicode(const OsdCharset *self, guint32 code, gunichar *character) {
    *character = code;
    if (self->converter == NULL || code == 0)
        return code <= OSD_GLYPH_MAX_CODE;
    const guint32 whole = code > 0xff ? code | self->high_bits : code;
    const char bytes[] = {whole >> 24, whole >> 16, whole >> 8, whole};
    const guint length = (g_bit_storage(whole) + 7) / 8;
    g_iconv(self->converter, NULL, NULL, NULL, NULL);
    g_autofree char *text = g_convert_with_iconv(bytes + sizeof bytes - length, length,
                                                 self->converter, NULL, NULL, NULL);
    if (text == NULL || g_utf8_strlen(text, -1) != 1)
        return FALSE;
    *character = g_utf8_get_char(text);
    return TRUE;
}
