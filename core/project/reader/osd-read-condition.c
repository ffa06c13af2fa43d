/* Conditions such as "input = dvi and not mute or volume > 3", and the values in them. */
#include "project/reader/osd-reader.h"

typedef struct {
    OsdReader *reader;
    const OsdElement *element;
    const char *attribute;
    char **next; /* The words that are left. */
} Parser;

static const OsdCondition never;

static const OsdCondition *keep(OsdReader *self, const OsdElement *element, OsdCondition *made) {
    if (made == NULL)
        osd_reader_error(self, element,
                         "<%s>: its conditions, with those around it, are too long: the limit is "
                         "%d tests once they are multiplied out",
                         element->name, OSD_CONDITION_MAX_TESTS);
    return osd_reader_keep(self, made);
}

const OsdCondition *osd_reader_test(OsdReader *self, OsdTest test) {
    return osd_reader_keep(self, osd_condition_new(&test, 1));
}

const OsdCondition *osd_reader_both(OsdReader *self, const OsdElement *element,
                                    const OsdCondition *a, const OsdCondition *b) {
    if (a == NULL || b == NULL)
        return a != NULL ? a : b;
    return keep(self, element, osd_condition_and(a, b));
}

const OsdCondition *osd_reader_not(OsdReader *self, const OsdElement *element,
                                   const OsdCondition *condition) {
    return condition != NULL ? keep(self, element, osd_condition_not(condition)) : &never;
}

const OsdOption *osd_reader_option(OsdReader *self, const OsdElement *element,
                                   const OsdSetting *setting, const char *id) {
    g_autofree char *kind = osd_kind_in("option", &setting->named);
    if (setting->options == NULL) {
        osd_reader_error(self, element, "<%s>: '%s' is no choice, so it has no option '%s'",
                         element->name, setting->named.id, id);
        return NULL;
    }
    if (osd_reader_left_out(self, kind, id))
        return NULL;
    return (const OsdOption *)osd_reader_resolve(self, setting->options, kind, element, id);
}

static void add_equality(GArray *tests, const OsdSetting *setting, int value) {
    g_array_append_vals(tests, &((OsdTest){.setting = setting, .low = value, .high = value}), 1);
}

static gboolean spell(const OsdSetting *text, const char *word, GArray *tests) {
    OSD_EACH (const OsdSetting, place, text->characters) {
        const gunichar wanted = *word != '\0' ? g_utf8_get_char(word) : ' ';
        word = *word != '\0' ? g_utf8_next_char(word) : word;
        OSD_EACH (const OsdOption, letter, place->options) {
            if (letter->character == wanted)
                add_equality(tests, place, (int)letter->named.index);
        }
    }
    return *word == '\0' && tests->len == text->characters->len;
}

GArray *osd_reader_value(OsdReader *self, const OsdElement *element, const OsdSetting *setting,
                         const char *word) {
    g_autoptr(GArray) tests = g_array_new(FALSE, FALSE, sizeof(OsdTest));
    gint64 number = 0;
    if (osd_setting_is_text(setting)) {
        if (spell(setting, word, tests))
            return g_steal_pointer(&tests);
        osd_reader_error(self, element,
                         "<%s>: the text '%s' cannot be \"%s\": it has %u of its own letters",
                         element->name, setting->named.id, word, setting->characters->len);
    } else if (setting->options != NULL) {
        const OsdOption *option = osd_reader_option(self, element, setting, word);
        if (option != NULL)
            add_equality(tests, setting, (int)option->named.index);
    } else if (g_ascii_string_to_signed(word, 10, setting->min, setting->max, &number, NULL)) {
        add_equality(tests, setting, (int)number);
    } else {
        osd_reader_error(self, element, "<%s>: '%s' is a number from %d to %d, and cannot be '%s'",
                         element->name, setting->named.id, setting->min, setting->max, word);
    }
    return tests->len > 0 && !osd_setting_is_text(setting) ? g_steal_pointer(&tests) : NULL;
}

static gboolean take(Parser *self, const char *word) {
    const gboolean is_next = *self->next != NULL && g_ascii_strcasecmp(*self->next, word) == 0;
    self->next += is_next;
    return is_next;
}

static gboolean is_comparison(const char *word) {
    static const char *const all[] = {"=", "==", "!=", "<", "<=", ">", ">=", NULL};
    return word != NULL && g_strv_contains(all, word);
}

static const OsdCondition *fail(Parser *self, const char *wanted) {
    const char *found = *self->next;
    osd_reader_error(self->reader, self->element, "<%s>: %s needs %s %s%.40s%s",
                     self->element->name, self->attribute, wanted,
                     found != NULL ? "where it has '" : "at its end", found != NULL ? found : "",
                     found != NULL ? "'" : "");
    while (*self->next != NULL)
        self->next++;
    return NULL;
}

static const OsdCondition *compare(Parser *self, const OsdSetting *setting, const char *sign,
                                   const char *word) {
    g_autoptr(GArray) tests = osd_reader_value(self->reader, self->element, setting, word);
    if (tests == NULL)
        return sign[0] == '!' ? NULL : &never;
    OsdTest *test = &g_array_index(tests, OsdTest, 0);
    if ((sign[0] == '<' || sign[0] == '>') && osd_setting_is_text(setting))
        return fail(self, "= or != after a text,");
    if (sign[0] == '<')
        *test = (OsdTest){.setting = setting, .low = setting->min, .high = test->high - !sign[1]};
    else if (sign[0] == '>')
        *test = (OsdTest){.setting = setting, .low = test->low + !sign[1], .high = setting->max};
    if (test->low > test->high)
        return &never;
    const OsdCondition *same = osd_reader_keep(self->reader, osd_condition_new(test, tests->len));
    return sign[0] == '!' ? osd_reader_not(self->reader, self->element, same) : same;
}

static const OsdCondition *parse_comparison(Parser *self) {
    if (*self->next == NULL || is_comparison(*self->next))
        return fail(self, "a setting");
    const OsdSetting *setting = (const OsdSetting *)osd_reader_resolve(
        self->reader, self->reader->project->settings, "setting", self->element, *self->next++);
    if (!is_comparison(*self->next)) {
        if (setting != NULL && !setting->is_toggle)
            return fail(self, "=, !=, <, <=, > or >=");
        return setting != NULL ? compare(self, setting, "=", "on") : NULL;
    }
    const char *sign = *self->next++;
    if (*self->next == NULL || is_comparison(*self->next))
        return fail(self, "a value");
    const char *word = *self->next++;
    return setting != NULL ? compare(self, setting, sign, word) : NULL;
}

static const OsdCondition *parse_term(Parser *self) {
    const OsdCondition *term = NULL;
    do {
        const gboolean negated = take(self, "not");
        const OsdCondition *test = parse_comparison(self);
        term = osd_reader_both(self->reader, self->element, term,
                               negated ? osd_reader_not(self->reader, self->element, test) : test);
    } while (take(self, "and"));
    return term;
}

static GStrv split_words(const char *text) {
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    while (*(text += strspn(text, " \t\r\n")) != '\0') {
        const gsize signs = strspn(text, "=!<>");
        const gsize length = signs > 0 ? signs : strcspn(text, " \t\r\n=!<>");
        g_autofree char *word = g_strndup(text, length);
        g_strv_builder_add(words, word);
        text += length;
    }
    return g_strv_builder_end(words);
}

const OsdCondition *osd_reader_condition(OsdReader *self, const OsdElement *element,
                                         const char *attribute) {
    const char *text = osd_reader_word(self, element, attribute);
    if (text == NULL)
        return NULL;
    if (strlen(text) > OSD_PROJECT_MAX_TEXT_BYTES)
        return keep(self, element, NULL);
    g_auto(GStrv) words = split_words(text);
    Parser parser = {self, element, attribute, words};
    const OsdCondition *whole = parse_term(&parser);
    while (take(&parser, "or")) {
        const OsdCondition *term = parse_term(&parser);
        whole = whole != NULL && term != NULL ? keep(self, element, osd_condition_or(whole, term))
                                              : NULL;
    }
    return *parser.next == NULL ? whole : fail(&parser, "'and' or 'or'");
}
