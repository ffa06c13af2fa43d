/* firmware/osd_board.h, from a target's <board>. */
#include "export/osd-export.h"

static void declare_pin(GString *text, const char *prefix, const char *name, OsdPin pin) {
    g_string_append_printf(text, "OSD_SBIT(%s%s, OSD_P%u + %u);\n", prefix, name, pin.port,
                           pin.bit);
}

static void describe_bus(GString *text, const OsdBuild *build) {
    const OsdWiring *board = &build->job->target->board;
    const OsdChip *chip = build->job->chip;
    g_string_append_printf(
        text,
        "\n/* %s%sor OSD_BUS_OWN for your own functions (see osd_bus.h). */\n#define OSD_BUS %s\n",
        chip->i2c_address != 0 ? "OSD_BUS_I2C, " : "", chip->has_spi ? "OSD_BUS_SPI, " : "",
        board->own_bus_code ? "OSD_BUS_OWN"
        : board->spi        ? "OSD_BUS_SPI"
                            : "OSD_BUS_I2C");
    if (chip->i2c_address != 0) {
        g_string_append_printf(text,
                               "\n#define OSD_I2C_ADDRESS 0x%02x /* Seven bits. */\n"
                               "#define OSD_I2C_CHECKS_ACKNOWLEDGE %d\n",
                               osd_build_bus_address(build), !board->ignores_acknowledge);
        declare_pin(text, "osd_", "scl", board->scl);
        declare_pin(text, "osd_", "sda", board->sda);
    }
    if (chip->has_spi) {
        declare_pin(g_string_append_c(text, '\n'), "osd_", "sck", board->sck);
        declare_pin(text, "osd_", "mosi", board->mosi);
        declare_pin(text, "osd_", "cs", board->cs);
        declare_pin(text, "osd_", "miso", board->miso);
    }
}

/* The standard keys' names are in lower case, and so differ from any id's. */
static void describe_keys(GString *text, const OsdProject *project, const OsdWiring *board) {
    g_autoptr(GString) low = g_string_new("0");
    g_autoptr(GString) high = g_string_new("0");
    g_string_append(text, "\n/* The demo's keys, low when pressed. Bit n is key n of osd.h. */\n");
    OSD_EACH (const OsdNamed, key, project->keys) {
        const OsdPin pin = osd_project_key_pin(project, board, key->index);
        g_autofree char *name = key->element ? osd_id_to_c_name(key->id) : g_strdup(key->id);
        if (!pin.present)
            continue;
        declare_pin(text, "osd_pin_", name, pin);
        g_string_append_printf(key->index < 8 ? low : high,
                               " | \\\n     OSD_BIT_IF_LOW(osd_pin_%s, %u)", name, key->index % 8);
    }
    g_string_append_printf(text, "#define OSD_KEYS_DOWN() \\\n    (%s", low->str);
    if (high->len > 1)
        g_string_append_printf(text, " | \\\n     (osd_u16)(osd_u8)(%s) << 8", high->str);
    g_string_append(text, ")\n");
    if (project->encoder.element == NULL)
        return;
    declare_pin(g_string_append_c(text, '\n'), "osd_encoder_", "a", project->encoder.a);
    declare_pin(text, "osd_encoder_", "b", project->encoder.b);
    g_string_append(
        text, "#define OSD_ENCODER_PINS_LOW() "
              "\\\n    (OSD_BIT_IF_LOW(osd_encoder_a, 0) | OSD_BIT_IF_LOW(osd_encoder_b, 1))\n");
}

GString *osd_export_board_header(const OsdBuild *build) {
    const OsdWiring *board = &build->job->target->board;
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    "/* The board. This file is yours to edit; a later export leaves it alone once "
                    "you have. */\n"
                    "#ifndef OSD_BOARD_H\n#define OSD_BOARD_H\n\n#include \"osd_port.h\"\n\n"
                    "#define OSD_CRYSTAL_HZ %uUL\n#define OSD_CLOCKS_IN_A_CYCLE 12\n",
                    board->crystal_hz);
    describe_bus(text, build);
    describe_keys(text, build->project, board);
    return g_string_append(text, "\n#endif\n");
}
