#include "ucsim.h"

#include "osd-test-frames.h"
#include "osd-test.h"
#include "preview/osd-key-list.h"
#include "sigrok.h"

#include <gio/gio.h>

enum { PRESS_MS = 30 };

/* An I²C slave that acknowledges every byte, and reads as ff. */
static const char slave[] =
    "var clocks\nvar was\nvar now\nexpr was=3\nbreak port_1_cfg w 2\n"
    "commands 1 expr now=port1_odr&3;"
    "expr clocks=(clocks+((was&1)==0)*(now&1))*(1-(was==3)*(now==1));"
    "expr pin1=pin1*(now&1)+(1-(now&1))*(255-2*(clocks%9==8));expr was=now;run\n";

SdccSizes ucsim_build(const char *project, const char *chip) {
    OSD_TEST_RUN_OK("osdsmith", "export", project, "--chip", chip, "-o", "out");
    return sdcc_make("out/firmware");
}

static void write_input(const UcsimSetup *setup) {
    g_autoptr(GString) vcd = g_string_new("$timescale 1us $end\n$var wire 1 ! sim_stop $end\n"
                                          "$var wire 1 S pin1.1 $end\n");
    for (guint key = 0; osd_key_names[key] != NULL; key++)
        g_string_append_printf(vcd, "$var wire 1 %c pin2.%u $end\n", 'A' + key, key);
    g_string_append(vcd, "$enddefinitions $end\n");
    if (setup->sda_low_until_ms > 0)
        g_string_append_printf(vcd, "#%u000\n0S\n#%u000\n1S\n", setup->sda_low_from_ms,
                               setup->sda_low_until_ms);
    guint time_ms = setup->sda_low_until_ms + setup->first_key_ms;
    g_auto(GStrv) keys = g_strsplit(setup->keys != NULL ? setup->keys : "", ",", -1);
    for (char **name = keys; *name != NULL; name++, time_ms += setup->key_period_ms) {
        guint key = 0;
        while (osd_key_names[key] != NULL && !g_str_equal(osd_key_names[key], *name))
            key++;
        g_string_append_printf(vcd, "#%u000\n0%c\n#%u000\n1%c\n", time_ms, 'A' + key,
                               time_ms + PRESS_MS, 'A' + key);
    }
    g_string_append_printf(vcd, "#%u000\n1!\n#1000000000\n",
                           time_ms + (keys[0] != NULL ? setup->first_key_ms : 0));
    osd_test_write("in.vcd", vcd->str);
}

static void send(GSubprocess *process, const char *text) {
    GOutputStream *input = g_subprocess_get_stdin_pipe(process);
    g_assert_true(g_output_stream_write_all(input, text, strlen(text), NULL, NULL, NULL));
}

static char *read_until(GDataInputStream *output, const char *part) {
    g_buffered_input_stream_set_buffer_size(G_BUFFERED_INPUT_STREAM(output), 65536);
    for (;;) {
        /* The slave prints a line for each edge, and waking for each would cost more than that. */
        if (g_buffered_input_stream_get_available(G_BUFFERED_INPUT_STREAM(output)) == 0)
            g_usleep(5000);
        g_autofree char *line = g_data_input_stream_read_line(output, NULL, NULL, NULL);
        g_assert_nonnull(line);
        if (strstr(line, part) != NULL)
            return g_steal_pointer(&line);
    }
}

static guint simulate(const UcsimSetup *setup) {
    g_autofree char *crystal =
        g_strdup_printf("%u", setup->crystal_hz ? setup->crystal_hz : 12000000);
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE);
    g_subprocess_launcher_set_cwd(launcher, osd_test_scratch("."));
    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawn(
        launcher, NULL, "s51", "-t", "C52", "-X", crystal, "-R", "1", "-b", "-c", "-", NULL);
    g_assert_nonnull(process);
    g_autoptr(GDataInputStream) output =
        g_data_input_stream_new(g_subprocess_get_stdout_pipe(process));
    g_autoptr(GString) commands = g_string_new("file \"out/firmware/demo.ihx\"\n");
    g_string_append(commands, setup->spi || setup->no_slave ? "" : slave);
    g_string_append(commands, "set hw vcd[0] output \"out.vcd\"\n");
    for (guint pin = setup->spi ? 2 : 0; pin <= (setup->spi ? 4 : 1); pin++)
        g_string_append_printf(commands, "set hw vcd[0] add port1_value.%u\n", pin);
    send(process,
         g_string_append(commands, "set hw vcd[0] start\nset hw vcd[0] new 1\n"
                                   "set hw vcd[1] input \"in.vcd\"\nset hw vcd[1] start\nrun\n")
             ->str);
    g_free(read_until(output, "Program stopped itself"));
    send(process, "set hw vcd[0] stop\nstate\nkill\n");
    g_autofree char *stack = read_until(output, "Max value of stack pointer");
    g_assert_true(g_subprocess_wait(process, NULL, NULL));
    return number_after(stack, "pointer=", 0, 16) + 1;
}

/* A sample for each change of the pins, the clock in bit 0. Returns the clock's shortest half. */
static guint64 take_samples(GByteArray *samples) {
    g_autofree char *vcd = osd_test_read(osd_test_scratch("out.vcd"));
    char *unit = NULL;
    guint64 tick_ps = g_ascii_strtoull(strstr(vcd, "$timescale") + strlen("$timescale"), &unit, 10);
    tick_ps *= *unit == 'u' ? 1000000 : *unit == 'n' ? 1000 : 1;
    guint8 pins = 0xff;
    guint64 now_ps = 0;
    guint64 edge_ps = 0;
    guint64 shortest_ps = G_MAXUINT64;
    for (const char *line = strstr(vcd, "$dumpvars"); line != NULL; line = strchr(line, '\n')) {
        if (*++line == '#') {
            now_ps = g_ascii_strtoull(line + 1, NULL, 10) * tick_ps;
            g_byte_array_append(samples, &pins, 1);
        } else if (*line == '0' || *line == '1') {
            const guint8 mask = 1 << (line[1] - '!');
            const guint8 next = *line == '1' ? pins | mask : pins & ~mask;
            shortest_ps = (next ^ pins) & 1 ? MIN(shortest_ps, now_ps - edge_ps) : shortest_ps;
            edge_ps = (next ^ pins) & 1 ? now_ps : edge_ps;
            pins = next;
        }
    }
    g_byte_array_append(samples, &pins, 1);
    return shortest_ps / 1000;
}

UcsimResult ucsim_run(const UcsimSetup *setup) {
    write_input(setup);
    UcsimResult result = {.ram_bytes = simulate(setup)};
    g_autoptr(GByteArray) samples = g_byte_array_new();
    result.shortest_half_ns = take_samples(samples);
    result.trace = sigrok_decode(samples, setup->spi);
    return result;
}

void ucsim_assert_renders(const char *project, const char *chip, const char *keys,
                          const char *trace) {
    OSD_TEST_RUN_OK("osdsmith", "render", project, "--chip", chip, "--keys",
                    keys != NULL ? keys : "", "--video", "336699", "--bus", "render.bus", "-o",
                    "render.ppm");
    g_autofree char *header = osd_test_read(osd_test_scratch("render.bus"));
    *(strstr(header, "\nspi ") != NULL ? strstr(header, "\nspi ") : strstr(header, "\ni2c ")) =
        '\0';
    g_autofree char *whole = g_strconcat(header, trace, "\nframes 256\n", NULL);
    g_autoptr(OsdFrame) actual = osd_test_replay(osd_test_write("ucsim.bus", whole));
    g_autoptr(OsdFrame) expected = osd_test_load_frame(osd_test_scratch("render.ppm"));
    osd_test_assert_frames_equal(actual, expected, "ucsim");
}
