/* Settings that depend on others: `per`, `min-from` and `max-from`. */
#include "project/reader/osd-reader.h"

OsdSetting *osd_reader_add_value(OsdReader *self, const OsdSetting *model, char *id) {
    GPtrArray *values = self->project->values;
    osd_reader_keep(self, id);
    if (values->len == OSD_PROJECT_MAX_OF_A_KIND) {
        osd_reader_error(self, model->named.element,
                         "too many: the limit for settings is %d, where each character of a text "
                         "counts as one, and so does each value that is kept per option",
                         OSD_PROJECT_MAX_OF_A_KIND);
        return NULL;
    }
    OsdSetting *value = OSD_READER_COPY(self, model);
    value->named = (OsdNamed){model->named.element, id, values->len};
    g_ptr_array_add(values, value);
    return value;
}

static gboolean has_links(OsdReader *self, const OsdSetting *setting) {
    return osd_reader_get(self, setting->named.element, "per") != NULL ||
           osd_reader_get(self, setting->named.element, "min-from") != NULL ||
           osd_reader_get(self, setting->named.element, "max-from") != NULL;
}

static const OsdSetting *read_link(OsdReader *self, const OsdSetting *setting,
                                   const char *attribute, gboolean wants_choice) {
    const OsdElement *element = setting->named.element;
    const OsdSetting *other = (const OsdSetting *)osd_reader_follow(self, self->project->settings,
                                                                    "setting", element, attribute);
    if (other == NULL)
        return NULL;
    if (osd_setting_is_text(other) || (other->options != NULL) != wants_choice)
        osd_reader_error(self, element, "<%s>: %s needs a %s, and '%s' is none", element->name,
                         attribute, wants_choice ? "choice" : "number", other->named.id);
    else if (has_links(self, other))
        osd_reader_error(self, element,
                         "<%s>: %s cannot name '%s', which depends on another itself",
                         element->name, attribute, other->named.id);
    else
        return other;
    return NULL;
}

static void make_banks(OsdReader *self, OsdSetting *setting, const OsdSetting *per) {
    const OsdSetting model = *setting;
    GPtrArray *banks = osd_reader_array(self);
    OSD_EACH (const OsdNamed, option, per->options) {
        OsdSetting *bank = osd_reader_add_value(
            self, &model, g_strdup_printf("%s[%s]", setting->named.id, option->id));
        if (bank == NULL)
            return;
        g_ptr_array_add(banks, bank);
    }
    setting->per = per;
    setting->banks = banks;
}

void osd_read_links(OsdReader *self, OsdSetting *setting) {
    const OsdSetting *per = read_link(self, setting, "per", TRUE);
    if (per != NULL && osd_reader_word(self, setting->named.element, "role") != NULL) {
        osd_reader_error(self, setting->named.element,
                         "'%s' has a role, so it has one value, and cannot be kept per '%s'",
                         setting->named.id, per->named.id);
    } else if (per != NULL && osd_setting_is_text(setting)) {
        setting->per = per;
        OSD_EACH (OsdSetting, character, setting->characters)
            make_banks(self, character, per);
    } else if (per != NULL) {
        make_banks(self, setting, per);
    }
    setting->min_from = read_link(self, setting, "min-from", FALSE);
    setting->max_from = read_link(self, setting, "max-from", FALSE);
}
