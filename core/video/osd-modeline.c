#include "video/osd-modeline.h"

#include "base/osd-error.h"

enum { AXIS_WORDS = 4, NUMBER_WORDS = 1 + 2 * AXIS_WORDS, MAX_CLOCK_MHZ = 4000 };

static const char *const h_names[] = {"HDISP", "HSYNCSTART", "HSYNCEND", "HTOTAL"};
static const char *const v_names[] = {"VDISP", "VSYNCSTART", "VSYNCEND", "VTOTAL"};

/* cvt and xorg.conf put the word Modeline and a quoted name before the numbers. */
static const char *skip_title(const char *text) {
    text += strspn(text, " \t");
    if (g_ascii_strncasecmp(text, "modeline", strlen("modeline")) == 0)
        text += strlen("modeline");
    text += strspn(text, " \t");
    const char *closing = text[0] == '"' ? strchr(text + 1, '"') : NULL;
    return closing != NULL ? closing + 1 : text;
}

static GStrv split_words(const char *text) {
    g_auto(GStrv) pieces = g_strsplit_set(text, " \t\r\n", -1);
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    for (char **piece = pieces; *piece != NULL; piece++) {
        if (**piece != '\0')
            g_strv_builder_add(words, *piece);
    }
    return g_strv_builder_end(words);
}

static gboolean parse_clock(const char *word, guint *clock_khz, GError **error) {
    g_autofree char *number = g_strdelimit(g_strdup(word), ",", '.');
    char *end = NULL;
    const double mhz = g_ascii_strtod(number, &end);
    if (*end != '\0' || strspn(number, "0123456789.") != strlen(number) || mhz < 0.001 ||
        mhz > MAX_CLOCK_MHZ)
        return osd_fail(error, "the pixel clock '%.40s' is not from 0.001 to %d MHz", word,
                        MAX_CLOCK_MHZ);
    *clock_khz = (guint)((guint64)(mhz * 2000) + 1) / 2;
    return TRUE;
}

static gboolean parse_axis(char **words, const char *const *names, OsdAxisTiming *axis,
                           GError **error) {
    guint64 values[AXIS_WORDS];
    for (guint i = 0; i < AXIS_WORDS; i++) {
        if (!g_ascii_string_to_unsigned(words[i], 10, 1, OSD_RASTER_MAX, &values[i], NULL))
            return osd_fail(error, "%s '%.40s' is not a whole number from 1 to %d", names[i],
                            words[i], OSD_RASTER_MAX);
        if (i > 0 && values[i] < values[i - 1])
            return osd_fail(error, "%s %s is less than %s %s", names[i], words[i], names[i - 1],
                            words[i - 1]);
    }
    *axis = (OsdAxisTiming){values[0], values[1], values[2], values[3], .sync_positive = TRUE};
    if (axis->sync_start == axis->sync_end)
        return osd_fail(error, "%s equals %s, which leaves no sync pulse", names[2], names[1]);
    return TRUE;
}

static gboolean parse_polarities(char **words, OsdModeline *modeline, GError **error) {
    gboolean stated[2] = {FALSE, FALSE};
    for (; *words != NULL; words++) {
        const char *word = *words;
        const gboolean vertical = g_ascii_strcasecmp(word + 1, "vsync") == 0;
        if ((word[0] != '+' && word[0] != '-') ||
            (!vertical && g_ascii_strcasecmp(word + 1, "hsync") != 0))
            return osd_fail(error, "'%.40s' is none of +hsync, -hsync, +vsync and -vsync", word);
        if (stated[vertical])
            return osd_fail(error, "the polarity of %s is given twice", word + 1);
        stated[vertical] = TRUE;
        (vertical ? &modeline->v : &modeline->h)->sync_positive = word[0] == '+';
    }
    return TRUE;
}

gboolean osd_modeline_parse(const char *text, OsdModeline *modeline, GError **error) {
    g_auto(GStrv) words = split_words(skip_title(text));
    if (g_strv_length(words) < NUMBER_WORDS)
        return osd_fail(error, "a modeline has nine numbers: MHZ HDISP HSYNCSTART HSYNCEND HTOTAL "
                               "VDISP VSYNCSTART VSYNCEND VTOTAL");
    OsdModeline read = {0};
    if (!parse_clock(words[0], &read.clock_khz, error) ||
        !parse_axis(words + 1, h_names, &read.h, error) ||
        !parse_axis(words + 1 + AXIS_WORDS, v_names, &read.v, error) ||
        !parse_polarities(words + NUMBER_WORDS, &read, error))
        return FALSE;
    *modeline = read;
    return TRUE;
}

char *osd_modeline_to_text(const OsdModeline *modeline) {
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%u.%03u", modeline->clock_khz / 1000, modeline->clock_khz % 1000);
    while (text->str[text->len - 1] == '0' && text->str[text->len - 2] != '.')
        g_string_truncate(text, text->len - 1);
    const OsdAxisTiming *h = &modeline->h;
    const OsdAxisTiming *v = &modeline->v;
    g_string_append_printf(text, " %u %u %u %u %u %u %u %u %chsync %cvsync", h->active,
                           h->sync_start, h->sync_end, h->total, v->active, v->sync_start,
                           v->sync_end, v->total, h->sync_positive ? '+' : '-',
                           v->sync_positive ? '+' : '-');
    return g_string_free(text, FALSE);
}

gboolean osd_modeline_is_woven(const OsdModeline *modeline) {
    const guint64 line_hz = (guint64)modeline->clock_khz * 1000 / modeline->h.total;
    return modeline->v.total % 2 == 1 && line_hz >= 15000 && line_hz < 17000 &&
           line_hz < 31ULL * modeline->v.total;
}

guint64 osd_modeline_frame_ns(const OsdModeline *modeline) {
    return (guint64)modeline->h.total * modeline->v.total * 1000000 / modeline->clock_khz /
           (osd_modeline_is_woven(modeline) ? 2 : 1);
}
