#include "picture/osd-picture-svg.h"

#include "base/osd-text.h"

/* The first group of the first match outside comments. */
static char *find(GBytes *contents, const char *pattern) {
    g_autofree char *text = osd_text_decode(contents, NULL);
    g_autofree char *whole = g_strconcat("<!--.*?(?:-->|$)(*SKIP)(*FAIL)|", pattern, NULL);
    g_autoptr(GRegex) regex = g_regex_new(whole, G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return text != NULL && g_regex_match(regex, text, 0, &match) ? g_match_info_fetch(match, 1)
                                                                 : NULL;
}

GBytes *osd_svg_find_start(GBytes *contents) {
    g_autofree char *root = find(contents, "<(?:\\w+:)?(svg)\\b");
    if (root == NULL)
        return NULL;
    gsize size = 0;
    const char *data = g_bytes_get_data(contents, &size);
    gsize start = 0;
    while (start + 1 < size && g_ascii_isspace(data[start]) && data[start + 1] != '\0')
        start++;
    return g_bytes_new_from_bytes(contents, start, size - start);
}

char *osd_svg_find_link(GBytes *contents) {
    return find(contents, "<(?:\\w+:)?(?:image|use|feImage|include)\\s[^<>]*?\\bhref\\s*=\\s*"
                          "[\"']\\s*+((?!#|data:)[^\"']{1,200})");
}

gboolean osd_svg_has_text(GBytes *contents) {
    g_autofree char *tag = find(contents, "<(?:\\w+:)?(text)[\\s>]");
    return tag != NULL;
}
