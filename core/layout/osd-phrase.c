#include "layout/osd-phrase.h"

#include "layout/osd-character-map.h"
#include "strings/osd-pseudo.h"
#include "typeset/osd-script.h"

static guint count_cells(const OsdNumberFormat *format, int number) {
    char text[16];
    const guint digits = g_snprintf(text, sizeof text, "%d", ABS(number));
    return MAX(digits, format->digits) + (format->decimals > 0) +
           (number < 0 || (number > 0 && format->plus));
}

int osd_number_widest(const OsdField *field) {
    const OsdSetting *setting = field->setting;
    return count_cells(&field->format, setting->min) > count_cells(&field->format, setting->max)
               ? setting->min
               : setting->max;
}

guint osd_number_width(const OsdField *field) {
    return count_cells(&field->format, osd_number_widest(field));
}

static gboolean range_has_digit(const OsdField *field, char digit) {
    /* This ends within twenty values, since ten in a row have every digit. */
    for (int value = field->setting->min; value <= field->setting->max; value++) {
        char text[16];
        g_snprintf(text, sizeof text, "%0*d", (int)field->format.digits, ABS(value));
        if (strchr(text, digit) != NULL)
            return TRUE;
    }
    return FALSE;
}

static gboolean is_same_chip(gconstpointer a, gconstpointer b) {
    return g_ascii_strcasecmp(a, b) == 0;
}

static gboolean rule_covers(const OsdTypesetRule *rule, const OsdLanguage *language,
                            const OsdChip *chip) {
    return rule->element != NULL &&
           (rule->languages == NULL || rule->languages->len == 0 ||
            g_ptr_array_find(rule->languages, language, NULL)) &&
           (rule->chips == NULL || rule->chips->len == 0 ||
            g_ptr_array_find_with_equal_func(rule->chips, chip->id, is_same_chip, NULL));
}

/* Wide letters can stand side by side in two cells each; other shaping cannot be left out. */
static gboolean can_stand_apart(const char *text) {
    g_autoptr(GString) narrow = g_string_new(NULL);
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        g_string_append_unichar(narrow, g_unichar_iswide(character) ? 'x' : character);
    }
    return !osd_text_needs_shaping(narrow->str);
}

static gboolean stock_rom_spells(const OsdJob *job, const char *text) {
    for (; job->stock != NULL && *text != '\0'; text = g_utf8_next_char(text)) {
        g_autofree char *meaning = osd_meaning_of_character(g_utf8_get_char(text));
        if (*text != ' ' &&
            osd_stock_rom_find_meaning(job->stock, meaning, NULL) == OSD_TILE_NO_CODE)
            return FALSE;
    }
    return job->stock != NULL;
}

static gboolean is_typeset(const OsdJob *job, const OsdPhrase *phrase) {
    const gboolean needs_shaping = osd_text_needs_shaping(phrase->text);
    if (needs_shaping && !can_stand_apart(phrase->text))
        return TRUE;
    const OsdTypesetRule *rules[] = {&phrase->field->look.typeset, &phrase->language->typeset,
                                     &job->target->typeset};
    for (gsize i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (rule_covers(rules[i], phrase->language, job->chip))
            return rules[i]->enabled;
    }
    return needs_shaping && !stock_rom_spells(job, phrase->text);
}

static void add_text(OsdJob *job, GArray *phrases, OsdPhrase phrase, const OsdText *text) {
    phrase.string = text->string;
    phrase.text = osd_text_in(text, phrase.language);
    if (job->pseudo && text->string != NULL && phrase.language->named.index == 0) {
        g_autofree char *longer = osd_pseudo_text(phrase.text);
        phrase.text = g_string_chunk_insert_const(job->texts, longer);
    }
    /* A language's own name is set as that language is, whichever the menu is in. */
    if (text->string == NULL && phrase.option != NULL && phrase.option->language != NULL)
        phrase.language = phrase.option->language;
    phrase.kind = is_typeset(job, &phrase) ? OSD_PHRASE_TYPESET : OSD_PHRASE_LETTERS;
    g_array_append_val(phrases, phrase);
}

static void add_digits(GArray *phrases, OsdPhrase phrase) {
    static const char *const digits[] = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};
    const OsdField *field = phrase.field;
    const char *texts[OSD_DIGIT_COUNT] = {
        [OSD_DIGIT_MINUS] = field->setting->min < 0 ? "-" : "",
        [OSD_DIGIT_PLUS] = field->setting->max > 0 && field->format.plus ? "+" : "",
        [OSD_DIGIT_POINT] =
            field->format.decimals > 0 ? osd_text_in(&field->format.point, phrase.language) : "",
    };
    for (guint i = 0; i < OSD_DIGIT_COUNT; i++) {
        phrase.text = i >= G_N_ELEMENTS(digits)            ? texts[i]
                      : range_has_digit(field, *digits[i]) ? digits[i]
                                                           : "";
        g_array_append_val(phrases, phrase);
    }
}

static void add_icon(GArray *phrases, OsdPhrase phrase, const char *name) {
    phrase.kind = name != NULL ? OSD_PHRASE_ICON : OSD_PHRASE_LETTERS;
    phrase.text = name != NULL ? name : "";
    g_array_append_val(phrases, phrase);
}

GArray *osd_field_phrases(OsdJob *job, const OsdField *field, const OsdLanguage *language) {
    GArray *phrases = g_array_new(FALSE, FALSE, sizeof(OsdPhrase));
    OsdPhrase phrase = {.font = field->look.font, .language = language, .field = field};
    if (field->kind == OSD_FIELD_LABEL) {
        add_text(job, phrases, phrase, &field->text);
    } else if (field->kind == OSD_FIELD_ICON) {
        add_icon(phrases, phrase, field->source);
    } else if (osd_field_is_number(field)) {
        add_digits(phrases, phrase);
    } else if (field->kind == OSD_FIELD_VALUE) {
        OSD_EACH (const OsdOption, option, field->setting->options) {
            phrase.option = option;
            add_text(job, phrases, phrase, &option->text);
        }
    } else if (field->kind == OSD_FIELD_MARK) {
        for (guint i = 0; i < field->setting->options->len; i++)
            add_icon(phrases, phrase, i == field->marked_option ? field->source : field->unmarked);
    }
    return phrases;
}

char *osd_phrase_describe(const OsdPhrase *self) {
    enum { LONGEST_QUOTE = 60 };
    const OsdLanguage *language = self->language;
    g_autofree char *quote =
        g_utf8_substring(self->text, 0, MIN(g_utf8_strlen(self->text, -1), LONGEST_QUOTE));
    GString *text = g_string_new(NULL);
    g_string_printf(text, "<%s> \"%s%s\"", self->field->element->name, quote,
                    g_str_equal(quote, self->text) ? "" : "…");
    if (self->string != NULL && self->string->translations[language->named.index].text != NULL)
        g_string_append_printf(text, " (the string '%s' in %s)", self->string->named.id,
                               language->named.id);
    else if (self->string != NULL)
        g_string_append_printf(text, " (the string '%s', which %s falls back on)",
                               self->string->named.id, language->named.id);
    else if (self->option != NULL)
        g_string_append_printf(text, " (the option '%s' of '%s')", self->option->named.id,
                               self->field->setting->named.id);
    else if (language->font != NULL || language->typeset.element != NULL)
        g_string_append_printf(text, " (in %s)", language->named.id);
    return g_string_free(text, FALSE);
}
