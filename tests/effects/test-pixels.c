/* Each effect on each chip that has it, against the painter. */
#include "design.h"
#include "osd-test-rows.h"

#define ALL "mtv130 t0947 tw8806 al300"
#define HELLO .texts = {{1, 1, "HELO"}, {2, 2, "LEO", YELLOW}}
#define PANEL .cols = 8, .rows = 4, .windows = {{0, 0, 8, 4, BLUE}}, HELLO
#define FRAMED(...) .cols = 8, .rows = 4, .windows = {{0, 0, 8, 4, BLUE, __VA_ARGS__}}, HELLO
#define ONE_TEXT(...)                                                                              \
    .cols = 8, .rows = 4, .windows = {{0, 0, 8, 4, BLUE}},                                         \
    .texts = {{1, 1, "HELO", __VA_ARGS__}, {1, 2, "LO"}}
#define FILLED(fill)                                                                               \
    .cols = 8, .rows = 4, .windows = {{0, 0, 8, 4, fill}}, .texts = {{1, 1, "HELO", RED}}

typedef struct {
    const char *name, *chips;
    Design design;
} Case;

static const Case cases[] = {
    {"underline", ALL, {ONE_TEXT(.underline = TRUE)}},
    {"italic", ALL, {ONE_TEXT(.italic = TRUE)}},
    {"border", ALL, {PANEL, .edge = "border"}},
    {"shadow", ALL, {PANEL, .edge = "shadow"}},
    {"border-over-video", ALL, {.cols = 8, .rows = 4, HELLO, .edge = "border"}},
    {"shadow-down", "t0947 al300", {PANEL, .edge = "shadow-down"}},
    {"shadow-down-left", "t0947 al300", {PANEL, .edge = "shadow-down-left"}},
    {"shadow-left", "t0947 al300", {PANEL, .edge = "shadow-left"}},
    {"shadow-up-left", "t0947 al300", {PANEL, .edge = "shadow-up-left"}},
    {"shadow-up", "t0947 al300", {PANEL, .edge = "shadow-up"}},
    {"shadow-up-right", "t0947 al300", {PANEL, .edge = "shadow-up-right"}},
    {"shadow-right", "t0947 al300", {PANEL, .edge = "shadow-right"}},
    {"wide-title",
     ALL,
     {.cols = 12, .rows = 4, .windows = {{0, 0, 12, 4, BLUE}}, HELLO, .wide_rows = 0x3}},
    {"tall-title", ALL, {PANEL, .tall_rows = 0x3}},
    {"all-doubled",
     ALL,
     {.cols = 12,
      .rows = 4,
      .windows = {{2, 0, 10, 4, BLUE}},
      HELLO,
      .wide_rows = 0xf,
      .tall_rows = 0xf}},
    {"doubled-fifth-row",
     ALL,
     {.cols = 12,
      .rows = 7,
      .windows = {{0, 0, 12, 7, BLUE}},
      .texts = {{1, 1, "HE"}, {1, 4, "LO"}, {1, 6, "EH"}},
      .wide_rows = 0x10,
      .tall_rows = 0x10}},
    {"mixed-rows",
     "mtv130 t0947 tw8806",
     {.cols = 12,
      .rows = 4,
      .windows = {{0, 0, 12, 4, BLUE}},
      HELLO,
      .wide_rows = 0x2,
      .tall_rows = 0x4}},
    {"zoom-2", ALL, {PANEL, .zoom_x = 2, .zoom_y = 2}},
    {"zoom-3", "t0947 tw8806", {PANEL, .zoom_x = 3, .zoom_y = 3}},
    {"zoom-4-down", "mtv130 tw8806 al300", {PANEL, .zoom_y = 4}},
    {"zoom-8-across", "al300", {.cols = 6, .rows = 4, HELLO, .zoom_x = 8}},
    {"height-16", "mtv130 al300", {PANEL, .char_height = 16}},
    {"height-13", "t0947 al300", {PANEL, .char_height = 13}},
    {"height-23", "mtv130 t0947", {PANEL, .char_height = 23}},
    {"height-33-tall", "mtv130 t0947", {PANEL, .char_height = 33, .tall_rows = 0x2}},
    {"height-71", "mtv130", {PANEL, .char_height = 71}},
    {"row-spacing", ALL, {PANEL, .row_spacing = 6}},
    {"row-spacing-zoomed", ALL, {PANEL, .row_spacing = 14, .zoom_y = 2}},
    {"wide-spacing", "tw8806", {PANEL, .row_spacing = 31, .column_spacing = 17}},
    {"column-spacing", "tw8806 al300", {PANEL, .column_spacing = 4}},
    {"extend",
     "tw8806",
     {ONE_TEXT(.underline = TRUE), .column_spacing = 3, .row_spacing = 2, .extend = TRUE}},
    {"window-shadow", "mtv130 t0947 tw8806", {FRAMED(.shadow = 6)}},
    {"window-shadow-zoomed", "mtv130 t0947 tw8806", {FRAMED(.shadow = 8), .zoom_x = 2}},
    {"window-border", ALL, {FRAMED(.border = 3)}},
    {"raised", "t0947 tw8806 al300", {FRAMED(.border = 2, .bevel = "raised")}},
    {"sunken", "t0947 tw8806 al300", {FRAMED(.border = 4, .bevel = "sunken")}},
    {"ridge", "tw8806", {FRAMED(.border = 17, .bevel = "ridge", .shadow = 20, .padding = 9)}},
    {"groove", "tw8806", {FRAMED(.border = 6, .bevel = "groove")}},
    {"frame-around-doubled-rows",
     "tw8806",
     {.cols = 12,
      .rows = 4,
      .windows = {{0, 0, 12, 4, BLUE, 5, 3, 4}},
      HELLO,
      .wide_rows = 0x3,
      .tall_rows = 0x3}},
    {"four-shadows",
     "mtv130 t0947 tw8806",
     {.cols = 16,
      .rows = 8,
      .windows = {{0, 0, 6, 3, BLUE, 2},
                  {8, 0, 6, 3, RED, 4},
                  {0, 4, 6, 3, YELLOW, 6},
                  {8, 4, 6, 3, BLUE, 8}},
      .texts = {{1, 1, "HELO"}, {9, 5, "LO"}}}},
    {"framed-part",
     "tw8806",
     {.cols = 16,
      .rows = 8,
      .windows = {{0, 0, 16, 8, BLUE}, {4, 2, 8, 3, RED, 4, 2}, {2, 6, 5, 1, BLACK, 0, 1}},
      .texts = {{0, 0, "HELO"}, {5, 3, "LEO"}, {3, 6, "OH"}}}},
    {"far-apart",
     "tw8806",
     {.cols = 40,
      .rows = 16,
      .windows = {{0, 0, 8, 3, BLUE}, {30, 13, 10, 3, RED}},
      .texts = {{1, 1, "HELO"}, {31, 14, "LEO"}}}},
    {"opacity", "t0947 tw8806 al300", {PANEL, .opacity = 75}},
    {"translucent-fill", "t0947 tw8806", {FILLED(GLASS)}},
    {"half-tone", "t0947", {FILLED(MESH)}},
    {"and", "al300", {FILLED(DIM)}},
    {"or", "al300", {FILLED(TINT)}},
    {"xor", "al300", {FILLED(FLIP)}},
    {"backdrop", "mtv130 t0947 al300", {FILLED(BLUE), .backdrop = YELLOW}},
    {"hole", "t0947", {FILLED(BLUE), .backdrop = YELLOW, .window_mode = "hole"}},
    {"clip",
     "t0947",
     {.cols = 8, .rows = 4, .windows = {{0, 0, 3, 4, BLUE}}, HELLO, .window_mode = "clip"}},
};

typedef struct {
    const Case *one;
    char *chip;
} Run;

static OsdBuild *build_design(const Design *design, const char *chip) {
    g_autoptr(GString) screen = g_string_new(NULL);
    design_append_screen(screen, design, "s", "");
    g_autofree char *messages = NULL;
    OsdBuild *build = design_build(chip, "vga", screen->str, &messages);
    g_assert_cmpstr(messages, ==, "");
    return build;
}

static void test_case(gconstpointer data) {
    const Run *run = data;
    g_autoptr(OsdBuild) build = build_design(&run->one->design, run->chip);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    g_autofree char *name = g_strconcat(run->one->name, "-", run->chip, NULL);
    osd_preview_settle(preview);
    design_assert_shows(&run->one->design, preview, build, FALSE, name);
}

static void free_run(gpointer data) {
    Run *run = data;
    g_free(run->chip);
    g_free(run);
}

typedef struct {
    const char *name, *chip;
    guint period;
} Blinking;

static const Blinking blinkings[] = {
    {"mtv130", "mtv130", 64}, {"t0947", "t0947", 64}, {"t0947-slow", "t0947", 128},
    {"tw8806", "tw8806", 60}, {"al300", "al300", 32}, {"al300-slow", "al300", 256},
};

static void test_blink(gconstpointer data) {
    const Blinking *row = data;
    const Design design = {ONE_TEXT(.blink = TRUE), .blink_period = row->period};
    g_autoptr(OsdBuild) build = build_design(&design, row->chip);
    g_autoptr(OsdPreview) preview = osd_test_play(build, NULL);
    osd_preview_wait(preview, row->period / 2 - 4);
    design_assert_shows(&design, preview, build, FALSE, "blink-on");
    osd_preview_wait(preview, 4);
    design_assert_shows(&design, preview, build, TRUE, "blink-off");
    osd_preview_wait(preview, row->period / 2);
    design_assert_shows(&design, preview, build, FALSE, "blink-on-again");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(GStrv) chips = g_strsplit(cases[i].chips, " ", -1);
        for (char **chip = chips; *chip != NULL; chip++) {
            g_autofree char *path = g_strdup_printf("/pixels/%s/%s", cases[i].name, *chip);
            const Run run = {&cases[i], g_strdup(*chip)};
            g_test_add_data_func_full(path, g_memdup2(&run, sizeof run), test_case, free_run);
        }
    }
    OSD_TEST_ADD_ROWS("/blink", blinkings, test_blink);
    return g_test_run();
}
