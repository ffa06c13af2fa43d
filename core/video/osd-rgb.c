#include "video/osd-rgb.h"

gboolean osd_rgb_parse(const char *text, OsdRgb *colour) {
    if (text[0] == '#')
        text++;
    else if (g_ascii_strncasecmp(text, "0x", 2) == 0)
        text += 2;
    if (strlen(text) != 6 || strspn(text, "0123456789abcdefABCDEF") != 6)
        return FALSE;
    *colour = (OsdRgb)g_ascii_strtoull(text, NULL, 16);
    return TRUE;
}

guint osd_rgb_distance(OsdRgb a, OsdRgb b) {
    if (a == OSD_CLEAR || b == OSD_CLEAR)
        return a == b ? 0 : G_MAXUINT;
    const int red = (int)osd_rgb_red(a) - (int)osd_rgb_red(b);
    const int green = (int)osd_rgb_green(a) - (int)osd_rgb_green(b);
    const int blue = (int)osd_rgb_blue(a) - (int)osd_rgb_blue(b);
    const int mixing = a >> 24 != b >> 24 ? 64 : 0;
    /* The eye is most sensitive to green and least to blue. */
    return 3 * red * red + 4 * green * green + 2 * blue * blue + mixing * mixing;
}

guint osd_rgb_nearest(OsdRgb colour, const OsdRgb *entries, guint count) {
    guint best = 0;
    for (guint i = 1; i < count; i++) {
        if (osd_rgb_distance(colour, entries[i]) < osd_rgb_distance(colour, entries[best]))
            best = i;
    }
    return best;
}
