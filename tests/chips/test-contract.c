/* What every installed plugin owes the suite, and the suite owes them. */
#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"
#include "chip/osd-inspector.h"
#include "chip/osd-scaler.h"
#include "chip/osd-stand-in.h"
#include "osd-test-frames.h"
#include "osd-test-rows.h"
#include "osd-test.h"
#include "video/osd-video.h"
#include "video/panel/osd-panel.h"

static void check_description(const OsdChip *chip) {
    g_assert_true(g_regex_match_simple("^[a-z][a-z0-9]*$", chip->id, 0, 0));
    g_assert_null(strchr(chip->summary, '\n'));
    g_assert_nonnull(osd_panel_find(chip->default_panel, NULL));
    g_assert_cmpuint(chip->cell_width * chip->cell_height * chip->max_cols * chip->max_rows, >, 0);
    g_assert_cmpuint(chip->i2c_address, <, 0x80);
    g_assert_true(chip->i2c_address != 0 || chip->has_spi);
}

static void check_fields(const OsdChip *chip, const OsdRegister *reg) {
    guint above = 0x100; /* The lowest bit of the field before. */
    for (const OsdRegisterField *field = reg->fields; field != NULL && field->name != NULL;
         field++) {
        const guint lowest = field->mask & -field->mask;
        g_assert_cmpuint(field->mask, >, 0);
        g_assert_cmpuint(field->mask, <, above);
        g_assert_cmpuint((field->mask + lowest) & field->mask, ==, 0); /* Its bits are adjacent. */
        g_assert_true(field->assumed == NULL || osd_chip_assumption(chip, field->assumed) != NULL);
        above = lowest;
    }
}

static void check_registers(const OsdChip *chip) {
    const OsdRegisterMap *map = chip->registers;
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    g_assert_cmpuint(map->register_count, >, 0);
    for (guint i = 0; i < map->register_count; i++) {
        const OsdRegister *reg = &map->registers[i];
        g_assert_true(i == 0 || reg->address >= reg[-1].address + reg[-1].count);
        g_assert_true(osd_register_find(map, reg->address) == reg);
        g_assert_true(osd_register_find(map, reg->address + reg->count - 1) == reg);
        g_assert_true(g_hash_table_add(names, (gpointer)reg->name));
        g_assert_true(*reg->section != '\0' && *reg->meaning != '\0');
        check_fields(chip, reg);
    }
}

static void check_readme(const OsdChip *chip) {
    g_autofree char *path = g_strdup_printf("plugins/%s/README.md", chip->id);
    g_autofree char *readme = osd_test_read(osd_test_source(path));
    for (const OsdAssumption *row = chip->assumptions; row != NULL && row->id != NULL; row++) {
        g_autofree char *line = g_strdup_printf("| %s | %s |", row->id, row->text);
        osd_test_assert_contains(readme, line);
    }
}

/* An id that the chip does not list would give a design no note, without a word. */
static void check_cited_assumptions(const OsdChip *chip) {
    g_autofree char *folder = g_strconcat("plugins/", chip->id, NULL);
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("grep", "-rhoP", "(?<=\")R[0-9]+(?=\")", osd_test_source(folder));
    g_auto(GStrv) ids = g_strsplit(g_strchomp(run->out), "\n", -1);
    g_assert_cmpstr(run->err, ==, "");
    for (char **id = ids; *id != NULL; id++) {
        if (osd_chip_assumption(chip, *id) == NULL)
            g_error("%s cites %s, and does not list it", chip->id, *id);
    }
}

static void assert_refused(const OsdChip *chip, const char *message) {
    g_autoptr(GError) error = NULL;
    g_assert_false(osd_chip_check(chip, &error));
    g_assert_cmpstr(error->message, ==, message);
}

static void check_gaps_are_refused(const OsdChip *chip) {
    OsdChip broken = *chip;
    broken.inspector = &(OsdInspectorClass){.size = sizeof(OsdInspectorClass)};
    assert_refused(&broken, "its inspector is missing or incomplete");
    if (chip->scaler == NULL)
        return;
    OsdScalerClass scaler = *chip->scaler;
    scaler.table = NULL;
    broken = *chip;
    broken.scaler = &scaler;
    assert_refused(&broken, "its scaler is missing or incomplete");
}

static void invent_glyph(const OsdChip *chip, guint code, guint8 *dots) {
    const OsdFontImage *layout = chip->font_image;
    g_autoptr(GRand) rand = g_rand_new_with_seed(code);
    for (guint i = 0; i < chip->cell_width * chip->cell_height; i++)
        dots[i] = g_rand_int(rand) % (code < layout->first_colour_code ? 2 : layout->colour_count);
}

static void check_font_image(const OsdChip *chip) {
    const OsdFontImage *layout = chip->font_image;
    const gsize count = chip->cell_width * chip->cell_height;
    g_autofree guint8 *image = memset(g_malloc(layout->image_bytes), 0x5a, layout->image_bytes);
    g_autofree guint8 *written = g_malloc(count);
    g_autofree guint8 *read = g_malloc(count);
    g_assert_cmpuint(layout->offset_of(layout->code_count), ==, layout->image_bytes);
    for (guint code = 0; code < layout->code_count; code++) {
        invent_glyph(chip, code, written);
        layout->write_glyph(image, code, written);
    }
    for (guint code = 0; code < layout->code_count; code++) {
        invent_glyph(chip, code, written);
        layout->read_glyph(image, code, read);
        g_assert_cmpmem(read, count, written, count);
    }
}

static void check_stand_ins(const OsdChip *chip) {
    g_autoptr(GBytes) rom = osd_stand_in_rom(chip);
    g_assert_cmpint(rom != NULL, ==, chip->emulator->fixed_glyphs > 0);
    const gsize count = chip->cell_width * chip->cell_height;
    g_autofree guint8 *blank = g_malloc0(count);
    g_autofree guint8 *dots = g_malloc(count);
    for (guint code = 0; code < chip->emulator->fixed_glyphs; code++) {
        chip->font_image->read_glyph(g_bytes_get_data(rom, NULL), code, dots);
        g_assert_cmpint(memcmp(dots, blank, count) == 0, ==, code == 0 || code == ' ');
    }
}

static void check_power_on(const OsdChip *chip) {
    const OsdModeline *modeline = &osd_panel_find(chip->default_panel, NULL)->modeline;
    g_autoptr(OsdEmulator) emulator = osd_emulator_new(chip, modeline, NULL);
    g_autoptr(OsdFrame) video = osd_video_new("bars", modeline->h.active, modeline->v.active, NULL);
    g_autoptr(OsdFrame) frame = osd_frame_copy(video);
    const OsdTransfer for_ever = {.kind = OSD_TRANSFER_FRAMES, .count = G_MAXUINT64};
    osd_emulator_transfer(emulator, &for_ever, NULL);
    osd_emulator_draw(emulator, frame);
    osd_test_assert_frames_equal(frame, video, chip->id);
    g_assert_cmpuint(osd_emulator_frames_to_settle(emulator), ==, 0);
    g_assert_cmpint(osd_emulator_start(emulator, OSD_TRANSFER_SPI, 0), ==, chip->has_spi);
    g_assert_cmpint(osd_emulator_start(emulator, OSD_TRANSFER_I2C_WRITE, chip->i2c_address), ==,
                    chip->i2c_address != 0);
}

/* An .mcm file begins with the name of the chip that it was made for. */
static void assert_unnamed_in(const OsdChip *chip, const char *root) {
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("grep", "-rIin", "--exclude=osd-font-mcm.c", chip->id, osd_test_source(root));
    g_assert_cmpstr(run->out, ==, "");
    g_assert_cmpint(run->status, ==, 1);
}

static void check_unnamed(const OsdChip *chip) {
    assert_unnamed_in(chip, "core");
    assert_unnamed_in(chip, "app");
}

typedef struct {
    const char *name;
    void (*check)(const OsdChip *chip);
} Clause;

static const Clause clauses[] = {
    {"description", check_description},
    {"registers", check_registers},
    {"readme-lists-the-assumptions", check_readme},
    {"cites-only-listed-assumptions", check_cited_assumptions},
    {"gaps-are-refused", check_gaps_are_refused},
    {"font-image-keeps-every-glyph", check_font_image},
    {"stand-ins", check_stand_ins},
    {"power-on", check_power_on},
    {"not-named-in-core-or-app", check_unnamed},
};

static void test_clause(gconstpointer data) {
    const Clause *clause = data;
    for (guint i = 0; i < osd_chip_count(); i++) {
        g_test_message("%s", osd_chip_get(i)->id);
        clause->check(osd_chip_get(i));
    }
}

static void test_every_plugin_loads(void) {
    g_assert_cmpuint(osd_diagnostics_length(osd_chip_load_problems()), ==, 0);
    const char *root = osd_test_source("plugins");
    g_autoptr(GDir) entries = g_dir_open(root, 0, NULL);
    guint count = 0;
    for (const char *id; (id = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *build_file = g_build_filename(root, id, "meson.build", NULL);
        if (g_file_test(build_file, G_FILE_TEST_EXISTS)) {
            g_assert_nonnull(osd_chip_find(id, NULL));
            count++;
        }
    }
    g_assert_cmpuint(count, >, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/contract/every-plugin-loads", test_every_plugin_loads);
    OSD_TEST_ADD_ROWS("/contract", clauses, test_clause);
    return g_test_run();
}
