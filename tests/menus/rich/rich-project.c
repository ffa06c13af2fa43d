#include "rich.h"

static const char *const setting_ids[RICH_SETTINGS] = {
    "language", "theme", "input", "switch", "limit", "each", "limited", "signed", "name"};

static int below(GRand *rand, int end) {
    return g_rand_int_range(rand, 0, end);
}

/* Each screen has letters of its own, so that a small font RAM has to be reloaded. */
static RichText random_text(GRand *rand, int screen, int longest) {
    static const gunichar firsts[2] = {'a', 0x430};
    RichText text = {0};
    for (int language = 0; language < 2; language++) {
        for (int i = below(rand, longest); i >= 0; i--) {
            const gunichar letter = firsts[language] + (screen * 5 + below(rand, 7)) % 26;
            text.letters[language][i] = screen % 2 ? g_unichar_toupper(letter) : letter;
        }
    }
    return text;
}

static RichCondition random_condition(GRand *rand, int one_in) {
    RichCondition self = {.count = below(rand, one_in) == 0 ? 1 + below(rand, 2) : 0,
                          .either = g_rand_boolean(rand)};
    for (int i = 0; i < self.count; i++) {
        static const RichSetting subjects[] = {RICH_INPUT, RICH_SWITCH, RICH_PER_INPUT,
                                               RICH_LIMITED};
        self.tests[i].setting = subjects[below(rand, G_N_ELEMENTS(subjects))];
        self.tests[i].sign = "=!<>!"[below(rand, self.tests[i].setting >= RICH_LIMIT ? 5 : 2)];
        self.tests[i].value = below(rand, self.tests[i].setting == RICH_SWITCH ? 2 : 3);
    }
    return self;
}

static RichItem random_item(GRand *rand, int screen) {
    static const RichDeed deeds[] = {RICH_CHANGES, RICH_CHANGES,   RICH_CHANGES,
                                     RICH_CHANGES, RICH_CHOOSES,   RICH_OPENS,
                                     RICH_OPENS,   RICH_GOES_BACK, RICH_ASKS_TO_RESET};
    static const int opened[] = {RICH_MAIN,        RICH_GRID,     RICH_GRID,  RICH_TABS_HOLDER,
                                 RICH_TABS_HOLDER, RICH_PAGE + 1, RICH_BANNER};
    RichItem item = {.deed = deeds[below(rand, G_N_ELEMENTS(deeds))],
                     .adjusts = screen == RICH_GRID || below(rand, 3) == 0,
                     .shown = random_condition(rand, 4),
                     .enabled = random_condition(rand, 5),
                     .label = random_text(rand, screen, RICH_WORD - 1),
                     .help = random_text(rand, screen, RICH_WORD)};
    item.target = item.deed == RICH_OPENS     ? opened[below(rand, G_N_ELEMENTS(opened))]
                  : item.deed == RICH_CHOOSES ? below(rand, RICH_INPUTS)
                                              : below(rand, RICH_SETTINGS);
    return item;
}

RichProject *rich_project_new(GRand *rand) {
    RichProject *self = g_new0(RichProject, 1);
    self->min = -below(rand, 120);
    self->max = below(rand, 4) == 0 ? 0 : below(rand, 400);
    self->step = 1 + below(rand, 70);
    self->digits = 1 + below(rand, 4);
    self->decimals = below(rand, 3);
    self->plus = g_rand_boolean(rand);
    self->wraps = g_rand_boolean(rand);
    self->alarm = random_condition(rand, 1);
    const int page_slots = 2 + below(rand, 3);
    for (int id = 0; id < RICH_SCREENS; id++) {
        RichScreen *screen = &self->screens[id];
        screen->title = random_text(rand, id, RICH_WORD);
        screen->slots = rich_is_page(id) ? page_slots : 2 + below(rand, 4);
        screen->across = id == RICH_GRID ? 1 + below(rand, 4) : 0;
        screen->count = id >= RICH_QUESTION ? 0 : below(rand, RICH_ITEMS + (id != RICH_GRID));
        for (int i = 0; i < screen->count; i++)
            screen->items[i] = random_item(rand, id);
        screen->tab = random_item(rand, RICH_PAGE);
    }
    RichScreen *question = &self->screens[RICH_QUESTION];
    question->count = 2;
    question->items[0] = (RichItem){.deed = RICH_SAYS_YES, .label = question->title};
    question->items[1] = (RichItem){.deed = RICH_GOES_BACK, .label = question->title};
    self->screens[RICH_VOLUME].count = 1;
    self->screens[RICH_VOLUME].items[0] = (RichItem){.deed = RICH_CHANGES, .target = RICH_SIGNED};
    return self;
}

int rich_screen_rows(const RichScreen *self) {
    return 2 + (self->across > 0 ? (self->count + self->across - 1) / self->across : self->slots);
}

typedef struct {
    GString *strings, *xml;
    guint count;
} Writer;

static void write_text(Writer *self, const char *attribute, const RichText *text) {
    g_autofree char *en = g_ucs4_to_utf8(text->letters[0], -1, NULL, NULL, NULL);
    g_autofree char *ru = g_ucs4_to_utf8(text->letters[1], -1, NULL, NULL, NULL);
    g_string_append_printf(
        self->strings,
        "<string id='t%u'><text lang='en'>%s</text><text lang='ru'>%s</text></string>", self->count,
        en, ru);
    g_string_append_printf(self->xml, " %s='@t%u'", attribute, self->count++);
}

static void write_condition(Writer *self, const char *attribute, const RichCondition *condition) {
    for (int i = 0; i < condition->count; i++) {
        const char sign = condition->tests[i].sign;
        const int value = condition->tests[i].value;
        const RichSetting setting = condition->tests[i].setting;
        if (i == 0)
            g_string_append_printf(self->xml, " %s='", attribute);
        else
            g_string_append(self->xml, condition->either ? " or " : " and ");
        if (setting == RICH_SWITCH)
            g_string_append(self->xml, (sign == '=') == value ? "switch" : "not switch");
        else
            g_string_append_printf(self->xml, "%s %s %s%d", setting_ids[setting],
                                   sign == '!'   ? "!="
                                   : sign == '<' ? "&lt;"
                                   : sign == '>' ? ">"
                                                 : "=",
                                   setting == RICH_INPUT ? "i" : "", value);
        g_string_append(self->xml, i + 1 == condition->count ? "'" : "");
    }
}

static void write_common(Writer *self, const RichItem *item) {
    write_text(self, "text", &item->label);
    write_text(self, "help", &item->help);
    write_condition(self, "shown-if", &item->shown);
    write_condition(self, "enabled-if", &item->enabled);
}

static const char *part_for(const RichItem *item) {
    if (item->deed == RICH_CHOOSES || (item->deed == RICH_CHANGES && item->target == RICH_SWITCH))
        return "marked";
    if (item->deed != RICH_CHANGES)
        return "plain";
    return item->target >= RICH_LIMIT && item->target <= RICH_SIGNED ? "slider" : "valued";
}

static void write_item(Writer *self, const RichItem *item, gboolean in_grid) {
    g_string_append(self->xml, "<item");
    write_common(self, item);
    if (item->deed == RICH_CHANGES)
        g_string_append_printf(self->xml, " setting='%s' adjust='%s'", setting_ids[item->target],
                               item->adjusts ? "enter" : "arrows");
    else if (item->deed == RICH_CHOOSES)
        g_string_append_printf(self->xml, " setting='input' option='i%d'", item->target);
    else if (item->deed == RICH_OPENS)
        g_string_append_printf(self->xml, " opens='s%d'", item->target);
    else if (item->deed == RICH_ASKS_TO_RESET)
        g_string_append_printf(self->xml, " ask='s%d' reset='group' set='switch=on'",
                               RICH_QUESTION);
    else
        g_string_append(self->xml, item->deed == RICH_SAYS_YES ? " do='yes'" : " do='back'");
    g_string_append_printf(self->xml, " part='%s'/>\n", in_grid ? "plain" : part_for(item));
}

static void write_items(Writer *self, const RichScreen *screen) {
    if (screen->across > 0)
        g_string_append_printf(self->xml, "<grid row='1' across='%d' item-cols='%d'>\n",
                               screen->across, RICH_GRID_COLS);
    else
        g_string_append_printf(self->xml, "<list row='1' cols='%d' rows='%d' arrows='yes'>\n",
                               RICH_COLS, screen->slots);
    for (int i = 0; i < screen->count; i++)
        write_item(self, &screen->items[i], screen->across > 0);
    g_string_append(self->xml, screen->across > 0 ? "</grid>\n" : "</list>\n");
}

static void write_tabs(Writer *self, const RichProject *project) {
    g_string_append_printf(self->xml, "<tabs item-cols='%d' part='plain'>\n", RICH_TAB_COLS);
    for (int id = RICH_PAGE; id < RICH_PAGE + RICH_TABS; id++) {
        g_string_append_printf(self->xml, "<tab id='s%d'", id);
        write_common(self, &project->screens[id].tab);
        g_string_append(self->xml, ">\n");
        write_items(self, &project->screens[id]);
        g_string_append(self->xml, "</tab>\n");
    }
    g_string_append(self->xml, "</tabs>\n");
}

static void write_screen(Writer *self, const RichProject *project, int id) {
    const RichScreen *screen = &project->screens[id == RICH_TABS_HOLDER ? RICH_PAGE : id];
    const char *name = id >= RICH_VOLUME ? "popup" : "screen";
    g_string_append_printf(self->xml,
                           "<%s id='s%d' cols='%d' rows='%d' style='all' opened-by='firmware'",
                           name, id, RICH_COLS, rich_screen_rows(screen));
    if (id == RICH_ALARM)
        write_condition(self, "shown-if", &project->alarm);
    g_string_append_printf(self->xml, "><window fill='paper'/><help row='%d' cols='%d'/>\n",
                           rich_screen_rows(screen) - 1, RICH_COLS);
    if (id == RICH_TABS_HOLDER) {
        write_tabs(self, project);
    } else {
        g_string_append(self->xml, "<label");
        write_text(self, "text", &screen->title);
        g_string_append(self->xml,
                        "><override lang='ru' col='3'/></label>\n"
                        "<label col='12' text='X' shown-if='input = i0'/>"
                        "<value col='11' setting='each' shown-if='switch'/>"
                        "<label col='11' text='YYY' shown-if='input = i1 and not switch'/>\n");
        write_items(self, screen);
    }
    g_string_append_printf(self->xml, "</%s>\n", name);
}

static const char common[] =
    "<palette id='day'><colour id='ink' rgb='ffffff'/><colour id='paper' rgb='0000ff'/>"
    "<colour id='bar' rgb='ffff00'/><colour id='odd' rgb='ff0000'/></palette>\n"
    "<palette id='night'><colour id='ink' rgb='00ff00'/><colour id='paper' "
    "rgb='ff00ff'/></palette>\n"
    "<style id='all' colour='ink'><focused colour='paper' paper='bar' marker='triangle-right'/>"
    "<adjusting colour='odd'/><disabled colour='odd'/><selected colour='bar'/></style>\n"
    "<part id='plain'><label col='1'/></part>\n"
    "<part id='marked'><use part='plain'/><mark col='6'/></part>\n"
    "<part id='valued'><use part='plain'/><value col='6' cols='9' align='right'/></part>\n"
    "<part id='slider'><use part='valued'/><bar col='16' cols='6' from='zero'/></part>\n"
    "<keys><key id='next' means='next'/><key id='previous' means='previous'/>"
    "<key id='four' means='4'/><key id='hot'/>"
    "<on key='hot' increase='input' opens='s8'/>"
    "<on key='left right' while='closed' opens='s7' do='usual'/></keys>\n";
G_STATIC_ASSERT(RICH_VOLUME == 7 && RICH_BANNER == 8);

char *rich_project_to_xml(const RichProject *self, const char *chip) {
    g_autoptr(GString) strings = g_string_new(NULL);
    g_autoptr(GString) xml = g_string_new(NULL);
    Writer writer = {strings, xml, 0};
    g_string_append_printf(
        xml,
        "<settings><choice id='language' role='language'/><choice id='theme' role='theme'/>"
        "<choice id='input'><option id='i0'/><option id='i1'/><option id='i2'/></choice>"
        "<toggle id='switch'/><number id='limit' max='%d' default='20' source='firmware'/>"
        "<number id='each' max='9' default='1' per='input' group='group'/>"
        "<number id='limited' max='%d' step='7' max-from='limit' group='group'/>"
        "<number id='signed' min='%d' max='%d' step='%d' default='0' digits='%d' decimals='%d' "
        "sign='%s' wraps='%s' unit='V'/>"
        "<text id='name' length='%d' letters='%s' group='group'/></settings>\n",
        RICH_LAST_LIMIT, RICH_LAST_LIMIT, self->min, self->max, self->step, self->digits,
        self->decimals, self->plus ? "yes" : "no", self->wraps ? "yes" : "no", RICH_NAME,
        RICH_LETTERS);
    for (int id = 0; id < RICH_SCREENS; id++) {
        if (!rich_is_page(id))
            write_screen(&writer, self, id);
    }
    return g_strdup_printf("<osdproject languages='en ru'><target chip='%s' panel='vga'/>\n"
                           "%s<strings>%s</strings>\n%s</osdproject>\n",
                           chip, common, strings->str, xml->str);
}
