/* What the screen shows, by its pixels. */
#include "desktop-session.h"

#include "osd-test-frames.h"

enum { LARGEST_ZOOM = 8 };

OsdFrame *desktop_screen(void) {
    desktop_ask("look", "", "");
    return desktop_read_screen();
}

void desktop_screenshot(const char *path) {
    g_autoptr(OsdFrame) screen = desktop_screen();
    g_autoptr(GError) error = NULL;
    osd_frame_save(screen, path, &error);
    g_assert_no_error(error);
}

static OsdRect inked_part(const OsdFrame *picture) {
    const OsdRgb corner = picture->pixels[0];
    const OsdRgb border =
        corner == osd_frame_row(picture, picture->height - 1)[picture->width - 1] ? corner : 0;
    int left = G_MAXINT;
    int top = G_MAXINT;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < (int)picture->height; y++) {
        for (int x = 0; x < (int)picture->width; x++) {
            if (osd_frame_row(picture, y)[x] == border)
                continue;
            left = MIN(left, x);
            top = MIN(top, y);
            right = MAX(right, x + 1);
            bottom = y + 1;
        }
    }
    g_assert_cmpint(bottom, >, 0);
    return (OsdRect){left, top, right - left, bottom - top};
}

static gboolean shows_at(const OsdFrame *screen, const OsdFrame *part, guint zoom, guint left,
                         guint top) {
    for (guint y = 0; y < part->height * zoom; y++) {
        const OsdRgb *have = osd_frame_row(screen, top + y) + left;
        const OsdRgb *want = osd_frame_row(part, y / zoom);
        for (guint x = 0; x < part->width * zoom; x++) {
            if (have[x] != want[x / zoom])
                return FALSE;
        }
    }
    return TRUE;
}

/* Gives the zoom, or 0. */
static int find_part(const OsdFrame *part, OsdRect *place) {
    g_autoptr(OsdFrame) screen = desktop_screen();
    for (guint zoom = 1; zoom <= LARGEST_ZOOM; zoom++) {
        for (guint y = 0; y + part->height * zoom <= screen->height; y++) {
            for (guint x = 0; x + part->width * zoom <= screen->width; x++) {
                if (!shows_at(screen, part, zoom, x, y))
                    continue;
                *place = (OsdRect){.x = (int)x, .y = (int)y};
                return (int)zoom;
            }
        }
    }
    return 0;
}

OsdRect desktop_expect(const char *picture) {
    g_autoptr(OsdFrame) whole = osd_test_load_frame(osd_test_scratch(picture));
    const OsdRect ink = inked_part(whole);
    g_autoptr(OsdFrame) part = osd_frame_crop(whole, ink.x, ink.y, ink.width, ink.height);
    OsdRect place = {0};
    int zoom = 0;
    DESKTOP_AWAIT((zoom = find_part(part, &place)) > 0, "the screen does not show %s",
                  osd_test_scratch(picture));
    return (OsdRect){place.x - ink.x * zoom, place.y - ink.y * zoom, (int)whole->width * zoom,
                     (int)whole->height * zoom};
}
