#include "editing/elements/osd-text-value.h"

#include "base/osd-each.h"
#include "editing/elements/osd-declared.h"

static gboolean names_string(const char *value) {
    return value != NULL && value[0] == '@' && value[1] != '@';
}

const OsdElement *osd_text_value_string(const OsdElement *near, const char *value) {
    return names_string(value) ? osd_declared_find(near, "string", value + 1) : NULL;
}

static const OsdElement *translation(const OsdElement *string, const char *language) {
    OSD_EACH (const OsdElement, text, string->children) {
        if (osd_language_codes_equal(osd_element_get(text, "lang"), language))
            return text;
    }
    return NULL;
}

const char *osd_text_value_shown(const OsdElement *near, const char *value, const char *language) {
    const OsdElement *string = osd_text_value_string(near, value);
    if (string == NULL)
        return g_str_has_prefix(value, "@@") ? value + 1 : value;
    g_auto(GStrv) languages = osd_declared_languages(near);
    const OsdElement *text = translation(string, language);
    if (text == NULL)
        text = translation(string, languages[0]);
    return text != NULL ? text->text : "";
}

char *osd_text_value_literal(const char *text) {
    return g_strconcat(text[0] == '@' ? "@" : "", text, NULL);
}

static char *translation_xml(const OsdEdit *edit, const char *language, const char *text) {
    g_autofree char *code = osd_edit_escape(edit, language);
    g_autofree char *escaped = osd_edit_escape(edit, text);
    return g_strdup_printf("<text lang=\"%s\">%s</text>", code, escaped);
}

char *osd_text_value_compose_string(const OsdEdit *edit, const char *id, const char *language,
                                    const char *text) {
    g_autofree char *first = translation_xml(edit, language, text);
    return g_strdup_printf("<string id=\"%s\">%s</string>", id, first);
}

void osd_text_value_translate(OsdEdit *edit, const OsdElement *string, const char *language,
                              const char *text) {
    g_autofree char *xml = translation_xml(edit, language, text);
    if (translation(string, language) != NULL)
        osd_edit_set_text(edit, translation(string, language), text);
    else
        osd_edit_append(edit, string, xml);
}

void osd_text_value_type(OsdChange *change, const OsdElement *element, const char *name,
                         const char *language, const char *text) {
    const OsdElement *string = osd_text_value_string(element, osd_element_get(element, name));
    g_autofree char *literal = osd_text_value_literal(text);
    if (string != NULL)
        osd_text_value_translate(change->edit, string, language, text);
    else
        osd_edit_set_attribute(change->edit, element, name, literal);
    osd_change_step_aside(change);
}

void osd_text_value_make_string(OsdChange *change, const OsdElement *element, const char *name) {
    const char *value = osd_element_get(element, name);
    if (names_string(value))
        return;
    g_auto(GStrv) languages = osd_declared_languages(element);
    const char *text = osd_text_value_shown(element, value != NULL ? value : "", languages[0]);
    const char *id = osd_change_fresh_id(change, "string", text);
    g_autofree char *xml = osd_text_value_compose_string(change->edit, id, languages[0], text);
    g_autofree char *reference = g_strconcat("@", id, NULL);
    osd_change_declare(change, xml);
    osd_edit_set_attribute(change->edit, element, name, reference);
}
