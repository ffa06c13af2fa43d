#include "editing/references/osd-mention.h"

#include "base/osd-each.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "project/osd-schema.h"

#define COMPARISONS "=!<>"

typedef struct {
    GArray *mentions;
    const OsdElement *element;
    const OsdAttribute *attribute;
} Scan;

static void clear_mention(gpointer mention) {
    g_free((char *)((OsdMention *)mention)->symbol.id);
}

static const OsdElement *find_setting(const OsdElement *anywhere, const char *id, gsize length) {
    OSD_EACH (const OsdElement, settings, osd_element_root(anywhere)->children) {
        if (!osd_element_is(settings, "settings"))
            continue;
        OSD_EACH (const OsdElement, setting, settings->children) {
            const char *known = osd_element_get(setting, "id");
            if (known != NULL && strlen(known) == length && strncmp(known, id, length) == 0)
                return setting;
        }
    }
    return NULL;
}

/* The choice that an element is in, or whose setting it inherits. */
static const OsdElement *choice_around(const OsdElement *element) {
    for (const OsdElement *holder = element; holder != NULL; holder = holder->parent) {
        const char *setting = osd_element_get(holder, "setting");
        if (osd_element_is(holder, "choice"))
            return holder;
        if (setting != NULL)
            return find_setting(element, setting, strlen(setting));
    }
    return NULL;
}

static void add(const Scan *scan, const char *kind, const OsdElement *choice, const char *word,
                gboolean declares) {
    OsdMention mention = {
        .symbol = {kind, g_strndup(word, strspn(word, OSD_ID_CHARACTERS))},
        .attribute = scan->attribute,
        .start = word - scan->attribute->value,
        .declares = declares,
    };
    const char *role = choice != NULL ? osd_element_get(choice, "role") : NULL;
    if (g_strcmp0(role, "language") == 0 || g_strcmp0(role, "theme") == 0) {
        mention.symbol.kind = role;
        mention.declares = FALSE;
    } else if (choice != NULL) {
        mention.symbol.owner = osd_element_get(choice, "id");
    }
    g_array_append_val(scan->mentions, mention);
}

static const char *next_word(const char *text) {
    text += strcspn(text, OSD_ID_CHARACTERS);
    return *text != '\0' ? text : NULL;
}

static const char *word_after(const char *word) {
    return next_word(word + strspn(word, OSD_ID_CHARACTERS));
}

static gboolean gap_has(const char *word, const char *marks) {
    const char *gap = word + strspn(word, OSD_ID_CHARACTERS);
    return strcspn(gap, marks) < strcspn(gap, OSD_ID_CHARACTERS);
}

static gboolean is_operator_or_number(const char *word) {
    static const char *const operators[] = {"and", "or", "not", NULL};
    g_autofree char *text = g_strndup(word, strspn(word, OSD_ID_CHARACTERS));
    return g_strv_contains(operators, text) ||
           g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, NULL, NULL);
}

/* "input != dvi and mute", or "input=dvi volume=20": a choice is compared with its options. */
static void scan_expression(const Scan *scan) {
    const OsdElement *setting = NULL; /* Whose value comes next. */
    for (const char *word = next_word(scan->attribute->value); word != NULL;
         word = word_after(word)) {
        const gboolean is_compared = gap_has(word, COMPARISONS);
        if (!is_compared && setting != NULL && !osd_element_is(setting, "number"))
            add(scan, "option", setting, word, FALSE);
        else if (is_compared || !is_operator_or_number(word))
            add(scan, "setting", NULL, word, FALSE);
        if (is_compared)
            setting = find_setting(scan->element, word, strspn(word, OSD_ID_CHARACTERS));
        else if (!gap_has(word, ",|"))
            setting = NULL;
    }
}

static void scan_words(const Scan *scan, const char *kind, gboolean declares) {
    const OsdElement *choice = g_str_equal(kind, "option") ? choice_around(scan->element) : NULL;
    for (const char *word = next_word(scan->attribute->value); word != NULL;
         word = word_after(word)) {
        /* Where groups can be named, so can single settings. */
        const gboolean is_setting =
            g_str_equal(kind, "group") && !g_str_equal(scan->attribute->name, "group") &&
            find_setting(scan->element, word, strspn(word, OSD_ID_CHARACTERS));
        add(scan, is_setting ? "setting" : kind, choice, word, declares);
    }
}

static void scan_attribute(const Scan *scan, const OsdAttributeRule *rule) {
    const char *value = scan->attribute->value;
    const char *kind = rule->refers_to;
    if (rule->declares != NULL) {
        scan_words(scan, rule->declares, TRUE);
    } else if (scan->element->parent == NULL && g_str_equal(rule->name, "languages")) {
        scan_words(scan, "language", TRUE);
    } else if (g_str_equal(rule->name, "typeset")) {
        scan_words(scan, "language", FALSE);
    } else if (g_strcmp0(kind, "text") == 0) {
        if (value[0] == '@' && value[1] != '@')
            add(scan, "string", NULL, value + 1, FALSE);
    } else if (g_strcmp0(kind, "condition") == 0 || g_strcmp0(kind, "assignments") == 0) {
        scan_expression(scan);
    } else if (kind != NULL && !g_str_equal(kind, "file")) {
        scan_words(scan, kind, FALSE);
    }
}

GArray *osd_element_mentions(const OsdElement *element) {
    GArray *mentions = g_array_new(FALSE, FALSE, sizeof(OsdMention));
    g_array_set_clear_func(mentions, clear_mention);
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        const OsdAttributeRule *rule = osd_schema_attribute_rule(element, attribute->name);
        if (rule != NULL)
            scan_attribute(&(Scan){mentions, element, attribute}, rule);
    }
    return mentions;
}

gboolean osd_symbol_equal(const OsdSymbol *a, const OsdSymbol *b) {
    if (!g_str_equal(a->kind, b->kind))
        return FALSE;
    if (g_str_equal(a->kind, "language"))
        return osd_language_codes_equal(a->id, b->id);
    return g_str_equal(a->id, b->id) &&
           (a->owner == NULL || b->owner == NULL || g_str_equal(a->owner, b->owner));
}
