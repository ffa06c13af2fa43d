#include "strings/osd-pseudo.h"

static gunichar accented(gunichar character) {
    static const char plain[] = "ACDEINOUYaceinouy";
    static const char marked[] = "ÅÇÐÉÎÑÖÜÝåçéîñöüý";
    const char *found = character < 0x80 ? strchr(plain, (int)character) : NULL;
    return found != NULL ? g_utf8_get_char(g_utf8_offset_to_pointer(marked, found - plain))
                         : character;
}

char *osd_pseudo_text(const char *text) {
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    g_return_val_if_fail(composed != NULL, NULL);
    GString *pseudo = g_string_new(NULL);
    for (const char *c = composed; *c != '\0'; c = g_utf8_next_char(c))
        g_string_append_unichar(pseudo, accented(g_utf8_get_char(c)));
    for (glong added = 0; added * 3 < g_utf8_strlen(composed, -1); added++)
        g_string_append_c(pseudo, '~');
    return g_string_free(pseudo, FALSE);
}
