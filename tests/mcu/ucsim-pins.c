#include "ucsim-pins.h"

#include "osd-test.h"

enum { CYCLE_PS = 1000000, SPARE_CYCLES = 10, FIRST_WIRE = '!' };

static GArray *read_dump(const char *dump, guint64 cycles) {
    GArray *all = g_array_new(FALSE, FALSE, sizeof(UcsimLevels));
    UcsimLevels now = {0, 0xff};
    g_array_append_val(all, now);
    for (const char *line = strstr(dump, "$dumpvars"); line != NULL && now.cycle < cycles;
         line = strchr(line, '\n')) {
        if (*++line == '#') {
            now.cycle = (g_ascii_strtoull(line + 1, NULL, 10) + CYCLE_PS / 2) / CYCLE_PS;
        } else if (*line == '0' || *line == '1') {
            const guint8 mask = 1 << (line[1] - FIRST_WIRE);
            now.levels = *line == '1' ? now.levels | mask : now.levels & ~mask;
            if (g_array_index(all, UcsimLevels, all->len - 1).cycle == now.cycle)
                g_array_set_size(all, all->len - 1);
            g_array_append_val(all, now);
        }
    }
    return all;
}

GArray *ucsim_record_pins(const char *firmware, const OsdPin *pins, guint count, const char *input,
                          guint64 cycles) {
    g_autoptr(GString) commands = g_string_new("set hw vcd[0] output \"out.vcd\"\n");
    for (guint i = 0; i < count; i++)
        g_string_append_printf(commands, "set hw vcd[0] add port%u_value.%u\n", pins[i].port,
                               pins[i].bit);
    g_string_append_printf(commands, "file \"%s\"\nreset\nset hw vcd[0] start\n", firmware);
    if (input != NULL) {
        osd_test_write("in.vcd", input);
        g_string_append(
            commands, "set hw vcd[0] new 1\nset hw vcd[1] input \"in.vcd\"\nset hw vcd[1] start\n");
    }
    g_string_append_printf(commands, "step %" G_GUINT64_FORMAT "us\nset hw vcd[0] stop\nquit\n",
                           cycles + SPARE_CYCLES);
    osd_test_write("commands", commands->str);
    OSD_TEST_RUN_OK("s51", "-t", "C52", "-X", "12000000", "-R", "1", "-b", "-C", "commands");
    g_autofree char *dump = osd_test_read(osd_test_scratch("out.vcd"));
    return read_dump(dump, cycles);
}
