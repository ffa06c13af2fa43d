/* A value change dump (IEEE 1364), as sigrok-cli and simulators write it. Only wires of one bit are
 * read, and one that is not driven counts as high. */
#include "base/osd-error.h"
#include "bus/capture/osd-capture-format.h"
#include "bus/capture/osd-sample-decoder.h"

#include <math.h>

enum { VAR_WIDTH = 2, VAR_CODE, VAR_NAME, MAX_COMMAND_WORDS = 16 };

struct OsdCaptureReader {
    OsdSampleDecoder *decoder;
    GPtrArray *command; /* Its words so far; empty outside one. */
    GHashTable *masks;  /* A wire's bit in `levels`, by its code. */
    double tick_s, time_s;
    guint64 levels;
    gboolean has_values;
    char vector_level; /* The last digit of a vector's value, whose code comes next; or 0. */
};

static OsdCaptureReader *open_dump(const char *first_line, const OsdCaptureHints *hints,
                                   OsdTraffic *traffic, GError **error) {
    if (!g_regex_match_simple("^\\s*\\$(date|version|comment|timescale|scope|var)\\b", first_line,
                              G_REGEX_RAW, 0))
        return NULL;
    const OsdCaptureReader dump = {
        .decoder = osd_sample_decoder_new(traffic, hints->channels),
        .command = g_ptr_array_new_null_terminated(0, g_free, TRUE),
        .masks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
        .levels = G_MAXUINT64,
    };
    return g_memdup2(&dump, sizeof dump);
}

static double parse_timescale(const char *text) {
    static const char prefixes[] = "smunpf";
    char *unit = NULL;
    const double number = g_ascii_strtod(text, &unit);
    const char *prefix = *unit != '\0' ? strchr(prefixes, *unit) : NULL;
    return prefix != NULL ? number * pow(1e-3, (double)(prefix - prefixes)) : 0;
}

static void end_command(OsdCaptureReader *self) {
    char **words = (char **)self->command->pdata;
    if (g_str_equal(words[0], "$timescale")) {
        g_autofree char *text = g_strjoinv("", words + 1);
        self->tick_s = parse_timescale(text);
    } else if (g_str_equal(words[0], "$var") && self->command->len > VAR_NAME &&
               g_str_equal(words[VAR_WIDTH], "1") &&
               !g_hash_table_contains(self->masks, words[VAR_CODE])) {
        g_autofree char *name = g_strjoinv(" ", words + VAR_NAME);
        const int channel = osd_sample_decoder_add_channel(self->decoder, name);
        if (channel != OSD_PROBE_NONE)
            g_hash_table_insert(self->masks, g_strdup(words[VAR_CODE]),
                                g_memdup2(&(guint64){(guint64)1 << channel}, sizeof(guint64)));
    }
    g_ptr_array_set_size(self->command, 0);
}

static void set_level(OsdCaptureReader *self, const char *code, char level) {
    const guint64 *mask = g_hash_table_lookup(self->masks, code);
    if (mask != NULL)
        self->levels = level == '0' ? self->levels & ~*mask : self->levels | *mask;
    self->has_values = TRUE;
}

static gboolean flush(OsdCaptureReader *self, GError **error) {
    return !self->has_values ||
           osd_sample_decoder_take(self->decoder, self->levels, self->time_s, error);
}

static gboolean take_time(OsdCaptureReader *self, const char *word, GError **error) {
    char *end = NULL;
    const double time_s = g_ascii_strtod(word + 1, &end) * self->tick_s;
    if (*end != '\0')
        return osd_fail(error, "'%.40s' is not a time", word);
    const gboolean taken = flush(self, error);
    self->time_s = isfinite(time_s) ? time_s : 0;
    return taken;
}

static gboolean take_word(OsdCaptureReader *self, const char *word, GError **error) {
    if (self->vector_level != 0) {
        set_level(self, word, self->vector_level);
        self->vector_level = 0;
    } else if (g_str_equal(word, "$end")) {
        if (self->command->len > 0)
            end_command(self);
    } else if (self->command->len > 0 || word[0] == '$') {
        /* $dumpvars and its like hold plain value changes. */
        if (self->command->len < MAX_COMMAND_WORDS && !g_str_has_prefix(word, "$dump"))
            g_ptr_array_add(self->command, g_strdup(word));
    } else if (word[0] == '#') {
        return take_time(self, word, error);
    } else if (strchr("01xXzZ", word[0]) != NULL) {
        set_level(self, word + 1, word[0]);
    } else if (strchr("bBrR", word[0]) != NULL) {
        self->vector_level = word[strlen(word) - 1];
    } else {
        return osd_fail(error, "'%.40s' is no part of a value change dump", word);
    }
    return TRUE;
}

static gboolean take(OsdCaptureReader *self, char *line, GError **error) {
    char *rest = NULL;
    for (char *word = strtok_r(line, " \t", &rest); word != NULL;
         word = strtok_r(NULL, " \t", &rest)) {
        if (!take_word(self, word, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean finish(OsdCaptureReader *self, GError **error) {
    return flush(self, error) && osd_sample_decoder_finish(self->decoder, error);
}

static void clear(OsdCaptureReader *self) {
    osd_sample_decoder_free(self->decoder);
    g_ptr_array_unref(self->command);
    g_hash_table_unref(self->masks);
}

const OsdCaptureFormat osd_value_dump = {
    .open = open_dump,
    .take = take,
    .finish = finish,
    .clear = clear,
};
