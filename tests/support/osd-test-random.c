#include "osd-test-random.h"

static const char *const languages[OSD_RANDOM_LANGUAGES] = {"en", "ru", "el"};
static const gunichar first_letters[OSD_RANDOM_LANGUAGES] = {'a', 0x430, 0x3b1};

/* One chip has four colours in all, the video's included. */
typedef struct {
    OsdRgb inks[2], fills[2];
} Scheme;

static OsdRandomText random_text(GRand *rand, int longest) {
    OsdRandomText text = {0};
    for (int language = 0; language < OSD_RANDOM_LANGUAGES; language++) {
        const int length = g_rand_int_range(rand, 1, MIN(longest, OSD_RANDOM_LETTERS) + 1);
        for (int i = 0; i < length; i++) {
            const gunichar letter = first_letters[language] + g_rand_int_range(rand, 0, 16);
            const gboolean inner = i > 0 && i + 1 < length && text.letters[language][i - 1] != ' ';
            text.letters[language][i] = inner && g_rand_int_range(rand, 0, 9) == 0 ? ' '
                                        : g_rand_boolean(rand) ? g_unichar_toupper(letter)
                                                               : letter;
        }
    }
    return text;
}

static OsdRandomSetting random_setting(GRand *rand, gboolean is_language) {
    static const int ranges[][2] = {{0, 100}, {-50, 50},      {-32768, 32767}, {7, 7},
                                    {1, 3},   {-300, -20},    {0, 255},        {0, 256},
                                    {-1, 0},  {32000, 32767}, {-32768, -32760}};
    static const int steps[] = {1, 1, 3, 7, 100, 9999, 40000};
    OsdRandomSetting setting = {.step = 1,
                                .is_choice = is_language || g_rand_int_range(rand, 0, 3) == 0};
    if (setting.is_choice) {
        setting.max =
            is_language ? OSD_RANDOM_LANGUAGES - 1 : g_rand_int_range(rand, 0, OSD_RANDOM_OPTIONS);
        for (int i = 0; i <= setting.max; i++)
            setting.options[i] = random_text(rand, 6);
    } else {
        const int *range = ranges[g_rand_int_range(rand, 0, G_N_ELEMENTS(ranges))];
        setting.min = range[0];
        setting.max = range[1];
        setting.step = steps[g_rand_int_range(rand, 0, G_N_ELEMENTS(steps))];
    }
    setting.initial = g_rand_int_range(rand, setting.min, setting.max + 1);
    return setting;
}

static void add_windows(GRand *rand, OsdRandomScreen *screen, const Scheme *scheme) {
    screen->window_count =
        g_rand_int_range(rand, scheme->fills[0] != scheme->fills[1], OSD_RANDOM_WINDOWS + 1);
    for (int i = 0; i < screen->window_count; i++) {
        const gboolean whole = i == 0 && scheme->fills[0] != scheme->fills[1];
        const int col = whole ? 0 : g_rand_int_range(rand, 0, screen->cols);
        const int row = whole ? 0 : g_rand_int_range(rand, 0, screen->rows);
        screen->windows[i].col = col;
        screen->windows[i].row = row;
        screen->windows[i].cols =
            whole ? screen->cols : g_rand_int_range(rand, 1, screen->cols - col + 1);
        screen->windows[i].rows =
            whole ? screen->rows : g_rand_int_range(rand, 1, screen->rows - row + 1);
        screen->windows[i].fill = scheme->fills[g_rand_boolean(rand)];
    }
}

static void add_row(GRand *rand, const OsdRandomProject *project, OsdRandomScreen *screen, int row,
                    const Scheme *scheme) {
    int item = -1;
    if (g_rand_int_range(rand, 0, 4) > 0) {
        item = screen->item_count++;
        screen->items[item].setting = g_rand_int_range(rand, -1, OSD_RANDOM_SETTINGS);
        screen->items[item].opens = MAX(g_rand_int_range(rand, -2, project->screen_count), -1);
    }
    int col = g_rand_int_range(rand, 0, 3);
    for (int i = 0; i < 3 && col + 6 <= screen->cols; i++) {
        OsdRandomField *field = &screen->fields[screen->field_count++];
        *field = (OsdRandomField){
            .kind = "lvvb"[g_rand_int_range(rand, 0, 4)],
            .align = "lcr"[g_rand_int_range(rand, 0, 3)],
            .col = col,
            .row = row,
            .cols = g_rand_int_range(rand, 6, MIN(screen->cols - col, 10) + 1),
            .item = item,
            .setting = item >= 0 && screen->items[item].setting >= 0 && g_rand_boolean(rand)
                           ? screen->items[item].setting
                           : g_rand_int_range(rand, 0, OSD_RANDOM_SETTINGS),
            .ink = scheme->inks[g_rand_int_range(rand, 0, 5) == 0],
            .focus_ink = scheme->inks[1],
        };
        field->text = random_text(rand, field->cols);
        col += field->cols + g_rand_int_range(rand, 0, 2);
    }
}

static void fill_screen(GRand *rand, const OsdRandomProject *project, OsdRandomScreen *screen) {
    const int shift = g_rand_int_range(rand, 0, 7);
    const Scheme scheme = {
        {osd_rgb_from_bits(1 + shift), osd_rgb_from_bits(1 + (shift + 1) % 7)},
        {osd_rgb_from_bits(1 + (shift + 2) % 7),
         osd_rgb_from_bits(1 + (shift + 2 + g_rand_boolean(rand)) % 7)},
    };
    screen->cols = g_rand_int_range(rand, 8, 31);
    screen->rows = g_rand_int_range(rand, 1, OSD_RANDOM_ITEMS + 1);
    add_windows(rand, screen, &scheme);
    for (int row = 0; row < screen->rows; row++)
        add_row(rand, project, screen, row, &scheme);
}

OsdRandomProject *osd_random_project_new(GRand *rand) {
    OsdRandomProject *self = g_new0(OsdRandomProject, 1);
    self->screen_count = g_rand_int_range(rand, 1, OSD_RANDOM_SCREENS + 1);
    for (int i = 0; i < OSD_RANDOM_SETTINGS; i++)
        self->settings[i] = random_setting(rand, i == 0);
    for (int i = 0; i < self->screen_count; i++)
        fill_screen(rand, self, &self->screens[i]);
    return self;
}

typedef struct {
    GString *strings, *rest;
    guint count;
} Writer;

static guint write_string(Writer *writer, const OsdRandomText *text) {
    g_string_append_printf(writer->strings, "<string id='t%u'>", writer->count);
    for (int i = 0; i < OSD_RANDOM_LANGUAGES; i++) {
        g_autofree char *utf8 = g_ucs4_to_utf8(text->letters[i], -1, NULL, NULL, NULL);
        g_string_append_printf(writer->strings, "<text lang='%s'>%s</text>", languages[i], utf8);
    }
    g_string_append(writer->strings, "</string>\n");
    return writer->count++;
}

static void write_setting(Writer *writer, const OsdRandomSetting *setting, int index) {
    if (!setting->is_choice) {
        g_string_append_printf(writer->rest,
                               "<number id='s%d' min='%d' max='%d' step='%d' default='%d'/>\n",
                               index, setting->min, setting->max, setting->step, setting->initial);
        return;
    }
    static const char *const plain[] = {"o0", "o1", "o2", "o3"};
    const char *const *ids = index == 0 ? languages : plain;
    g_string_append_printf(writer->rest, "<choice id='s%d' default='%s'%s>", index,
                           ids[setting->initial], index == 0 ? " role='language'" : "");
    for (int i = 0;
         i <= setting->max && i < (index == 0 ? OSD_RANDOM_LANGUAGES : OSD_RANDOM_OPTIONS); i++)
        g_string_append_printf(writer->rest, "<option id='%s' text='@t%u'/>", ids[i],
                               write_string(writer, &setting->options[i]));
    g_string_append(writer->rest, "</choice>\n");
}

static void write_fields(Writer *writer, const OsdRandomScreen *screen, int item) {
    for (int i = 0; i < screen->field_count; i++) {
        const OsdRandomField *field = &screen->fields[i];
        if (field->item != item)
            continue;
        g_string_append_printf(
            writer->rest, "<%s col='%d' row='%d' cols='%d' colour='c%06x' focus-colour='c%06x'",
            field->kind == 'l'   ? "label"
            : field->kind == 'v' ? "value"
                                 : "bar",
            field->col, field->row, field->cols, field->ink, field->focus_ink);
        if (field->kind != 'b')
            g_string_append_printf(writer->rest, " align='%s'",
                                   field->align == 'l'   ? "left"
                                   : field->align == 'c' ? "centre"
                                                         : "right");
        if (field->kind == 'l')
            g_string_append_printf(writer->rest, " text='@t%u'/>\n",
                                   write_string(writer, &field->text));
        else
            g_string_append_printf(writer->rest, " setting='s%d'/>\n", field->setting);
    }
}

static void write_screen(Writer *writer, const OsdRandomScreen *screen, int index) {
    GString *xml = writer->rest;
    g_string_append_printf(xml, "<screen id='p%d' cols='%d' rows='%d' opened-by='firmware'>\n",
                           index, screen->cols, screen->rows);
    for (int i = 0; i < screen->window_count; i++)
        g_string_append_printf(
            xml, "<window col='%d' row='%d' cols='%d' rows='%d' fill='c%06x'/>\n",
            screen->windows[i].col, screen->windows[i].row, screen->windows[i].cols,
            screen->windows[i].rows, screen->windows[i].fill);
    write_fields(writer, screen, -1);
    for (int i = 0; i < screen->item_count; i++) {
        g_string_append(xml, "<item");
        if (screen->items[i].setting >= 0)
            g_string_append_printf(xml, " setting='s%d'", screen->items[i].setting);
        if (screen->items[i].opens >= 0)
            g_string_append_printf(xml, " opens='p%d'", screen->items[i].opens);
        g_string_append(xml, ">\n");
        write_fields(writer, screen, i);
        g_string_append(xml, "</item>\n");
    }
    g_string_append(xml, "</screen>\n");
}

char *osd_random_project_to_xml(const OsdRandomProject *self, const char *target_xml) {
    g_autoptr(GString) strings = g_string_new(NULL);
    g_autoptr(GString) rest = g_string_new(NULL);
    Writer writer = {strings, rest, 0};
    for (guint bits = 1; bits < 8; bits++)
        g_string_append_printf(rest, "<colour id='c%06x' rgb='%06x'/>\n", osd_rgb_from_bits(bits),
                               osd_rgb_from_bits(bits));
    g_string_append(rest, "<settings>\n");
    for (int i = 0; i < OSD_RANDOM_SETTINGS; i++)
        write_setting(&writer, &self->settings[i], i);
    g_string_append(rest, "</settings>\n");
    for (int i = 0; i < self->screen_count; i++)
        write_screen(&writer, &self->screens[i], i);
    return g_strdup_printf("<osdproject languages='en ru el'>\n%s\n<strings>\n%s</strings>\n%s"
                           "</osdproject>\n",
                           target_xml, strings->str, rest->str);
}
