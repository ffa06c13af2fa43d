#include "video/osd-panel.h"

#include "base/osd-error.h"

static const OsdPanel panels[] = {
    {"vga", "VESA VGA", {25175, {640, 656, 752, 800, FALSE}, {480, 490, 492, 525, FALSE}}},
    {"svga", "VESA SVGA", {40000, {800, 840, 968, 1056, TRUE}, {600, 601, 605, 628, TRUE}}},
    {"xga", "VESA XGA", {65000, {1024, 1048, 1184, 1344, FALSE}, {768, 771, 777, 806, FALSE}}},
    {"sxga", "VESA SXGA", {108000, {1280, 1328, 1440, 1688, TRUE}, {1024, 1025, 1028, 1066, TRUE}}},
    /* Its datasheet gives VESA's clock and totals. The syncs are assumed to be VESA's too. */
    {"ht17e12-200",
     "HT17E12-200, 17-inch TFT",
     {108000, {1280, 1328, 1440, 1688, TRUE}, {1024, 1025, 1028, 1066, TRUE}}},
};

guint osd_panel_count(void) {
    return G_N_ELEMENTS(panels);
}

const OsdPanel *osd_panel_get(guint index) {
    g_return_val_if_fail(index < osd_panel_count(), NULL);
    return &panels[index];
}

const OsdPanel *osd_panel_find(const char *id, GError **error) {
    g_autoptr(GString) ids = g_string_new(NULL);
    for (guint i = 0; i < osd_panel_count(); i++) {
        if (g_ascii_strcasecmp(panels[i].id, id) == 0)
            return &panels[i];
        g_string_append_printf(ids, "%s%s", i > 0 ? ", " : "", panels[i].id);
    }
    osd_fail(error, "there is no panel '%s' (there are: %s)", id, ids->str);
    return NULL;
}
