/* firmware/: the runtime's own sources, the chip's driver, and what is made from the project. */
#include "export/osd-export.h"

#include "base/osd-resources.h"
#include "compile/effects/osd-effects.h"
#include "compile/osd-limits.h"
#include "compile/tables/osd-setting-table.h"
#include "export/osd-source-text.h"
#include "osd_format.h"
#include "panel/osd-scaler-program.h"

#define RUNTIME_SOURCES "/osdsmith/firmware/"

static gboolean is_needed(const char *name, const OsdBuild *build) {
    const OsdChip *chip = build->job->chip;
    return osd_uses_need_file(build->tables.uses, name) &&
           (!g_str_equal(name, "osd_spi.c") || chip->has_spi) &&
           (!g_str_equal(name, "osd_i2c.c") || chip->i2c_address != 0);
}

static void copy_sources(OsdBundle *bundle, const char *folder, const OsdBuild *build) {
    g_auto(GStrv) names = osd_resource_names(folder, "");
    g_return_if_fail(names[0] != NULL);
    for (char **name = names; *name != NULL; name++) {
        g_autofree char *source = g_strconcat(folder, *name, NULL);
        g_autofree char *path = g_strconcat("firmware/", *name, NULL);
        if (is_needed(*name, build))
            osd_bundle_add(bundle, path, g_resources_lookup_data(source, 0, NULL));
    }
}

static GString *begin_file(const OsdBuild *build, const char *subject, const char *guard) {
    g_autofree char *name = osd_comment_safe(build->project->name);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "/* %s of \"%s\" on the %s.\n * Each export writes this file anew. */\n",
                    subject, name, build->job->chip->id);
    if (guard != NULL)
        g_string_append_printf(text, "#ifndef %s\n#define %s\n", guard, guard);
    return text;
}

static void define_head(GString *text, const guint16 *head) {
#define NAME_OF(field) #field,
    static const char *const names[] = {OSD_HEAD_FIELDS(NAME_OF)};
    g_string_append(text, "\n/* Counts, names of settings and keys, and places in the tables. */\n"
                          "#define OSD_HEAD(name) OSD_HEAD_##name\n");
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (i != OSD_HEAD_POLL_BYTES)
            g_string_append_printf(text, "#define OSD_HEAD_%s %u%s\n", names[i], head[i],
                                   head[i] > G_MAXINT16 ? "U" : "");
    }
}

static GString *write_config(const OsdBuild *build) {
    const OsdDriver *driver = build->job->chip->compiler->driver;
    const struct {
        const char *name;
        guint value;
    } rows[] = {
        {"OSD_I2C_HALF_BIT_NS", driver->i2c_half_bit_ns},
        {"OSD_SPI_HALF_BIT_NS", driver->spi_half_bit_ns},
        {"OSD_VALUE_BYTES", build->ram.bytes},
        {"OSD_LOADED_BYTES", osd_loaded_bytes(build)},
        {"OSD_USES_SCALER", osd_display_programs_scaler(build->job->display)},
        {"OSD_DRIVER_PARTS", osd_scenes_driver_parts(build->scenes)},
    };
    GString *text = begin_file(build, "What the runtime needs for the tables", "OSD_CONFIG_H");
    g_string_append_printf(
        text,
        "\n/* A poll begins nothing new once it has sent this many bytes, or worked as long. */\n"
        "#ifndef OSD_POLL_BYTES\n#define OSD_POLL_BYTES %u\n#endif\n\n",
        build->tables.head[OSD_HEAD_POLL_BYTES]);
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        g_string_append_printf(text, "#define %s %u\n", rows[i].name, rows[i].value);
    g_string_append_c(text, '\n');
    for (guint use = 0; use < OSD_USE_COUNT; use++)
        g_string_append_printf(text, "#define OSD_USES_%s %u\n", osd_use_name(use),
                               (guint)(build->tables.uses >> use & 1));
    define_head(text, build->tables.head);
    return g_string_append(text, "\n#endif\n");
}

static void define_ids(GString *text, const char *prefix, const GPtrArray *array, guint first) {
    g_string_append(text, array->len > first ? "\n" : "");
    for (guint i = first; i < array->len; i++) {
        const OsdNamed *named = array->pdata[i];
        g_autofree char *name = osd_id_to_c_name(named->id);
        g_string_append_printf(text, "#define %s%s %u\n", prefix, name, named->index);
    }
}

/* Ids have no lower case once they are C names, so the "is" keeps any two options' names apart. */
static void define_options(GString *text, const OsdSetting *setting) {
    g_autofree char *name = osd_id_to_c_name(setting->named.id);
    g_autofree char *prefix = g_strdup_printf("OSD_%s_is_", name);
    if (setting->options != NULL)
        define_ids(text, prefix, setting->options, 0);
}

static GString *write_ids(const OsdBuild *build) {
    const OsdProject *project = build->project;
    GString *text = begin_file(build, "The ids", "OSD_IDS_H");
    guint stored = 0;
    OSD_EACH (const OsdSetting, setting, project->values)
        stored += osd_setting_is_stored(setting);
    g_string_append_printf(text, "\n#define OSD_START_SCREEN %u\n#define OSD_BLOCK_BYTES %u\n",
                           project->start->named.index,
                           OSD_STORE_HEAD + stored * OSD_STORE_ENTRY + OSD_STORE_CRC);
    define_ids(text, "OSD_SCREEN_", project->screens, 0);
    define_ids(text, "OSD_LANGUAGE_", project->languages, 0);
    define_ids(text, "OSD_ACTION_", project->actions, 0);
    define_ids(text, "OSD_KEY_", project->keys, OSD_BOARD_KEYS);
    define_ids(text, "OSD_SETTING_", project->settings, 0);
    OSD_EACH (const OsdSetting, setting, project->settings)
        define_options(text, setting);
    return g_string_append(text, "\n#endif\n");
}

static GString *write_tables(const OsdBuild *build) {
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(build->tables.bytes, &size);
    GString *text = begin_file(build, "The tables, as osd_format.h lays them out,", NULL);
    g_string_append(text, "#include \"osd_chip.h\"\n\nconst osd_u8 OSD_CODE osd_tables[] = {\n");
    osd_append_c_bytes(text, bytes, size);
    return g_string_append(text, "};\n");
}

void osd_export_firmware(OsdBundle *bundle, const OsdBuild *build) {
    const OsdChip *chip = build->job->chip;
    copy_sources(bundle, RUNTIME_SOURCES, build);
    copy_sources(bundle, chip->compiler->driver->sources, build);
    osd_bundle_add_text(bundle, "firmware/osd_config.h", write_config(build));
    osd_bundle_add_text(bundle, "firmware/osd_ids.h", write_ids(build));
    osd_bundle_add_text(bundle, "firmware/osd_data.c", write_tables(build));
    osd_bundle_add_text(bundle, "firmware/osd_board.h", osd_export_board_header(build));
    osd_bundle_hand_over(bundle, "firmware/main.c");
    osd_bundle_hand_over(bundle, "firmware/osd_board.h");
}
