/* Targets and their boards. */
#include "chip/osd-chip-host.h"
#include "project/osd-reader.h"
#include "project/osd-schema.h"

#include <math.h>

/* "P1.0", or "-" for none. */
static OsdPin parse_pin(const char *word) {
    return word[0] == '-' ? (OsdPin){0} : (OsdPin){word[1] - '0', word[3] - '0', TRUE};
}

static const char *word_or(OsdReader *self, const OsdElement *element, const char *name,
                           const char *fallback) {
    const char *word = osd_reader_word(self, element, name);
    return word != NULL ? word : fallback;
}

static void check_pins(OsdReader *self, const OsdWiring *board) {
    const OsdPin i2c[] = {board->scl, board->sda};
    const OsdPin spi[] = {board->sck, board->mosi, board->cs, board->miso};
    g_autoptr(GArray) pins = g_array_new(FALSE, FALSE, sizeof(OsdPin));
    g_array_append_vals(pins, board->keys, OSD_BOARD_KEYS);
    if (!board->own_bus_code)
        g_array_append_vals(pins, board->spi ? spi : i2c,
                            board->spi ? G_N_ELEMENTS(spi) : G_N_ELEMENTS(i2c));
    guint32 taken = 0;
    for (guint i = 0; i < pins->len; i++) {
        const OsdPin *pin = &g_array_index(pins, OsdPin, i);
        const guint32 mask = pin->present ? 1U << (pin->port * 8 + pin->bit) : 0;
        if (taken & mask)
            osd_reader_error(self, board->element, "<board> gives the pin P%u.%u two jobs",
                             pin->port, pin->bit);
        taken |= mask;
    }
}

/* A chip without I²C is on SPI unless the board says otherwise. */
static gboolean is_on_spi(OsdReader *self, const OsdElement *element, const char *chip_id) {
    const OsdChip *chip = chip_id != NULL ? osd_chip_find(chip_id, NULL) : NULL;
    const char *usual = chip != NULL && chip->i2c_address == 0 ? "spi" : "i2c";
    return g_ascii_strcasecmp(word_or(self, element, "bus", usual), "spi") == 0;
}

static OsdWiring read_board(OsdReader *self, const OsdElement *element, const char *chip_id) {
    g_autofree char *megahertz = g_strdup(word_or(self, element, "crystal-mhz", "12"));
    OsdWiring board = {
        .element = element,
        .crystal_hz = lround(g_ascii_strtod(g_strdelimit(megahertz, ",", '.'), NULL) * 1e6),
        .spi = is_on_spi(self, element, chip_id),
        .own_bus_code = osd_reader_says(self, element, "bus-code", "own"),
        .ignores_acknowledge = osd_reader_says(self, element, "acknowledge", "ignore"),
        .address = (int)g_ascii_strtoll(word_or(self, element, "address", "-1"), NULL, 16),
        .longest_call_ms =
            element != NULL ? osd_reader_int(self, element, "longest-call-ms", 0) : 0,
        .scl = parse_pin(word_or(self, element, "scl", "P1.0")),
        .sda = parse_pin(word_or(self, element, "sda", "P1.1")),
        .sck = parse_pin(word_or(self, element, "sck", "P1.2")),
        .mosi = parse_pin(word_or(self, element, "mosi", "P1.3")),
        .cs = parse_pin(word_or(self, element, "cs", "P1.4")),
        .miso = parse_pin(word_or(self, element, "miso", "P1.5")),
    };
    g_auto(GStrv) keys =
        osd_schema_split(word_or(self, element, "keys", "P2.0 P2.1 P2.2 P2.3 P2.4 P2.5 P2.6"));
    for (guint i = 0; i < OSD_BOARD_KEYS; i++)
        board.keys[i] = parse_pin(keys[i]);
    check_pins(self, &board);
    return board;
}

static void read_target(OsdReader *self, const OsdElement *element) {
    OsdTarget *target = OSD_READER_NEW(self, OsdTarget);
    target->element = element;
    target->chip = osd_reader_word(self, element, "chip");
    target->panel = osd_reader_word(self, element, "panel");
    target->modeline = osd_reader_word(self, element, "modeline");
    target->typeset = osd_reader_typeset(self, element, target->typeset);
    target->board = read_board(self, osd_element_child(element, "board"), target->chip);
    const OsdElement *rom = osd_element_child(element, "rom");
    target->rom_path = osd_reader_path(self, rom, "src");
    target->map_path = osd_reader_path(self, rom, "map");
    target->rom = target->rom_path != NULL && target->map_path != NULL ? rom : NULL;
    if (self->project->targets->len == OSD_PROJECT_MAX_OF_A_KIND)
        osd_reader_error(self, NULL, "too many: the limit for targets is %d",
                         OSD_PROJECT_MAX_OF_A_KIND);
    else if (target->chip != NULL)
        g_ptr_array_add(self->project->targets, target);
}

void osd_read_targets(OsdReader *self) {
    const OsdElement *root = self->project->document->root;
    OSD_EACH (const OsdElement, element, root->children) {
        if (osd_element_is(element, "target"))
            read_target(self, element);
    }
    if (osd_element_child(root, "target") == NULL)
        osd_reader_error(self, root, "the project has no <target> to name its chip and panel");
}
