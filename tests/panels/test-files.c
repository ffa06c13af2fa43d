/* Panels' files and EDIDs. edid-decode is the judge of VESA's rasters. */
#include "base/osd-file.h"
#include "osd-test.h"
#include "video/panel/osd-edid.h"
#include "video/panel/osd-panel-file.h"

#include <glib/gstdio.h>

#define RASTER "modeline = 9.0 480 482 523 525 272 274 284 286 -hsync -vsync\n"
#define CLEAN                                                                                      \
    "name = Small\n" RASTER "size-mm = 95.04 53.86\nbits = 6\nlow-bits = frc\ncontrast = 400\n"

static char *read_as_text(const char *text) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdPanel) panel = osd_panel_parse("p.osdpanel", "p", bytes, &error);
    return panel != NULL ? osd_panel_to_text(panel) : g_strdup(error->message);
}

static void test_as_people_type_it(void) {
    g_autofree char *clean = read_as_text(CLEAN);
    g_autofree char *typed =
        read_as_text("\xef\xbb\xbf# A note\r\n\r\nContrast: 400:1\r\nLOW_BITS = FRC  # said to "
                     "be\r\n\tbits=6\r\n"
                     "Size mm = 95,04 × 53,86\r\nname = \"Small\"\r\n"
                     "Modeline = \"480x272\" 9 480 482 523 525 272 274 284 286 -HSync -VSync");
    osd_test_assert_contains(clean, "size-mm = 95.04 53.86\n# stand-in: stripes = rgb\nbits = 6\n");
    g_assert_cmpstr(typed, ==, clean);
}

static const struct BadFile {
    const char *path, *text, *message;
} bad_files[] = {
    {"/file/bad/empty", "", "p.osdpanel: error: a panel needs a line 'modeline = ...'"},
    {"/file/bad/no-sign", RASTER "bits 6", "p.osdpanel:2: error: 'bits 6' is not KEY = VALUE"},
    {"/file/bad/key", RASTER "\ngama = 2",
     ":3: error: a panel has no 'gama' (did you mean 'gamma'?)"},
    {"/file/bad/twice", RASTER RASTER, ":2: error: modeline is already given on line 1"},
    {"/file/bad/raster", "\nmodeline = 9 480", ":2: error: modeline: a modeline has nine numbers"},
    {"/file/bad/depth", RASTER "bits = 18", ":2: error: bits: 18 is not from 1 to 8"},
    {"/file/bad/half-a-bit", RASTER "bits = 6.5", ":2: error: bits: it is not a whole number"},
    {"/file/bad/unit", RASTER "to-dark-ms = 5ms", "to-dark-ms: '5ms' is not a number"},
    {"/file/bad/lone-comma", RASTER "clock-mhz = 80,136",
     "it takes two numbers, parted by a space"},
    {"/file/bad/range", RASTER "clock-mhz = 12 9", "the least is more than the most"},
    {"/file/bad/word", RASTER "stripes = grb", "'grb' is none of rgb, bgr, none"},
    {"/file/bad/white", RASTER "white = 0.1 0.8", ":2: error: no mix of this red, green and blue"},
    {"/file/bad/assumed", RASTER "assumed = colour", "assumed: a panel has no 'colour'"},
};

static void test_bad_file(gconstpointer data) {
    const struct BadFile *row = data;
    g_autofree char *message = read_as_text(row->text);
    osd_test_assert_contains(message, row->message);
}

static void test_each_reads_back(void) {
    for (guint i = 0; i < osd_panel_count(); i++) {
        g_autofree char *text = osd_panel_to_text(osd_panel_get(i));
        g_autofree char *again = read_as_text(text);
        g_assert_cmpstr(again, ==, text);
    }
    g_assert_cmpstr(osd_panel_get(0)->id, ==, "vga");
}

static char *describe_axis(char letter, const OsdAxisTiming *axis) {
    return g_strdup_printf("%cfront +%u %csync +%u %cback +%u %cpol %c", letter,
                           axis->sync_start - axis->active, letter,
                           axis->sync_end - axis->sync_start, letter, axis->total - axis->sync_end,
                           letter, axis->sync_positive ? 'P' : 'N');
}

/* VESA gives these two a border of 8, which a modeline counts among the porches. */
static OsdModeline without_border(const OsdPanel *panel) {
    OsdModeline raster = panel->modeline;
    const guint border = g_str_equal(panel->id, "vga") || g_str_equal(panel->id, "vga-72") ? 8 : 0;
    for (OsdAxisTiming *axis = &raster.h; axis != NULL; axis = axis == &raster.h ? &raster.v : NULL)
        *axis = (OsdAxisTiming){axis->active, axis->sync_start - border, axis->sync_end - border,
                                axis->total - 2 * border, axis->sync_positive};
    return raster;
}

static void test_vesa_rasters(void) {
    g_autoptr(OsdTestRun) list = OSD_TEST_RUN("edid-decode", "--list-dmts");
    guint count = 0;
    for (guint i = 0; i < osd_panel_count() && g_str_has_prefix(osd_panel_get(i)->name, "VESA");
         i++) {
        const OsdModeline raster = without_border(osd_panel_get(i));
        g_autofree char *row =
            g_strdup_printf("DMT (0x..): +%ux%u .* %u\\.%03u000 MHz", raster.h.active,
                            raster.v.active, raster.clock_khz / 1000, raster.clock_khz % 1000);
        g_autoptr(GRegex) regex = g_regex_new(row, 0, 0, NULL);
        g_autoptr(GMatchInfo) match = NULL;
        g_autoptr(GString) timings = g_string_new(NULL);
        for (g_regex_match(regex, list->out, 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_autofree char *id = g_match_info_fetch(match, 1);
            g_autoptr(OsdTestRun) one = OSD_TEST_RUN("edid-decode", "--dmt", id);
            g_string_append(timings, one->out);
        }
        g_autofree char *across = describe_axis('H', &raster.h);
        g_autofree char *down = describe_axis('V', &raster.v);
        g_autofree char *both = g_strdup_printf("%s.*\n.*%s", across, down);
        if (!g_regex_match_simple(both, timings->str, 0, 0))
            g_error("%s is %s, %s, and VESA's is %s", osd_panel_get(i)->id, across, down,
                    timings->str);
        count++;
    }
    g_assert_cmpuint(count, ==, 20);
}

#define EDID_PANEL                                                                                 \
    "name = Test glass\nmodeline = 108.0 1280 1328 1440 1688 1024 1025 1028 1066 +hsync -vsync\n"  \
    "clock-mhz = 0 140\nline-khz = 30 81\nrefresh-hz = 56 76\nsize-mm = 338 270\n"                 \
    "# stand-in: stripes = rgb\nbits = 6\n# stand-in: low-bits = drop\nred = 0.6396 0.3301\n"      \
    "green = 0.2998 0.5996\nblue = 0.1504 0.0596\nwhite = 0.3125 0.3291\ngamma = 2.2\n"

/* With one byte changed, and the checksum made right. */
static GBytes *make_edid(guint offset, guint8 value) {
    guint8 block[128] = {
        0x00, 0xff, 0xff, 0xff,        0xff, 0xff, 0xff,        0x00, [18] = 1, 4,    0x90,
        34,   27,   120,  0x0a,        0xee, 0x91, 0xa3,        0x54, 0x4c,     0x99, 0x26,
        0x0f, 0x50, 0x54, [54] = 0x30, 0x2a, 0x00, 0x98,        0x51, 0x00,     0x2a, 0x40,
        0x30, 0x70, 0x13, 0x00,        0x52, 0x0e, 0x11,        0,    0,        0x1a, [75] = 0xfd,
        0,    56,   76,   30,          81,   14,   [93] = 0xfc, 0,    'T',      'e',  's',
        't',  ' ',  'g',  'l',         'a',  's',  's',         '\n', ' ',      ' ',
    };
    block[offset] = value;
    for (guint i = 0; offset != 127 && i < 127; i++)
        block[127] -= block[i];
    return g_bytes_new(block, sizeof block);
}

static void test_edid_forms(void) {
    g_autoptr(GBytes) edid = make_edid(0, 0);
    g_assert_true(osd_file_write(osd_test_scratch("raw"), edid, NULL));
    static const char *const commands[] = {
        "cat raw",
        "cat raw raw",
        "edid-decode raw",
        "od -An -v -tx1 raw",
        "od -Ax -v -tx1z raw",
        "printf 'VGA-1\\n EDID:\\n'; od -An -v -tx1 raw | tr -d ' ' | sed 's/^/\\t/'",
        "od -An -v -tx1 raw | tr a-f A-F | sed 's/ \\(..\\)/0x\\1, /g; s/$/\\r/'",
        "od -An -v -tx1 raw | tr -d ' \\n'",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *line = g_strdup_printf("(%s) > saved.txt", commands[i]);
        OSD_TEST_RUN_OK("sh", "-c", line);
        g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "panels", "saved.txt");
        g_assert_cmpstr(run->err, ==, "");
        osd_test_assert_contains(run->out, EDID_PANEL);
    }
    g_autoptr(OsdTestRun) judge = OSD_TEST_RUN("edid-decode", "raw");
    osd_test_assert_contains(judge->out, "Red  : 0.6396, 0.3300");
    osd_test_assert_contains(judge->out, "Hfront   48 Hsync 112 Hback  248 Hpol P");
    osd_test_assert_contains(judge->out, "Vfront    1 Vsync   3 Vback   38 Vpol N");
}

static const struct OddEdid {
    const char *path;
    guint offset;
    guint8 value;
    const char *result;
} odd_edids[] = {
    {"/edid/bad/header", 1, 0, "it is no EDID"},
    {"/edid/bad/checksum", 127, 1, "the EDID's checksum is 01, but its bytes need"},
    {"/edid/bad/version", 18, 2, "version 2, and only 1 is read"},
    {"/edid/bad/interlaced", 71, 0x9a, "interlaced"},
    {"/edid/bad/no-sync", 63, 0, "leaves no sync pulse"},
    {"/edid/impossible-green-is-not-given", 30, 0xf9, "# stand-in: green"},
    {"/edid/shape-for-a-size", 68, 0x00, "size-mm = 340 270"},
    {"/edid/depth-only-from-revision-4", 19, 3, "# stand-in: bits = 8"},
    {"/edid/rate-past-255", 76, 0x02, "refresh-hz = 56 331"},
};

static void test_odd_edid(gconstpointer data) {
    const struct OddEdid *row = data;
    g_autoptr(GBytes) edid = make_edid(row->offset, row->value);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdPanel) panel = osd_edid_parse("e", edid, &error);
    g_autofree char *result = panel != NULL ? osd_panel_to_text(panel) : g_strdup(error->message);
    osd_test_assert_contains(result, row->result);
}

static void test_users_folder(void) {
    g_assert_cmpint(g_mkdir_with_parents(osd_test_scratch("data/osdsmith/panels"), 0700), ==, 0);
    osd_test_write("data/osdsmith/panels/Mine.osdpanel", CLEAN);
    osd_test_write("data/osdsmith/panels/svga.osdpanel", CLEAN);
    osd_test_write("data/osdsmith/panels/torn.osdpanel", RASTER "bits = 0");
    g_autofree char *home = g_strconcat("XDG_DATA_HOME=", osd_test_scratch("data"), NULL);
    g_autoptr(OsdTestRun) list = OSD_TEST_RUN("env", home, osd_test_program(), "panels");
    g_assert_cmpint(list->status, ==, 0);
    osd_test_assert_contains(list->out, "mine         Small: 480x272 at 60 Hz");
    osd_test_assert_contains(list->out, "svga         VESA SVGA: 800x600");
    osd_test_assert_contains(list->err,
                             "svga.osdpanel: warning: panel skipped: there is already one");
    osd_test_assert_contains(list->err, "torn.osdpanel:2: warning: panel skipped: bits");
    g_autoptr(OsdTestRun) torn = OSD_TEST_RUN("env", home, osd_test_program(), "panels", "torn");
    g_assert_cmpint(torn->status, ==, 1);
    osd_test_assert_contains(torn->err, "torn.osdpanel:2: error: bits");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/as-people-type-it", test_as_people_type_it);
    for (gsize i = 0; i < G_N_ELEMENTS(bad_files); i++)
        g_test_add_data_func(bad_files[i].path, &bad_files[i], test_bad_file);
    g_test_add_func("/file/users-folder", test_users_folder);
    g_test_add_func("/built-in/each-reads-back", test_each_reads_back);
    g_test_add_func("/built-in/vesa-rasters", test_vesa_rasters);
    g_test_add_func("/edid/forms", test_edid_forms);
    for (gsize i = 0; i < G_N_ELEMENTS(odd_edids); i++)
        g_test_add_data_func(odd_edids[i].path, &odd_edids[i], test_odd_edid);
    return g_test_run();
}
