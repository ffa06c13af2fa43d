#include "video/panel/osd-panel-file.h"

#include "base/osd-decimal.h"
#include "base/osd-error.h"
#include "base/osd-suggest.h"
#include "base/osd-text.h"

enum { KEY_NAME = OSD_PANEL_FACTS, KEY_MODELINE, KEY_ASSUMED, KEYS };

typedef struct {
    const char *name;
    guint count; /* Of numbers. */
    double min, max;
    const char *meaning;
    const char *const *words; /* In place of numbers, in the order of their enum. */
} Key;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define RANGE "the least and the most, with 0 for no limit"

static const Key keys[KEYS] = {
    [OSD_PANEL_CLOCK] = {"clock-mhz", 2, 0, 4000, RANGE, NULL},
    [OSD_PANEL_LINE_RATE] = {"line-khz", 2, 0, 4000, RANGE, NULL},
    [OSD_PANEL_REFRESH] = {"refresh-hz", 2, 0, 1000, RANGE, NULL},
    [OSD_PANEL_LINE_TOTAL] = {"line-pixels", 2, 0, OSD_RASTER_MAX, RANGE, NULL},
    [OSD_PANEL_FRAME_TOTAL] = {"frame-lines", 2, 0, OSD_RASTER_MAX, RANGE, NULL},
    [OSD_PANEL_SIZE] = {"size-mm", 2, 1, 10000, "the width and the height", NULL},
    [OSD_PANEL_STRIPES] = {"stripes", .words = WORDS("rgb", "bgr", "none")},
    [OSD_PANEL_BITS] = {"bits", 1, 1, 8, "the bits of one channel", NULL},
    [OSD_PANEL_LOW_BITS] = {"low-bits", .words = WORDS("drop", "frc", "dither")},
    [OSD_PANEL_RED] = {"red", 2, OSD_CIE_MIN, OSD_CIE_MAX, "CIE x and y", NULL},
    [OSD_PANEL_GREEN] = {"green", 2, OSD_CIE_MIN, OSD_CIE_MAX, "CIE x and y", NULL},
    [OSD_PANEL_BLUE] = {"blue", 2, OSD_CIE_MIN, OSD_CIE_MAX, "CIE x and y", NULL},
    [OSD_PANEL_WHITE] = {"white", 2, OSD_CIE_MIN, OSD_CIE_MAX, "CIE x and y", NULL},
    [OSD_PANEL_GAMMA] = {"gamma", 1, 1, 4, "the exponent", NULL},
    [OSD_PANEL_CONTRAST] = {"contrast", 1, 2, 1e7, "white over black", NULL},
    [OSD_PANEL_TO_LIGHT] = {"to-light-ms", 1, 0, 500, "milliseconds", NULL},
    [OSD_PANEL_TO_DARK] = {"to-dark-ms", 1, 0, 500, "milliseconds", NULL},
    [KEY_NAME] = {.name = "name"},
    [KEY_MODELINE] = {.name = "modeline"},
    [KEY_ASSUMED] = {.name = "assumed"},
};

/* The members that hold a fact's numbers; NULL for one that is a whole number or a word. */
static void find_numbers(OsdPanel *panel, OsdPanelFact fact, double *places[2]) {
    double *const members[OSD_PANEL_FACTS][2] = {
        [OSD_PANEL_SIZE] = {&panel->width_mm, &panel->height_mm},
        [OSD_PANEL_RED] = {&panel->primaries[0].x, &panel->primaries[0].y},
        [OSD_PANEL_GREEN] = {&panel->primaries[1].x, &panel->primaries[1].y},
        [OSD_PANEL_BLUE] = {&panel->primaries[2].x, &panel->primaries[2].y},
        [OSD_PANEL_WHITE] = {&panel->white.x, &panel->white.y},
        [OSD_PANEL_GAMMA] = {&panel->gamma},
        [OSD_PANEL_CONTRAST] = {&panel->contrast},
        [OSD_PANEL_TO_LIGHT] = {&panel->to_light_ms},
        [OSD_PANEL_TO_DARK] = {&panel->to_dark_ms},
    };
    places[0] = fact < OSD_PANEL_LIMITS ? &panel->limits[fact].min : members[fact][0];
    places[1] = fact < OSD_PANEL_LIMITS ? &panel->limits[fact].max : members[fact][1];
}

static gboolean find_key(const char *typed, guint count, guint *key, GError **error) {
    g_autofree char *name = g_strdelimit(g_ascii_strdown(typed, -1), "_ ", '-');
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (*key = 0; *key < count; ++*key) {
        if (g_str_equal(name, keys[*key].name))
            return TRUE;
        g_ptr_array_add(names, (gpointer)keys[*key].name);
    }
    g_autofree char *hint = osd_suggest(name, names);
    return osd_fail(error, "a panel has no '%.40s'%s", typed, hint);
}

static gboolean read_word(OsdPanel *panel, OsdPanelFact fact, const char *value, GError **error) {
    const Key *key = &keys[fact];
    for (guint i = 0; key->words[i] != NULL; i++) {
        if (g_ascii_strcasecmp(value, key->words[i]) != 0)
            continue;
        if (fact == OSD_PANEL_STRIPES)
            panel->stripes = i;
        else
            panel->low_bits = i;
        return TRUE;
    }
    g_autofree char *words = g_strjoinv(", ", (GStrv)key->words);
    return osd_fail(error, "'%.40s' is none of %s", value, words);
}

static gboolean read_numbers(OsdPanel *panel, OsdPanelFact fact, char *value, GError **error) {
    const Key *key = &keys[fact];
    if (fact == OSD_PANEL_CONTRAST && g_str_has_suffix(value, ":1"))
        value[strlen(value) - 2] = '\0';
    g_autoptr(GArray) list = osd_decimals_parse(value, error);
    if (list == NULL)
        return FALSE;
    if (list->len != key->count)
        return osd_fail(error, "it takes %s: %s",
                        key->count == 1 ? "one number" : "two numbers, parted by a space",
                        key->meaning);
    const double *numbers = &g_array_index(list, double, 0);
    double *places[2];
    find_numbers(panel, fact, places);
    for (guint i = 0; i < key->count && i < G_N_ELEMENTS(places); i++) {
        g_autofree char *min = osd_decimal_format(key->min, 3);
        g_autofree char *max = osd_decimal_format(key->max, 3);
        g_autofree char *number = osd_decimal_format(numbers[i], 4);
        if (numbers[i] < key->min || numbers[i] > key->max)
            return osd_fail(error, "%s is not from %s to %s", number, min, max);
        if (places[i] != NULL)
            *places[i] = numbers[i];
    }
    if (fact < OSD_PANEL_LIMITS && numbers[1] != 0 && numbers[0] > numbers[1])
        return osd_fail(error, "the least is more than the most");
    if (fact != OSD_PANEL_BITS)
        return TRUE;
    panel->bits = (guint)numbers[0];
    return panel->bits == numbers[0] || osd_fail(error, "it is not a whole number");
}

static gboolean read_assumed(OsdPanel *panel, const char *value, GError **error) {
    g_auto(GStrv) words = g_strsplit_set(value, " \t,;", -1);
    for (char **word = words; *word != NULL; word++) {
        guint fact = 0;
        if (g_ascii_strcasecmp(*word, "all") == 0)
            panel->assumed = panel->given;
        else if (**word != '\0' && !find_key(*word, OSD_PANEL_FACTS, &fact, error))
            return FALSE;
        else if (**word != '\0')
            panel->assumed |= 1U << fact;
    }
    return TRUE;
}

/* Where each key stands in the file. */
typedef struct {
    char *values[KEYS];
    guint lines[KEYS];
} Entries;

static char *unquote(char *value) {
    const gsize length = strlen(value);
    if (length < 2 || value[0] != '"' || strchr(value + 1, '"') != value + length - 1)
        return value;
    value[length - 1] = '\0';
    return value + 1;
}

static gboolean enter_line(Entries *entries, char *line, guint number, GError **error) {
    line[strcspn(line, "#")] = '\0';
    if (*g_strstrip(line) == '\0')
        return TRUE;
    char *sign = strpbrk(line, "=:");
    if (sign == NULL)
        return osd_fail(error, "'%.40s' is not KEY = VALUE", line);
    *sign = '\0';
    guint key = 0;
    if (!find_key(g_strstrip(line), KEYS, &key, error))
        return FALSE;
    if (entries->values[key] != NULL)
        return osd_fail(error, "%s is already given on line %u", keys[key].name,
                        entries->lines[key]);
    entries->values[key] = unquote(g_strstrip(sign + 1));
    entries->lines[key] = number;
    return TRUE;
}

static gboolean fail_at_key(const Entries *entries, guint key, const char *path, GError **error) {
    g_prefix_error(error, "%s: ", keys[key].name);
    return osd_error_locate(error, path, entries->lines[key]);
}

static gboolean read_facts(OsdPanel *panel, const Entries *entries, const char *path,
                           GError **error) {
    guint last_colour_line = 0;
    for (OsdPanelFact fact = 0; fact < OSD_PANEL_FACTS; fact++) {
        char *value = entries->values[fact];
        if (value == NULL)
            continue;
        if (!(keys[fact].words != NULL ? read_word(panel, fact, value, error)
                                       : read_numbers(panel, fact, value, error)))
            return fail_at_key(entries, fact, path, error);
        panel->given |= 1U << fact;
        if (fact >= OSD_PANEL_RED && fact <= OSD_PANEL_WHITE)
            last_colour_line = MAX(last_colour_line, entries->lines[fact]);
    }
    if (entries->values[KEY_ASSUMED] != NULL &&
        !read_assumed(panel, entries->values[KEY_ASSUMED], error))
        return fail_at_key(entries, KEY_ASSUMED, path, error);
    double luminances[3];
    return osd_panel_white_balance(panel, luminances) ||
           osd_fail_at(error, path, last_colour_line,
                       "no mix of this red, green and blue gives this white");
}

static gboolean read_entries(Entries *entries, char *text, const char *path, GError **error) {
    guint number = 0;
    for (char *line; (line = osd_text_next_line(&text)) != NULL;) {
        if (!enter_line(entries, line, ++number, error))
            return osd_error_locate(error, path, number);
    }
    return entries->values[KEY_MODELINE] != NULL ||
           osd_fail_at(error, path, 0, "a panel needs a line 'modeline = ...'");
}

OsdPanel *osd_panel_parse(const char *path, const char *id, GBytes *bytes, GError **error) {
    g_autofree char *text = osd_text_decode(bytes, error);
    Entries entries = {0};
    OsdModeline modeline;
    if (text == NULL || !read_entries(&entries, text, path, error)) {
        osd_error_locate(error, path, 0);
        return NULL;
    }
    if (!osd_modeline_parse(entries.values[KEY_MODELINE], &modeline, error)) {
        fail_at_key(&entries, KEY_MODELINE, path, error);
        return NULL;
    }
    const char *name = entries.values[KEY_NAME];
    g_autoptr(OsdPanel) panel =
        osd_panel_new(id, name != NULL && *name != '\0' ? name : id, &modeline);
    return read_facts(panel, &entries, path, error) ? g_steal_pointer(&panel) : NULL;
}

static void append_value(GString *text, const OsdPanel *self, OsdPanelFact fact) {
    double *places[2];
    find_numbers((OsdPanel *)self, fact, places);
    if (keys[fact].words != NULL)
        g_string_append_printf(
            text, " %s",
            keys[fact].words[fact == OSD_PANEL_STRIPES ? self->stripes : self->low_bits]);
    for (guint i = 0; i < MIN(keys[fact].count, G_N_ELEMENTS(places)); i++) {
        g_autofree char *number =
            osd_decimal_format(places[i] != NULL ? *places[i] : self->bits, 4);
        g_string_append_printf(text, " %s", number);
    }
}

char *osd_panel_to_text(const OsdPanel *self) {
    g_autofree char *modeline = osd_modeline_to_text(&self->modeline);
    g_autoptr(GString) assumed = g_string_new(NULL);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "name = %s\nmodeline = %s\n", self->name, modeline);
    for (OsdPanelFact fact = 0; fact < OSD_PANEL_FACTS; fact++) {
        const gboolean given = self->given >> fact & 1;
        if (!given && fact < OSD_PANEL_LIMITS)
            continue;
        g_string_append_printf(text, "%s%s =", given ? "" : "# stand-in: ", keys[fact].name);
        append_value(text, self, fact);
        g_string_append_c(text, '\n');
        if (given && !osd_panel_states(self, fact))
            g_string_append_printf(assumed, " %s", keys[fact].name);
    }
    if (assumed->len > 0)
        g_string_append_printf(text, "assumed =%s\n", assumed->str);
    return g_string_free(text, FALSE);
}
