/* Targets and their boards. */
#include "chip/osd-chip-host.h"
#include "project/osd-schema.h"
#include "project/reader/osd-reader.h"

#include <math.h>

static const char *word_or(OsdReader *self, const OsdElement *element, const char *name,
                           const char *fallback) {
    const char *word = osd_reader_word(self, element, name);
    return word != NULL ? word : fallback;
}

static void read_pins(OsdReader *self, OsdWiring *board) {
    const struct {
        const char *name;
        OsdPin *pin;
    } bus[] = {{"scl", &board->scl},   {"sda", &board->sda}, {"sck", &board->sck},
               {"mosi", &board->mosi}, {"cs", &board->cs},   {"miso", &board->miso}};
    for (guint i = 0; i < G_N_ELEMENTS(bus); i++) {
        const char *word = osd_reader_word(self, board->element, bus[i].name);
        if (word != NULL)
            *bus[i].pin = osd_pin_of_word(word);
    }
    const char *key_list = osd_reader_word(self, board->element, "keys");
    if (key_list == NULL)
        return;
    g_auto(GStrv) keys = osd_schema_split(key_list);
    for (guint i = 0; i < OSD_BOARD_KEYS; i++)
        board->keys[i] = osd_pin_of_word(keys[i]);
}

/* A chip without I²C is on SPI unless the board says otherwise. */
static gboolean is_on_spi(OsdReader *self, const OsdElement *element, const char *chip_id) {
    const OsdChip *chip = chip_id != NULL ? osd_chip_find(chip_id, NULL) : NULL;
    const char *usual = chip != NULL && chip->i2c_address == 0 ? "spi" : "i2c";
    return g_ascii_strcasecmp(word_or(self, element, "bus", usual), "spi") == 0;
}

static OsdWiring read_board(OsdReader *self, const OsdElement *element, const char *chip_id) {
    OsdWiring board = osd_wiring_demo();
    board.element = element;
    board.spi = is_on_spi(self, element, chip_id);
    if (element == NULL)
        return board;
    g_autofree char *megahertz = g_strdup(osd_reader_word(self, element, "crystal-mhz"));
    if (megahertz != NULL)
        board.crystal_hz = lround(g_ascii_strtod(g_strdelimit(megahertz, ",", '.'), NULL) * 1e6);
    board.own_bus_code = osd_reader_says(self, element, "bus-code", "own");
    board.ignores_acknowledge = osd_reader_says(self, element, "acknowledge", "ignore");
    board.address = (int)g_ascii_strtoll(word_or(self, element, "address", "-1"), NULL, 16);
    board.longest_call_ms = osd_reader_int(self, element, "longest-call-ms", 0);
    read_pins(self, &board);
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
