/* What `check` says of a target's panel, modes, scaler and bound settings. */
#include "monitor.h"

#include "osd-test.h"

#define HT17 "<target chip='t0947' panel='ht17e12-200' modeline='"
#define DRIVEN(attributes) "<number id='s' min='0' max='100' default='50' " attributes "/>"

typedef struct {
    const char *path, *target, *settings;
    int status;
    const char *message; /* NULL if there must be no warning. */
} Case;

static const Case cases[] = {
    {"/limits/mtv130-at-its-best", "<target chip='mtv130' panel='sxga-75'/>", NULL, 0, NULL},
    {"/limits/al300-at-its-best", "<target chip='al300' panel='sxga'><scaler/></target>", NULL, 0,
     NULL},
    {"/limits/tw8806-at-its-best", "<target chip='tw8806' panel='fwxga'><scaler/></target>", NULL,
     0, NULL},
    {"/limits/ht17-at-75-hz", HT17 "135 1280 1296 1440 1688 1024 1025 1028 1066'/>", NULL, 0, NULL},
    {"/limits/mtv130-clock", "<target chip='mtv130' panel='uxga'/>", NULL, 0,
     ":2: warning: the pixel clock is 162 MHz, and mtv130 takes 6 to 150 MHz (§7, PIXin)"},
    {"/limits/mtv130-line", "<target chip='mtv130' modeline='10 640 656 752 800 200 202 204 210'/>",
     NULL, 0, "the line rate is 12.5 kHz, and mtv130 takes 15 to 150 kHz"},
    {"/limits/al300-clock", "<target chip='al300' panel='sxga-75'/>", NULL, 0,
     "warning: the pixel clock is 135 MHz, and al300 takes at most 110 MHz"},
    {"/limits/fatal-with-a-scaler", "<target chip='al300' panel='sxga-75'><scaler/></target>", NULL,
     1, "error: the pixel clock is 135 MHz"},
    {"/limits/tw8806-height", "<target chip='tw8806' panel='sxga'/>", NULL, 0,
     "the height is 1024 lines, and tw8806 takes at most 800 lines"},
    {"/limits/panel-line", HT17 "88 1280 1290 1300 1340 1024 1025 1028 1066'/>", NULL, 0,
     "the line total is 1340 pixels, and the panel ht17e12-200 takes 1344 to 2044 pixels"},
    {"/limits/panel-frame-rate", HT17 "130 1280 1328 1440 1500 1024 1025 1028 1066'/>", NULL, 0,
     "the frame rate is 81.3 Hz, and the panel ht17e12-200 takes at most 75 Hz"},
    {"/limits/panel-size", HT17 "108 1024 1328 1440 1688 768 1025 1028 1066'/>", NULL, 0,
     "the picture has 1024×768 pixels, and the panel ht17e12-200 has 1280×1024"},
    {"/modes/mtv130",
     "<target chip='mtv130'><mode id='vga'/><mode id='big' raster='uxga'/></target>", NULL, 0,
     "in the mode 'big', the pixel clock is 162 MHz"},
    {"/modes/locked-clock", "<target chip='al300' panel='sxga'><mode id='vga'/></target>", NULL, 0,
     "in the mode 'vga', the output's pixel clock is 113.321 MHz, and al300 takes at most 110 MHz"},
    {"/modes/no-shrinking", "<target chip='al300' panel='svga'><mode id='xga'/></target>", NULL, 0,
     "the horizontal zoom is 0.78×, and al300 takes 1 to 8×"},
    {"/modes/free-running",
     "<target chip='t0947'><scaler/><mode id='vga-85'/><mode id='pal'/></target>", NULL, 0, NULL},
    {"/modes/unknown", "<target chip='mtv130'><mode id='cga'/></target>", NULL, 1,
     "the mode 'cga': there is no panel 'cga'"},
    {"/modes/colliding",
     "<target chip='mtv130'><mode id='vga-72'/><mode id='VGA_72' raster='vga'/></target>", NULL, 1,
     "collides with the mode 'vga-72' on line 2"},
    {"/panel/file", "<target chip='tw8806' panel='Glass.osdpanel'/>", NULL, 0,
     "the pixel clock is 9 MHz, and the panel glass takes 10 to 12 MHz (assumed)"},
    {"/panel/file-by-its-id", "<target chip='tw8806' panel='glass'/>", NULL, 0,
     "the panel glass takes"},
    {"/panel/bad-file", "<target chip='tw8806' panel='torn.osdpanel'/>", NULL, 1,
     "torn.osdpanel:2: error: "},
    {"/panel/no-file", "<target chip='tw8806' edid='none'/>", NULL, 1,
     "m.osdproj:2: error: there is no panel file"},
    {"/panel/no-edid", "<target chip='tw8806' edid='m.osdproj'/>", NULL, 1, "it is no EDID"},
    {"/scaler/none", "<target chip='mtv130'><scaler/></target>", NULL, 1,
     "mtv130 has no scaler to set up"},
    {"/drives/stand-in", "<target chip='mtv130'/>", DRIVEN("drives='contrast'"), 0,
     ":3: note: mtv130 has no contrast control: the preview shows a stand-in"},
    {"/drives/twice", "<target chip='t0947'/>",
     DRIVEN("drives='red'") "<number id='t' min='0' max='9' drives='red'/>", 1,
     "the setting 't' cannot drive the red: the setting 's' already does"},
    {"/drives/levels", "<target chip='t0947'/>", DRIVEN("drives='red' levels='1 2 3'"), 1,
     "it has 3 levels"},
    {"/drives/level-range", "<target chip='t0947'/>", DRIVEN("drives='red' levels='0 256'"), 1,
     "each level is a whole number from 0 to 255"},
    {"/drives/many-gammas", "<target chip='t0947'/>", DRIVEN("drives='gamma'"), 1,
     "each of its 101 values takes a table, and the limit is 16"},
};

static void test_case(gconstpointer data) {
    const Case *row = data;
    osd_test_write(
        "glass.osdpanel",
        "modeline = 9 480 482 523 525 272 274 284 286\nclock-mhz = 10 12\nassumed = all\n");
    osd_test_write("torn.osdpanel", "\nmodeline\n");
    monitor_write(row->target, row->settings);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("osdsmith", "check", "m.osdproj");
    if (row->message != NULL)
        osd_test_assert_contains(run->err, row->message);
    else if (strstr(run->err, "warning") != NULL)
        g_error("%s", run->err);
    g_assert_cmpint(run->status, ==, row->status);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        g_test_add_data_func(cases[i].path, &cases[i], test_case);
    return g_test_run();
}
