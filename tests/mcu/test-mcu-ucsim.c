/* Our 8052 and ucsim run the same random instructions and the same firmware, and must agree. */
#include "bench/osd-firmware-image.h"
#include "chip/osd-chip-host.h"
#include "osd-test.h"
#include "ucsim-pins.h"

#define SHORT_SEEDS 2
#define LONG_SEEDS 60

enum { STEPS = 4000, STEPS_TO_A_DUMP = 50, UNDEFINED_OPCODE = 0xa5, OPERANDS = 2 };

static const guint8 core_sfrs[] = {OSD_SFR_ACC, OSD_SFR_B,  OSD_SFR_PSW, OSD_SFR_SP, OSD_SFR_DPL,
                                   OSD_SFR_DPH, OSD_SFR_P1, OSD_SFR_P2,  OSD_SFR_P3};

static gboolean is_core_sfr(guint8 address) {
    return memchr(core_sfrs, address, sizeof core_sfrs) != NULL;
}

/* By Intel's opcode map: how many of the bytes that follow are direct addresses. */
static guint count_addresses(guint8 opcode) {
    static const guint8 others[] = {0x42, 0x43, 0x52, 0x53, 0x62, 0x63, 0xc0, 0xd0};
    const guint row = opcode >> 4;
    const guint column = opcode & 15;
    if (opcode == 0x85)
        return 2;
    return column == 5 || (column > 5 && (row == 0x8 || row == 0xa)) ||
           memchr(others, opcode, sizeof others) != NULL;
}

static gboolean takes_a_bit(guint8 opcode) {
    static const guint8 opcodes[] = {0x10, 0x20, 0x30, 0x72, 0x82, 0x92,
                                     0xa0, 0xa2, 0xb0, 0xb2, 0xc2, 0xd2};
    return memchr(opcodes, opcode, sizeof opcodes) != NULL;
}

/* Half of them are in RAM, and half in the registers that every 8052 has alike. */
static guint8 random_address(GRand *dice, gboolean of_a_bit) {
    if (g_rand_boolean(dice))
        return g_rand_int_range(dice, 0, 0x80);
    for (;;) {
        const guint8 address = g_rand_int_range(dice, 0x80, 0x100);
        if (is_core_sfr(of_a_bit ? address & ~7 : address))
            return address;
    }
}

static guint8 random_data(GRand *dice) {
    static const guint8 corners[] = {0x00, 0x01, 0x0f, 0x7f, 0x80, 0x99, 0x9a, 0xff};
    return g_rand_boolean(dice) ? corners[g_rand_int_range(dice, 0, sizeof corners)]
                                : g_rand_int(dice);
}

/* ucsim does not wrap the address of a MOVC. */
static gboolean is_comparable(const OsdMcu *mcu, guint8 opcode) {
    return opcode != UNDEFINED_OPCODE && (opcode != 0x83 || mcu->pc < 0xff00) &&
           (opcode != 0x93 || mcu->sfr[OSD_SFR_DPH] < 0xff);
}

static void put_instruction(OsdMcu *mcu, GRand *dice, GString *commands) {
    guint8 bytes[1 + OPERANDS] = {UNDEFINED_OPCODE};
    while (!is_comparable(mcu, bytes[0]))
        bytes[0] = g_rand_int(dice);
    for (guint i = 1; i <= OPERANDS; i++)
        bytes[i] = i <= count_addresses(bytes[0]) ? random_address(dice, FALSE) : random_data(dice);
    if (takes_a_bit(bytes[0]))
        bytes[1] = random_address(dice, TRUE);
    for (guint i = 0; i <= OPERANDS; i++) {
        const guint16 address = mcu->pc + i;
        mcu->code[address] = bytes[i];
        if (i == 0 || address == 0)
            g_string_append_printf(commands, "%sset mem rom %u", i > 0 ? "\n" : "", address);
        g_string_append_printf(commands, " %u", bytes[i]);
    }
    g_string_append(commands, "\nstep\n");
}

static void fill_memories(OsdMcu *mcu, GRand *dice, GString *commands) {
    memset(mcu->programmed, 1, sizeof mcu->programmed);
    g_string_append(commands, "fill rom 0 0xffff 0\nfill xram 0 0xffff 0\n");
    for (guint i = 0; i < sizeof mcu->ram; i++) {
        mcu->ram[i] = random_data(dice);
        g_string_append_printf(commands, "set mem iram %u %u\n", i, mcu->ram[i]);
    }
}

static void describe_step(const OsdMcu *mcu, guint64 cycles, GString *text) {
    g_string_append_printf(text, "%04x %" G_GUINT64_FORMAT " %02x %02x %02x %02x %02x%02x\n",
                           mcu->pc, cycles * OSD_MCU_CLOCKS_IN_A_CYCLE,
                           osd_mcu_read(mcu, OSD_SFR_ACC), osd_mcu_read(mcu, OSD_SFR_B),
                           osd_mcu_read(mcu, OSD_SFR_PSW) & ~OSD_PSW_P,
                           osd_mcu_read(mcu, OSD_SFR_SP), osd_mcu_read(mcu, OSD_SFR_DPH),
                           osd_mcu_read(mcu, OSD_SFR_DPL));
}

static void dump_memories(const OsdMcu *mcu, GString *commands, GString *text) {
    g_string_append(commands, "dump /h iram 0 255 16\n");
    for (guint i = 0; i < sizeof mcu->ram; i++)
        g_string_append_printf(text, "%02x%c", mcu->ram[i], i % 16 == 15 ? '\n' : ' ');
    for (guint port = OSD_SFR_P1; port <= OSD_SFR_P3; port += 0x10) {
        g_string_append_printf(commands, "dump /h sfr %u %u\n", port, port);
        g_string_append_printf(text, "%02x\n", osd_mcu_read(mcu, port));
    }
}

/* What ucsim has printed, in the form of describe_step() and dump_memories(). */
static GString *digest(const char *output) {
    g_autoptr(GRegex) pattern = g_regex_new(
        "^Stop at 0x00(....): \\(\\d+\\) stepped (\\d+) ticks\n.*\n.*\n.*ACC= 0x(..).*B= 0x(..).*\n"
        ".*PSW= 0x(..).*\nSP 0x(..).*\n +DPTR= 0x(....)|^0x.. ((?:[0-9a-f]{2} "
        "){15}..|[0-9a-f]{2}) ",
        G_REGEX_MULTILINE | G_REGEX_RAW | G_REGEX_OPTIMIZE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    GString *text = g_string_new(NULL);
    for (g_regex_match(pattern, output, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *line =
            g_match_info_expand_references(match, "\\1 \\2 \\3 \\4 \\5 \\6 \\7\\8", NULL);
        if (line[0] != ' ') {
            char *digit = line + strlen(line) - strlen("0 07 0000");
            *digit = "0123456789abcdef"[g_ascii_xdigit_value(*digit) & ~OSD_PSW_P];
        }
        g_string_append_printf(text, "%s\n", g_strstrip(line));
    }
    return text;
}

static void assert_same_lines(const GString *ours, const GString *theirs, const GString *program) {
    g_auto(GStrv) our_lines = g_strsplit(ours->str, "\n", -1);
    g_auto(GStrv) their_lines = g_strsplit(theirs->str, "\n", -1);
    g_auto(GStrv) instructions = g_strsplit(program->str, "\n", -1);
    for (guint i = 0, step = 0; our_lines[i] != NULL; i++) {
        if (g_strcmp0(our_lines[i], their_lines[i]) != 0)
            g_test_message("step %u: %s, after %s", step, instructions[step],
                           our_lines[MAX(i, 1) - 1]);
        g_assert_cmpstr(our_lines[i], ==, their_lines[i]);
        step += strlen(our_lines[i]) > 4 && our_lines[i][4] == ' ';
    }
}

static void test_random_instructions(gconstpointer seed) {
    g_autoptr(GRand) dice = g_rand_new_with_seed(GPOINTER_TO_UINT(seed));
    g_autofree OsdMcu *mcu = g_new0(OsdMcu, 1);
    g_autoptr(GString) commands = g_string_new(NULL);
    g_autoptr(GString) ours = g_string_new(NULL);
    g_autoptr(GString) program = g_string_new(NULL);
    osd_mcu_reset(mcu);
    fill_memories(mcu, dice, commands);
    for (guint step = 1; step <= STEPS; step++) {
        put_instruction(mcu, dice, commands);
        g_string_append_printf(program, "%02x %02x %02x\n", mcu->code[mcu->pc],
                               mcu->code[(guint16)(mcu->pc + 1)],
                               mcu->code[(guint16)(mcu->pc + 2)]);
        const guint64 before = mcu->cycles;
        osd_mcu_run(mcu, before + 1);
        g_assert_cmpint(mcu->fault, ==, OSD_MCU_SOUND);
        describe_step(mcu, mcu->cycles - before, ours);
        /* ucsim lets the parity bit be written. So that is put right, and compared only where an
         * instruction reads it. */
        g_string_append_printf(commands, "set mem sfr %u %u\n", OSD_SFR_PSW,
                               osd_mcu_read(mcu, OSD_SFR_PSW));
        if (mcu->sfr[OSD_SFR_SP] > 0xfd) {
            mcu->sfr[OSD_SFR_SP] = 0xfd;
            g_string_append_printf(commands, "set mem sfr %u 0xfd\n", OSD_SFR_SP);
        }
        if (step % STEPS_TO_A_DUMP == 0)
            dump_memories(mcu, commands, ours);
    }
    g_string_append(commands, "quit\n");
    osd_test_write("commands", commands->str);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN("s51", "-t", "C52", "-R", "1", "-b", "-C", "commands");
    g_autoptr(GString) theirs = digest(run->out);
    assert_same_lines(ours, theirs, program);
}

enum { BUS_PINS = 0x1f };

/* A line for each cycle at which P1.0 to P1.4 change. */
static void note_pins(GString *text, guint64 cycle, guint8 pins, guint8 *before) {
    if (pins != *before)
        g_string_append_printf(text, "%" G_GUINT64_FORMAT " %02x\n", cycle, pins);
    *before = pins;
}

static GString *our_pins(const char *firmware, guint64 cycles) {
    g_autoptr(OsdFirmwareImage) image = osd_firmware_image_load(osd_test_scratch(firmware), NULL);
    g_autofree OsdMcu *mcu = g_new0(OsdMcu, 1);
    osd_firmware_image_boot(image, mcu);
    mcu->vectoring_cycles = UCSIM_VECTORING_CYCLES;
    GString *text = g_string_new(NULL);
    guint8 before = BUS_PINS;
    /* ucsim dates a change by the first cycle of its instruction. */
    for (guint64 next = 1; next < cycles; next = mcu->cycles + 1) {
        osd_mcu_run(mcu, next);
        g_assert_cmpint(mcu->fault, ==, OSD_MCU_SOUND);
        note_pins(text, next, osd_mcu_read(mcu, OSD_SFR_P1) & BUS_PINS, &before);
    }
    return text;
}

static GString *their_pins(const char *firmware, guint64 cycles) {
    const OsdWiring demo = osd_wiring_demo();
    const OsdPin pins[] = {demo.scl, demo.sda, demo.sck, demo.mosi, demo.cs};
    g_autoptr(GArray) changes = ucsim_record_pins(firmware, pins, G_N_ELEMENTS(pins), NULL, cycles);
    GString *text = g_string_new(NULL);
    guint8 before = BUS_PINS;
    for (guint i = 0; i < changes->len; i++) {
        const UcsimLevels *change = &g_array_index(changes, UcsimLevels, i);
        note_pins(text, change->cycle, change->levels & BUS_PINS, &before);
    }
    return text;
}

static void assert_same_pins(const char *firmware) {
    const guint64 cycles = osd_test_long() ? 2000000 : 150000;
    g_autoptr(GString) ours = our_pins(firmware, cycles);
    g_autoptr(GString) theirs = their_pins(firmware, cycles);
    g_assert_cmpuint(ours->len, >, 1000);
    g_auto(GStrv) our_lines = g_strsplit(ours->str, "\n", -1);
    g_auto(GStrv) their_lines = g_strsplit(theirs->str, "\n", -1);
    for (guint i = 0; our_lines[i] != NULL; i++)
        g_assert_cmpstr(our_lines[i], ==, their_lines[i]);
}

static void test_timers(void) {
    OSD_TEST_RUN_OK("sdcc", "-mmcs51", osd_test_source("tests/data/firmware/timers.c"));
    assert_same_pins("timers.ihx");
}

/* Nothing acknowledges on either side, so the demo is told not to mind. */
static void test_demo(gconstpointer data) {
    const char *chip = data;
    g_autofree char *target =
        g_strdup_printf("<target chip='%s'><board acknowledge='ignore'/></target><target", chip);
    g_autofree char *project =
        osd_test_read_with(osd_test_source("projects/desk-monitor.osdproj"), "<target", target);
    osd_test_write("p.osdproj", project);
    OSD_TEST_RUN_OK("osdsmith", "export", "p.osdproj", "--chip", chip, "-o", "out");
    OSD_TEST_RUN_OK("make", "-C", "out/firmware");
    assert_same_pins("out/firmware/demo.ihx");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (guint seed = 1; seed <= (osd_test_long() ? LONG_SEEDS : SHORT_SEEDS); seed++) {
        g_autofree char *path = g_strdup_printf("/mcu/ucsim/instructions/%u", seed);
        g_test_add_data_func(path, GUINT_TO_POINTER(seed), test_random_instructions);
    }
    g_test_add_func("/mcu/ucsim/timers", test_timers);
    for (guint i = 0; i < (osd_test_long() ? osd_chip_count() : 1); i++) {
        g_autofree char *path = g_strconcat("/mcu/ucsim/demo/", osd_chip_get(i)->id, NULL);
        g_test_add_data_func(path, osd_chip_get(i)->id, test_demo);
    }
    return g_test_run();
}
