/* Numbers and choices. */
#include "project/osd-reader.h"

static void read_number(OsdReader *self, const OsdElement *element, OsdSetting *setting) {
    setting->min = osd_reader_int(self, element, "min", 0);
    setting->max = osd_reader_int(self, element, "max", 100);
    setting->step = osd_reader_int(self, element, "step", 1);
    const int initial = osd_reader_int(self, element, "default", setting->min);
    if (setting->min > setting->max) {
        osd_reader_error(self, element, "the number '%s' has min %d above max %d",
                         setting->named.id, setting->min, setting->max);
        setting->max = setting->min;
    } else if (initial < setting->min || initial > setting->max) {
        osd_reader_error(self, element, "the number '%s' has the default %d, outside %d to %d",
                         setting->named.id, initial, setting->min, setting->max);
    }
    setting->initial = CLAMP(initial, setting->min, setting->max);
}

static void add_option(OsdReader *self, OsdSetting *setting, const char *kind,
                       const OsdElement *element, const char *id) {
    OsdOption *option = OSD_READER_NEW(self, OsdOption);
    if (!osd_reader_declare(self, setting->options, kind, OSD_PROJECT_MAX_OF_A_KIND, &option->named,
                            element, id))
        return;
    const char *text = element != NULL ? osd_element_get(element, "text") : NULL;
    option->text = osd_reader_text(self, element, text != NULL ? text : id);
    if (setting != self->project->language_setting)
        return;
    g_autoptr(GError) error = NULL;
    option->language = osd_project_find_language(self->project, id, &error);
    if (option->language == NULL) {
        osd_reader_error(self, element, "the options of '%s' are the languages: %s",
                         setting->named.id, error->message);
        option->language = self->project->languages->pdata[0];
    }
}

/* Starts on the default language, and says which languages the user cannot choose. */
static void match_languages(OsdReader *self, OsdSetting *setting) {
    OSD_EACH (const OsdLanguage, language, self->project->languages) {
        const OsdOption *match = NULL;
        OSD_EACH (const OsdOption, option, setting->options)
            match = match == NULL && option->language == language ? option : match;
        if (match == NULL)
            osd_reader_warn(self, setting->named.element,
                            "the choice '%s' has no option for the language %s", setting->named.id,
                            language->named.id);
        else if (language->named.index == 0)
            setting->initial = (int)match->named.index;
    }
}

static void read_choice(OsdReader *self, const OsdElement *element, OsdSetting *setting) {
    OsdProject *project = self->project;
    setting->options = osd_reader_array(self);
    setting->step = 1;
    if (osd_reader_says(self, element, "role", "language")) {
        if (project->language_setting != NULL)
            osd_reader_error(self, element, "the choice '%s' already has the role language",
                             project->language_setting->named.id);
        else
            project->language_setting = setting;
    }
    g_autofree char *kind = g_strdup_printf("'%s' option", setting->named.id);
    OSD_EACH (const OsdElement, child, element->children) {
        if (osd_element_is(child, "option"))
            add_option(self, setting, kind, child, osd_reader_word(self, child, "id"));
    }
    if (setting == project->language_setting && setting->options->len == 0) {
        OSD_EACH (const OsdLanguage, language, project->languages)
            add_option(self, setting, kind, NULL, language->named.id);
    } else if (setting->options->len == 0) {
        osd_reader_error(self, element, "the choice '%s' has no <option>", setting->named.id);
        add_option(self, setting, kind, NULL, "_");
    }
    setting->max = (int)setting->options->len - 1;
    if (setting == project->language_setting)
        match_languages(self, setting);
    const OsdNamed *initial = osd_reader_resolve(self, setting->options, kind, element,
                                                 osd_reader_word(self, element, "default"));
    if (initial != NULL)
        setting->initial = (int)initial->index;
}

static void read_setting(OsdReader *self, const OsdElement *element) {
    const gboolean is_number = osd_element_is(element, "number");
    OsdSetting *setting = OSD_READER_NEW(self, OsdSetting);
    if (!is_number && !osd_element_is(element, "choice"))
        return;
    const gboolean declared =
        osd_reader_declare(self, self->project->settings, "setting", OSD_PROJECT_MAX_OF_A_KIND,
                           &setting->named, element, osd_reader_word(self, element, "id"));
    if (is_number)
        read_number(self, element, setting);
    else if (declared) /* Its options are known by its id. */
        read_choice(self, element, setting);
}

void osd_read_settings(OsdReader *self) {
    OSD_EACH (const OsdElement, group, self->project->document->root->children) {
        if (!osd_element_is(group, "settings"))
            continue;
        OSD_EACH (const OsdElement, element, group->children)
            read_setting(self, element);
    }
}
