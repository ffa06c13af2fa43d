/* What `check` promises of code and RAM holds, for any mix of the runtime's parts and for every
 * example. With --verbose, this prints the figures from which osd-uses.c takes its own. */
#include "osd-test-design.h"
#include "osd-test.h"
#include "sdcc.h"

/* SDCC keeps the firmware's own variables there too. */
enum { MOST_DIRECT_BYTES = 108 };

static const OsdUses everything = ((OsdUses)1 << OSD_USE_COUNT) - 1;

static void define(GString *config, const char *name, const char *value) {
    g_autofree char *start = g_strdup_printf("#define %s ", name);
    const char *old = strstr(config->str, start);
    g_assert_nonnull(old);
    const gssize at = old - config->str + (gssize)strlen(start);
    g_string_insert(g_string_erase(config, at, (gssize)strcspn(config->str + at, "\n")), at, value);
}

/* Turns on more than the design needs, as the preview does. */
static void add_parts(OsdUses uses) {
    g_autofree char *old = osd_test_read(osd_test_scratch("out/firmware/osd_config.h"));
    g_autoptr(GString) config = g_string_new(old);
    for (guint use = 0; use < OSD_USE_COUNT; use++) {
        g_autofree char *name = g_strconcat("OSD_USES_", osd_use_name(use), NULL);
        define(config, name, uses >> use & 1 ? "1" : "0");
    }
    /* Else SDCC would leave out what these constants never lead to. */
    static const char *const constants[] = {"OSD_HEAD_GESTURES", "OSD_HEAD_STANDING",
                                            "OSD_HEAD_OWN_KEY_COUNT", "OSD_HEAD_THEME_SETTING",
                                            "OSD_HEAD_CHORD_KEYS"};
    for (gsize i = 0; i < G_N_ELEMENTS(constants); i++)
        define(config, constants[i], "1");
    if (uses & OSD_USE(LOOK))
        define(config, "OSD_DRIVER_PARTS", "0x1ff00UL");
    osd_test_write("out/firmware/osd_config.h", config->str);

    const char *folder = osd_test_source("core/firmware/runtime");
    g_autoptr(GDir) runtime = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(runtime)) != NULL;) {
        g_autofree char *source = g_build_filename(folder, name, NULL);
        g_autofree char *copy = g_build_filename("out/firmware", name, NULL);
        g_autofree char *text = osd_test_read(source);
        if (osd_uses_need_file(uses, name))
            osd_test_write(copy, text);
    }
}

/* The pins are the project's, since they are not the runtime's to turn on. */
static char *make_project(OsdUses uses) {
    g_autofree char *body = g_strconcat(
        "<keys><key id='a'/><key id='b'/>",
        uses & OSD_USE(MANY_PINS)
            ? "<key id='c' pin='P3.4'/><key id='d' pin='P3.5'/><key id='e' pin='P3.6'/>"
            : "",
        uses & OSD_USE(ENCODER) ? "<encoder a='P3.2' b='P3.3' clockwise='a' anticlockwise='b'/>"
                                : "",
        "</keys><settings><number id='n'/></settings>"
        "<screen id='s' cols='4' rows='1'><item setting='n'><value/></item></screen>",
        NULL);
    return osd_test_project(uses & OSD_USE(OWN_KEYS) ? body : strstr(body, "<settings>"));
}

static void assert_within_budgets(const OsdBuild *build, OsdUses more, const char *name) {
    const SdccSizes sizes = sdcc_make("out/firmware");
    const OsdUses own = build->tables.uses;
    const guint code = budget_used(build, "code-bytes") + osd_uses_code_bytes(own | more) -
                       osd_uses_code_bytes(own);
    const guint ram =
        budget_used(build, "ram-bytes") + osd_uses_ram_bytes(own | more) - osd_uses_ram_bytes(own);
    g_test_message("%s on %s: code %u of %u, RAM %u of %u, direct %u", name, build->job->chip->id,
                   sizes.code_bytes, code, sizes.ram_bytes, ram, sizes.direct_bytes);
    /* The run goes on, so that it prints all its figures. */
    if (sizes.code_bytes > code || sizes.ram_bytes > ram || sizes.direct_bytes > MOST_DIRECT_BYTES)
        g_test_fail_printf("%s takes more than check promises", name);
}

static void try_parts(const char *chip, OsdUses wanted) {
    wanted = osd_uses_complete(wanted);
    g_autofree char *xml = make_project(wanted);
    g_autoptr(OsdBuild) build = osd_test_build(xml, chip, NULL);
    /* A chip with no font RAM has no use for the parts that load it. */
    if (!build->allocation->uses_ram)
        wanted &= ~(OSD_USE(FONT_RAM) | OSD_USE(TURNING_SLOTS) | OSD_USE(SHARED_SLOTS) |
                    OSD_USE(TRIPLE_GLYPHS));
    OSD_TEST_RUN_OK("rm", "-rf", "out");
    OSD_TEST_RUN_OK("osdsmith", "export", "t.osdproj", "--chip", chip, "-o", "out");
    add_parts(wanted | build->tables.uses);
    g_autofree char *name = g_strdup_printf("parts %" G_GINT64_MODIFIER "x", wanted);
    assert_within_budgets(build, wanted, name);
}

static void test_all_parts(void) {
    try_parts("tw8806", everything);
}

static void test_each_part(void) {
    for (guint use = 0; use < OSD_USE_COUNT; use++)
        try_parts("t0947", (OsdUses)1 << use);
}

static void test_mixes(gconstpointer chip) {
    g_autoptr(GRand) rand = g_rand_new_with_seed(g_str_hash(chip));
    for (guint parts = 2; parts < OSD_USE_COUNT; parts += parts / 2) {
        OsdUses uses = 0;
        for (guint i = 0; i < parts; i++)
            uses |= (OsdUses)1 << g_rand_int_range(rand, 0, OSD_USE_COUNT);
        try_parts(chip, uses);
    }
}

static void test_example(gconstpointer path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    g_autofree char *name = g_path_get_basename(path);
    OSD_EACH (const OsdTarget, target, project->targets) {
        g_autoptr(OsdBuild) build = osd_build_new(project, target, NULL, diagnostics);
        OSD_TEST_RUN_OK("rm", "-rf", "out");
        OSD_TEST_RUN_OK("osdsmith", "export", path, "--chip", target->chip, "-o", "out");
        assert_within_budgets(build, 0, name);
    }
}

static void add_examples(void) {
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "..", "projects", NULL);
    g_autoptr(GDir) projects = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(projects)) != NULL;) {
        g_autofree char *test = g_strconcat("/budgets/example/", name, NULL);
        if (g_str_has_suffix(name, ".osdproj"))
            g_test_add_data_func_full(test, g_build_filename(folder, name, NULL), test_example,
                                      g_free);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/budgets/all-parts", test_all_parts);
    if (osd_test_long()) {
        g_test_add_func("/budgets/each-part", test_each_part);
        osd_test_add_for_chips("/budgets/mixes", test_mixes);
        add_examples();
    }
    return g_test_run();
}
