/* The effects that the painter does not know, what is said of those that a chip lacks, and the
 * manual's table. */
#include "chip/osd-feature-table.h"
#include "design.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"

static OsdBuild *build_body(const char *chip, const char *body, const char *expected) {
    g_autofree char *messages = NULL;
    OsdBuild *build = design_build(chip, "vga", body, &messages);
    if (expected == NULL)
        g_assert_cmpstr(messages, ==, "");
    else
        osd_test_assert_contains(messages, expected);
    return build;
}

/* The start screen, and where its first cell is. */
typedef struct {
    OsdFrame *frame;
    OsdRect place;
} Photo;

static void clear_photo(Photo *self) {
    osd_frame_free(self->frame);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Photo, clear_photo)

static Photo take_photo(const char *chip, const char *body, const char *keys) {
    g_autoptr(OsdBuild) build = build_body(chip, body, NULL);
    g_autoptr(OsdPreview) preview = osd_test_play(build, keys);
    osd_preview_settle(preview);
    const OsdScene *scene =
        osd_build_sheet(build, osd_preview_screen(preview)->named.index, 0)->scene;
    return (Photo){osd_test_frame(preview, build),
                   osd_scene_pixels(scene, (OsdCellRect){0, 0, 1, 1}, FALSE)};
}

static OsdRgb pixel(const Photo *self, int x, int y) {
    return osd_frame_row(self->frame, self->place.y + y)[self->place.x + x];
}

/* Upper half red, a yellow line under it, and the rest clear. */
static char *flag_font(void) {
    GString *xml = g_string_new("<font id='f' src='builtin:sans'><glyph name='flag' "
                                "colours='r=ff0000 y=ffff00'>\n");
    for (guint y = 0; y < 18; y++)
        g_string_append(xml, y < 9    ? "rrrrrrrrrrrr\n"
                             : y == 9 ? "yyyyyyyyyyyy\n"
                                      : "............\n");
    return g_string_free(g_string_append(xml, "</glyph></font>"), FALSE);
}

static void test_colour_icon(gconstpointer chip) {
    g_autofree char *font = flag_font();
    g_autofree char *body = g_strconcat(
        font,
        "<screen id='s' cols='8' rows='2' colour='yellow' focus-colour='white'><window "
        "fill='blue'/>"
        "<item action='a'><icon col='1' cols='2' name='flag'/><label col='3' text='H'/></item>"
        "<item row='1' action='a'><icon col='6' name='flag'/></item></screen>",
        NULL);
    g_auto(Photo) photo = take_photo(chip, body, "down");
    for (int i = 0; i < 12 * 18; i++) {
        const OsdRgb wanted = i / 12 < 9 ? 0xff0000 : i / 12 == 9 ? 0xffff00 : 0x0000ff;
        g_assert_cmphex(pixel(&photo, 12 + i % 12, i / 12), ==, wanted);
        g_assert_cmphex(pixel(&photo, 24 + i % 12, i / 12), ==, 0x0000ff);
        g_assert_cmphex(pixel(&photo, 72 + i % 12, 18 + i / 12), ==, wanted);
    }
}

static void test_highlighted_icon(gconstpointer chip) {
    g_autofree char *font = flag_font();
    g_autofree char *body =
        g_strconcat(font,
                    "<style id='bar'><focused paper='yellow'/></style>"
                    "<screen id='s' cols='4' rows='2' style='bar'><window fill='blue'/>"
                    "<item action='a'><icon col='1' name='flag'/></item>"
                    "<item row='1' action='a'><icon col='1' name='flag'/></item></screen>",
                    NULL);
    if (g_str_equal(chip, "t0947") || g_str_equal(chip, "tw8806")) {
        osd_build_unref(build_body(chip, body, "keeps one paper in all its states"));
        return;
    }
    g_auto(Photo) photo = take_photo(chip, body, "down");
    g_assert_cmphex(pixel(&photo, 12, 17), ==, 0x0000ff);
    g_assert_cmphex(pixel(&photo, 12, 18), ==, 0xff0000);
    g_assert_cmphex(pixel(&photo, 12, 35), ==, 0xffff00);
}

typedef struct {
    const char *name, *label;
    int from, to; /* The pixels of the row that are boxed. */
} Box;

static const Box boxes[] = {
    {"before", "col='3' box='before'", 24, 60},
    {"before-second-column", "col='1' box='before'", 0, 36},
    {"first-column", "box='before'", 0, 24},
    {"after", "box='after'", 0, 36},
    {"split", "box='split'", 0, 30},
};

static void test_box(gconstpointer data) {
    const Box *row = data;
    for (int is_mesh = 0; is_mesh < 2; is_mesh++) {
        g_autofree char *body = g_strdup_printf(
            "<screen id='s' cols='8' rows='2'><window fill='blue'/><label %s box-colour='%s' "
            "text='HH'/></screen>",
            row->label, is_mesh ? "mesh" : "red");
        g_auto(Photo) photo = take_photo("t0947", body, NULL);
        for (int x = 0; x < 8 * 12; x++) {
            const gboolean is_boxed = x >= row->from && x < row->to && (!is_mesh || x % 2 == 0);
            g_assert_cmphex(pixel(&photo, x, 0), ==, is_boxed ? 0xff0000 : 0x0000ff);
            g_assert_cmphex(pixel(&photo, x, 18), ==, 0x0000ff);
        }
        g_assert_cmphex(pixel(&photo, 8 * 12, 0), ==, OSD_TEST_VIDEO);
    }
}

static OsdRgb logo_dot(int x, int y, guint colours) {
    static const OsdRgb inks[] = {0xff0000, 0xffff00, 0x0000ff};
    const guint stripe = (guint)(x / 5 + y / 3) % 4;
    return stripe < colours && stripe < G_N_ELEMENTS(inks) ? inks[stripe] : OSD_CLEAR;
}

static void write_logo(int width, int height, guint colours) {
    g_autoptr(GString) svg = g_string_new(NULL);
    g_string_printf(svg, "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'>", width,
                    height);
    for (int y = 0; y < height; y += 3) {
        for (int x = 0; x < width; x += 5) {
            if (logo_dot(x, y, colours) != OSD_CLEAR)
                g_string_append_printf(svg,
                                       "<rect x='%d' y='%d' width='5' height='3' fill='#%06x'/>", x,
                                       y, logo_dot(x, y, colours));
        }
    }
    osd_test_write("logo.svg", g_string_append(svg, "</svg>")->str);
}

typedef struct {
    const char *name;
    int cols, rows;
    guint colours;
} Bitmap;

static const Bitmap bitmaps[] = {{"two-bits", 6, 3, 3}, {"one-bit", 11, 3, 1}};

/* It is reached from a screen of text, and needs no glyph. */
static void test_bitmap(gconstpointer data) {
    const Bitmap *row = data;
    write_logo(row->cols * 12, row->rows * 18, row->colours);
    g_autofree char *body = g_strdup_printf(
        "<screen id='s' cols='4' rows='1'><item opens='b'><label text='H'/></item></screen>"
        "<screen id='b' cols='%d' rows='%d' zoom='2' bitmap='yes'>"
        "<picture cols='%d' rows='%d' colours='%u' src='logo.svg'/></screen>",
        row->cols, row->rows, row->cols, row->rows, row->colours);
    g_auto(Photo) photo = take_photo("al300", body, "enter");
    for (int y = 0; y < row->rows * 36; y++) {
        for (int x = 0; x < row->cols * 24; x++) {
            const OsdRgb dot = logo_dot(x / 2, y / 2, row->colours);
            g_assert_cmphex(pixel(&photo, x, y), ==, dot != OSD_CLEAR ? dot : OSD_TEST_VIDEO);
        }
    }
    g_autoptr(OsdBuild) build = build_body("al300", body, NULL);
    g_assert_cmpuint(osd_build_budget(build, "glyphs")->used, ==, 2);
    g_auto(Photo) before = take_photo("al300", body, NULL);
    g_auto(Photo) after = take_photo("al300", body, "enter,back");
    osd_test_assert_frames_equal(after.frame, before.frame, "after-bitmap");
}

typedef struct {
    const char *name, *chip, *attributes;
    guint milliseconds;
    gboolean begins_at_top, begins_at_bottom;
} Transition;

static const Transition transitions[] = {
    {"mtv130-fade", "mtv130", "transition='fade'", 530, FALSE, FALSE},
    {"mtv130-wipe", "mtv130", "transition='wipe'", 530, TRUE, FALSE},
    {"t0947-wipe", "t0947", "transition='wipe'", 530, TRUE, FALSE},
    {"t0947-wipe-up", "t0947", "transition='wipe-up' transition-speed='fast'", 270, FALSE, TRUE},
    {"tw8806-fade", "tw8806", "transition='fade'", 450, FALSE, FALSE},
    {"tw8806-wipe", "tw8806", "transition='wipe' transition-speed='fast'", 200, TRUE, FALSE},
    {"al300-fade", "al300", "transition='fade'", 450, FALSE, FALSE},
};

/* How far the frame is from the video, in its upper and its lower half. */
static void weigh(OsdPreview *preview, const OsdBuild *build, guint64 halves[2]) {
    g_autoptr(OsdFrame) frame = osd_test_frame(preview, build);
    halves[0] = halves[1] = 0;
    for (guint y = 0; y < frame->height; y += 3) {
        for (guint x = 0; x < frame->width; x += 3)
            halves[2 * y / frame->height] +=
                osd_rgb_distance(osd_frame_row(frame, y)[x], OSD_TEST_VIDEO);
    }
}

/* It changes one way only, in several steps, and is over after about the row's time. */
static void follow(const Transition *row, OsdPreview *preview, const OsdBuild *build,
                   gboolean opens) {
    enum { TICK_MS = 25 };
    guint64 halves[2];
    weigh(preview, build, halves);
    guint64 last = halves[0] + halves[1];
    guint changes = 0;
    guint last_change_ms = 0;
    for (guint ms = 0; ms < 1000; ms += TICK_MS) {
        osd_preview_run(preview, TICK_MS, 0);
        weigh(preview, build, halves);
        const guint64 now = halves[0] + halves[1];
        g_assert_true(opens ? now >= last : now <= last);
        if (opens && last == 0 && now != 0) {
            g_assert_cmpint(halves[1] == 0, ==, row->begins_at_top);
            g_assert_cmpint(halves[0] == 0, ==, row->begins_at_bottom);
        }
        changes += now != last;
        last_change_ms = now != last ? ms : last_change_ms;
        last = now;
    }
    g_assert_cmpuint(changes, >=, 4);
    g_assert_cmpint(ABS((int)last_change_ms - (int)row->milliseconds), <=, 100);
    g_assert_cmpint(last != 0, ==, opens);
}

static void test_transition(gconstpointer data) {
    const Transition *row = data;
    g_autofree char *body = g_strdup_printf(
        "<screen id='s' cols='30' rows='8' %s><window fill='blue'/><item opens='t'><label "
        "text='H'/>"
        "</item></screen><screen id='t' cols='30' rows='8' %s><window fill='blue'/></screen>",
        row->attributes, row->attributes);
    g_autoptr(OsdBuild) build = build_body(row->chip, body, NULL);
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_preview_settle(preview);
    osd_preview_open(preview, build->project->start);
    follow(row, preview, build, TRUE);
    /* From one screen to the next there is none. */
    osd_preview_open(preview, build->project->screens->pdata[1]);
    for (guint i = 0; i < 3; i++)
        osd_preview_run(preview, 30, 0);
    g_assert_false(osd_preview_is_busy(preview));
    osd_preview_open(preview, NULL);
    follow(row, preview, build, FALSE);
}

typedef struct {
    const char *name, *chip, *screen, *inside, *message;
} Warning;

static const Warning warnings[] = {
    {"lacking", "mtv130", "opacity='50'", "",
     ":2: warning: <screen>: mtv130 has no opacity; the screen is solid"},
    {"nearest", "al300", "zoom='3'", "", "al300 shows zoom-x=\"2\" here, not \"3\""},
    {"stand-in", "t0947", "transition='fade'", "", "shows transition=\"wipe\" here, not \"fade\""},
    {"edge-of-screen", "mtv130", "", "<label text='A' edge='border'/>\n<label row='1' text='B'/>",
     ":3: warning: <label>: mtv130 shows edge=\"border\" here, not \"none\""},
    {"edge-colour", "tw8806", "edge='border'",
     "<label text='A'/><label row='1' text='B' edge-colour='red'/>",
     "has one edge-colour, and shows 000000"},
    {"edge-past-palette", "al300", "edge='border' edge-colour='black'",
     "<window fill='blue'/><window cols='1' fill='yellow'/><label text='A' colour='red'/><label "
     "row='1' text='B'/>",
     "more colours than al300 can show together"},
    {"half-tone", "tw8806", "", "<window fill='mesh'/>", "half-tone shows as an opacity of 50"},
    {"fifth-shadow", "mtv130", "",
     "<window cols='1' fill='red' shadow='2'/><window col='2' cols='1' fill='red' "
     "shadow='2'/><window col='4' cols='1' fill='red' shadow='2'/><window col='6' cols='1' "
     "fill='red' shadow='2'/>\n<window col='8' cols='1' fill='red' shadow='2'/>",
     ":3: warning: <window>: mtv130 shows shadow-x=\"0\""},
    {"broken-border", "t0947", "", "<window fill='blue' border='2'/><label text='A'/>",
     "breaks the border"},
    {"frame-over-text", "tw8806", "",
     "<window cols='2' fill='blue' shadow='8'/><label col='2' text='A'/>",
     "lies over the text beside it"},
    {"band", "al300", "", "<row at='1' double-height='yes'/><label text='A'/>", "from row 0, 4, 8"},
    {"box-room", "t0947", "", "<label text='A'/><label col='1' text='B' box='before'/>",
     "needs a free cell at each end"},
    {"bitmap-of-text", "al300", "bitmap='yes'", "<label text='A'/>",
     "a bitmap holds only windows, and pictures"},
    {"past-wide-row", "tw8806", "double-width='yes'", "<label col='4' text='ABC'/>",
     "error: <label> reaches to column 6, but a row of double width has only 5"},
    {"row-outside", "t0947", "", "<row at='3' rows='2' double-height='yes'/>",
     "error: <row> reaches to row 4, outside a screen of 4 rows"},
    {"off-the-panel", "al300", "zoom='8'", "<label text='A'/>",
     "error: the screen 's' reaches to pixel 960,576"},
};

static void test_warning(gconstpointer data) {
    const Warning *row = data;
    g_autofree char *body = g_strdup_printf("<screen id='s' cols='10' rows='4' %s>%s</screen>",
                                            row->screen, row->inside);
    osd_build_unref(build_body(row->chip, body, row->message));
}

static void test_manual(void) {
    g_autofree char *table = osd_feature_table();
    g_autofree char *manual = osd_test_read(osd_test_source("docs/effects.md"));
    if (!g_str_has_suffix(manual, table))
        g_error("docs/effects.md should end with the table of `osdsmith chips --verbose`:\n%s",
                table);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "chips", "--verbose");
    osd_test_assert_contains(run->out, table);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/colour-icon", test_colour_icon);
    osd_test_add_for_chips("/highlighted-icon", test_highlighted_icon);
    OSD_TEST_ADD_ROWS("/box", boxes, test_box);
    OSD_TEST_ADD_ROWS("/bitmap", bitmaps, test_bitmap);
    OSD_TEST_ADD_ROWS("/transition", transitions, test_transition);
    OSD_TEST_ADD_ROWS("/says", warnings, test_warning);
    g_test_add_func("/manual", test_manual);
    return g_test_run();
}
