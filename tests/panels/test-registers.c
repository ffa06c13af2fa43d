/* The scalers' registers, against the worked examples and the defaults in their datasheets. */
#include "monitor.h"

#include "panel/osd-scaler-program.h"

typedef struct {
    guint8 at[256];
} Registers;

static void apply(Registers *regs, const OsdScalerScript *script) {
    for (guint i = 0; i < script->len; i++) {
        const OsdScalerWrite *write = &g_array_index(script, OsdScalerWrite, i);
        regs->at[write->reg] = (regs->at[write->reg] & ~write->mask) | write->value;
    }
}

/* After the start and, unless `input` is NULL, that mode. */
static Registers set_up(const char *chip, const char *output, const char *input) {
    g_autofree char *target = g_strdup_printf(
        "<target chip='%s' modeline='%s'><scaler/><mode id='in' modeline='%s'/></target>", chip,
        output, input != NULL ? input : output);
    g_autoptr(OsdBuild) build = monitor_build(target, NULL);
    g_autoptr(OsdScalerProgram) program = osd_scaler_program_new(build->job->display, FALSE, NULL);
    Registers regs = {{0}};
    apply(&regs, program->scripts->pdata[OSD_SCRIPT_START]);
    if (input != NULL)
        apply(&regs, program->scripts->pdata[OSD_SCRIPT_FIRST_MODE]);
    return regs;
}

static guint pair(const Registers *regs, guint low) {
    return regs->at[low + 1] << 8 | regs->at[low];
}

#define VGA "25.2 640 656 752 800 480 490 492 525"
#define XGA "65 1024 1048 1184 1344 768 771 777 806 -hsync -vsync"

typedef struct {
    const char *path, *chip, *output, *input;
    const char *expected; /* "register=value", in hex. */
} Example;

static const Example examples[] = {
    /* §6.4's table, row by row. */
    {"/al300/pll/25.2", "al300", VGA, NULL, "11=a3 10=1e"},
    {"/al300/pll/31.5", "al300", "31.5 640 656 720 840 480 481 484 500", NULL, "11=a3 10=46"},
    {"/al300/pll/40", "al300", "40 800 840 968 1056 600 601 605 628", NULL, "11=e2 10=0e"},
    {"/al300/pll/49.368", "al300", "49.368 800 816 896 1056 600 601 604 625", NULL, "11=e2 10=0e"},
    {"/al300/pll/64.8", "al300", "64.8 1024 1048 1184 1350 768 771 777 806", NULL, "11=42 10=a1"},
    {"/al300/pll/74.92", "al300", "74.92 1024 1048 1184 1326 768 771 777 806", NULL, "11=42 10=95"},
    {"/al300/pll/78.72", "al300", "78.72 1024 1040 1136 1312 768 769 772 800", NULL, "11=42 10=8e"},
    {"/al300/pll/85.5", "al300", "85.5 1024 1048 1184 1336 768 771 777 806", NULL, "11=42 10=9a"},
    {"/al300/pll/107.52", "al300", "107.52 1280 1328 1440 1680 1024 1025 1028 1066", NULL,
     "11=43 10=46"},
    /* §8.1: 3840 / 858 becomes 1920 / 429, and 1920 is 2 × (0x3be + 2). The zoom is 3.2 × 4096. */
    {"/al300/pll/past-2047", "al300", "58 1024 1048 1112 1200 768 771 777 806",
     "13.5 720 736 798 858 480 489 495 525",
     "03=0a 10=be 11=43 12=ad 13=01 16=33 17=33 14=6c 15=01"},
    {"/al300/output", "al300", XGA, NULL,
     "30=40 31=05 32=11 33=25 34=a5 37=23 39=23 3a=03 05=14 1b=01"},
    /* The 65 MHz example; then the registers' defaults, which are "for 1024*768@60Hz". */
    {"/t0947/pll/65", "t0947", XGA, NULL, "ba=e1 bb=57 be=00"},
    {"/t0947/output", "t0947", XGA, NULL,
     "31=01 30=28 33=04 32=00 37=03 36=00 39=03 38=26 3a=88 3b=06 41=01 40=28 43=05 42=28 04=00"},
    /* The defaults of f9 to fd are 27 MHz, and those of b7 to bb are XGA's. */
    {"/tw8806/clock/27", "tw8806", "27 720 736 798 858 480 489 495 525", NULL,
     "f9=01 fa=00 fb=00 fd=04"},
    {"/tw8806/output", "tw8806", XGA, NULL, "b5=00 b6=45 b7=26 b8=06 ba=00 bb=33 b0=00"},
    /* The examples of registers 60 to 62. */
    {"/tw8806/scale/vga", "tw8806", XGA, VGA, "60=a0 69=00 61=80 62=a0 6a=00 63=00"},
    {"/tw8806/scale/decoder", "tw8806", XGA, "13.5 720 736 798 858 480 489 495 525",
     "60=b4 62=50 63=00"},
    {"/tw8806/scale/down", "tw8806", VGA, "13.5 720 736 798 858 480 489 495 525",
     "61=90 60=00 63=01"},
    /* Register b6's: 1369 clocks a line at 69 MHz, which FREQ 0x28e.. is. b9 is (33 + 2) × 1.6 − 6.
     */
    {"/tw8806/period", "tw8806", "65 1024 1048 1184 1369 768 771 777 806", VGA,
     "b2=59 b6=45 f9=02 fa=8e b9=32"},
};

static void test_example(gconstpointer data) {
    const Example *row = data;
    const Registers regs = set_up(row->chip, row->output, row->input);
    g_auto(GStrv) pairs = g_strsplit(row->expected, " ", -1);
    for (char **expected = pairs; *expected != NULL; expected++) {
        const guint reg = g_ascii_strtoull(*expected, NULL, 16);
        g_autofree char *actual = g_strdup_printf("%02x=%02x", reg, regs.at[reg]);
        g_assert_cmpstr(actual, ==, *expected);
    }
}

static double t0947_mhz(const Registers *regs) {
    static const guint no[] = {1, 2, 2, 4};
    const double vco =
        14.31818 * ((regs->at[0xbb] >> 7 << 8 | regs->at[0xba]) + 2) / ((regs->at[0xbb] & 31) + 2);
    g_assert_true(vco >= 80 && vco <= 200);
    return vco / no[regs->at[0xbb] >> 5 & 3] / (regs->at[0xbe] & 0x20 ? 4 : 1);
}

static double tw8806_mhz(const Registers *regs) {
    static const double ranges[] = {13.5, 27, 54, 108, 133};
    const guint freq = (regs->at[0xf9] & 31) << 16 | regs->at[0xfa] << 8 | regs->at[0xfb];
    const double vco = 27.0 * 32 * freq / (1 << 21);
    const guint range = regs->at[0xfd] >> 2 & 3;
    g_assert_true(vco > ranges[range] - 0.001 && vco < ranges[range + 1] + 0.001);
    return vco / (1 << (regs->at[0xfd] & 3));
}

/* Clocks in a line of the input. */
static double al300_multiplier(const Registers *regs) {
    const guint high = regs->at[0x11];
    return ((pair(regs, 0x10) & 0x7ff) + 2.0) * (high & 0x80 ? 2 : 1) * (high & 0x40 ? 2 : 1) /
           (high & 0x20 ? 2 : 1);
}

/* The datasheets' formulas, from the registers back to the clock. The T0947's own example for
 * 100 MHz misses by 0.23%. */
static void test_any_clock(void) {
    static const double clocks[] = {5,     6.4,  9,    13.4, 19.9, 25.175,
                                    33.26, 49.5, 79.5, 100,  108,  110};
    for (gsize i = 0; i < G_N_ELEMENTS(clocks); i++) {
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        const guint total = 400 + (guint)i;
        g_autofree char *raster =
            g_strdup_printf("%s 320 340 370 %u 240 244 247 262",
                            g_ascii_formatd(number, sizeof number, "%g", clocks[i]), total);
        const Registers t0947 = set_up("t0947", raster, NULL);
        const Registers tw8806 = set_up("tw8806", raster, NULL);
        const Registers al300 = set_up("al300", raster, NULL);
        g_assert_cmpfloat_with_epsilon(t0947_mhz(&t0947), clocks[i], clocks[i] * 0.0023);
        g_assert_cmpfloat_with_epsilon(tw8806_mhz(&tw8806), clocks[i], 0.0003);
        g_assert_cmpfloat(al300_multiplier(&al300), ==, total);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++)
        g_test_add_data_func(examples[i].path, &examples[i], test_example);
    g_test_add_func("/any-clock", test_any_clock);
    return g_test_run();
}
