/* The exported demo on a simulated 8052 draws what the preview does. */
#include "chip/osd-chip-host.h"
#include "osd-test-design.h"
#include "osd-test-random.h"
#include "osd-test.h"
#include "ucsim.h"

static const char *example(void) {
    return osd_test_source("tests/data/examples/desk-monitor.osdproj");
}

static UcsimResult run_and_compare(const char *project, const char *chip, const UcsimSetup *setup) {
    const SdccSizes sizes = ucsim_build(project, chip);
    UcsimResult result = ucsim_run(setup);
    ucsim_assert_renders(project, chip, setup->keys, result.trace);
    g_autofree char *xml = osd_test_read(project);
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    g_test_message("%s: RAM %u seen, %u possible, %u promised; code %u, %u promised", chip,
                   result.ram_bytes, sizes.ram_bytes, budget_used(build, "ram-bytes"),
                   sizes.code_bytes, budget_used(build, "code-bytes"));
    g_assert_cmpuint(result.ram_bytes, <=, sizes.ram_bytes);
    g_assert_cmpuint(sizes.ram_bytes, <=, budget_used(build, "ram-bytes"));
    g_assert_cmpuint(sizes.code_bytes, <=, budget_used(build, "code-bytes"));
    g_clear_pointer(&result.trace, g_free);
    return result;
}

/* The keys come faster than the screens are drawn. */
static void test_example(gconstpointer chip) {
    const UcsimSetup setup = {
        .keys = "right,right,down,left,down,right,down,enter,right,back,down,right",
        .first_key_ms = 900,
        .key_period_ms = 60};
    run_and_compare(example(), chip, &setup);
}

static const char *example_on(const char *chip, const char *board) {
    g_autofree char *target =
        g_strdup_printf("<target chip='%s'><board %s/></target><target", chip, board);
    g_autofree char *xml = osd_test_read_with(example(), "<target", target);
    return osd_test_write("board.osdproj", xml);
}

static void test_fast_crystal(gconstpointer chip) {
    const UcsimSetup setup = {.keys = "down", .first_key_ms = 300, .crystal_hz = 40000000};
    const UcsimResult result = run_and_compare(example_on(chip, "crystal-mhz='40'"), chip, &setup);
    g_assert_cmpuint(result.shortest_half_ns, >=,
                     osd_chip_find(chip, NULL)->compiler->driver->i2c_half_bit_ns);
}

static void test_slow_crystal(void) {
    const UcsimSetup setup = {.keys = "down", .first_key_ms = 6000, .crystal_hz = 1000000};
    run_and_compare(example_on("mtv130", "crystal-mhz='1'"), "mtv130", &setup);
}

static void test_spi(gconstpointer chip) {
    const UcsimSetup setup = {
        .keys = "right", .first_key_ms = 300, .crystal_hz = 40000000, .spi = TRUE};
    const UcsimResult result =
        run_and_compare(example_on(chip, "bus='spi' crystal-mhz='40'"), chip, &setup);
    g_assert_cmpuint(result.shortest_half_ns, >=, 500);
}

static void test_data_line_held_low(void) {
    const UcsimSetup setup = {.keys = "down",
                              .first_key_ms = 300,
                              .no_slave = TRUE,
                              .sda_low_from_ms = 60,
                              .sda_low_until_ms = 200};
    run_and_compare(example_on("mtv130", "acknowledge='ignore'"), "mtv130", &setup);
}

static void test_nobody_answers(void) {
    ucsim_build(example(), "mtv130");
    const UcsimResult result = ucsim_run(&(UcsimSetup){.first_key_ms = 50, .no_slave = TRUE});
    g_autofree char *trace = result.trace;
    g_assert_true(g_str_has_prefix(trace, "\ni2c 3D\ni2c 3D\ni2c 3D\n"));
}

static gboolean run_random(const char *chip, guint seed) {
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_autofree OsdRandomProject *project = osd_random_project_new(rand);
    /* Firmware whose settings all fit a byte counts in bytes, which the preview never does. */
    project->settings[1] =
        seed % 2 == 0
            ? (OsdRandomSetting){.min = -32768, .max = 32767, .step = 30011, .initial = -7}
            : (OsdRandomSetting){.min = 0, .max = 255, .step = 100, .initial = 250};
    project->screens[0].items[0].setting = project->screens[0].fields[0].setting = 1;
    g_autofree char *target =
        g_strdup_printf("<target chip='%s'><board acknowledge='ignore'/></target>", chip);
    g_autofree char *xml = osd_random_project_to_xml(project, target);
    g_autofree char *messages = NULL;
    osd_build_unref(osd_test_build(xml, chip, &messages));
    if (project->screens[0].item_count < 3 || *messages != '\0')
        return FALSE;
    g_autoptr(GString) keys = g_string_new("left,left,right");
    for (guint i = 0; i < 12; i++)
        g_string_append_printf(keys, ",%s", osd_key_names[g_rand_int_range(rand, 1, 6)]);
    const UcsimSetup setup = {
        .keys = keys->str, .first_key_ms = 1800, .key_period_ms = 150, .no_slave = TRUE};
    run_and_compare(osd_test_write("random.osdproj", xml), chip, &setup);
    return TRUE;
}

static void test_random(gconstpointer chip) {
    guint seed = g_str_hash(chip) % 1000;
    for (guint left = osd_test_long() ? 20 : 1; left > 0; seed++)
        left -= run_random(chip, seed);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    osd_test_add_for_chips("/demo/example", test_example);
    osd_test_add_for_chips("/demo/fast-crystal", test_fast_crystal);
    osd_test_add_for_chips("/demo/random", test_random);
    g_test_add_data_func("/demo/spi/max7456", "max7456", test_spi);
    g_test_add_data_func("/demo/spi/mtv130", "mtv130", test_spi);
    g_test_add_data_func("/demo/spi/t0947", "t0947", test_spi);
    g_test_add_func("/demo/slow-crystal", test_slow_crystal);
    g_test_add_func("/demo/data-line-held-low", test_data_line_held_low);
    g_test_add_func("/demo/nobody-answers", test_nobody_answers);
    return g_test_run();
}
