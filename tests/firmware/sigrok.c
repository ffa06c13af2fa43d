#include "sigrok.h"

#include "osd-test.h"

char *sigrok_decode(GByteArray *samples, gboolean spi) {
    const guint8 last = samples->data[samples->len - 1];
    g_byte_array_append(samples, (const guint8[]){last, last, last}, 3); /* To end on. */
    g_assert_true(g_file_set_contents(osd_test_scratch("pins.bin"), (const char *)samples->data,
                                      samples->len, NULL));
    g_autoptr(OsdTestRun) run =
        OSD_TEST_RUN("sigrok-cli", "-I", "binary:numchannels=8:samplerate=1000000", "-i",
                     "pins.bin", "-P", spi ? "spi:clk=0:mosi=1:cs=2" : "i2c:scl=0:sda=1", "-A",
                     spi ? "spi=mosi-transfer" : "i2c=address-read:address-write:data-write");
    g_assert_cmpint(run->status, ==, 0);
    GString *trace = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(run->out, "\n", -1);
    for (char **line = lines; *line != NULL && **line != '\0'; line++) {
        const char *value = strrchr(*line, ':') + 1;
        if (spi && strlen(value) > 1)
            g_string_append_printf(trace, "\nspi%s", value);
        else if (strstr(*line, "Address read") != NULL)
            g_string_append(trace, "\n# read");
        else if (strstr(*line, "Address write") != NULL)
            g_string_append_printf(trace, "\ni2c%s", value);
        else if (strstr(*line, "Data write") != NULL)
            g_string_append(trace, value);
    }
    return g_string_free(trace, FALSE);
}
