/* Numbers, choices and toggles. */
#include "project/osd-schema.h"
#include "project/reader/osd-reader.h"

OsdNumberFormat osd_read_number_format(OsdReader *self, const OsdElement *element,
                                       OsdNumberFormat format) {
    format.decimals = osd_reader_int(self, element, "decimals", (int)format.decimals);
    format.digits = osd_reader_int(self, element, "digits", (int)format.digits);
    if (osd_reader_word(self, element, "sign") != NULL)
        format.plus = osd_reader_says(self, element, "sign", "yes");
    const char *point = osd_reader_get(self, element, "point");
    if (point != NULL)
        format.point = osd_reader_text(self, element, point);
    const char *unit = osd_reader_get(self, element, "unit");
    if (unit != NULL) {
        format.unit = osd_reader_text(self, element, unit);
        format.has_unit = *unit != '\0';
    }
    return format;
}

static void read_number(OsdReader *self, const OsdElement *element, OsdSetting *setting) {
    setting->min = osd_reader_int(self, element, "min", 0);
    setting->max = osd_reader_int(self, element, "max", 100);
    setting->step = osd_reader_int(self, element, "step", 1);
    setting->wraps = osd_reader_says(self, element, "wraps", "yes");
    setting->format =
        osd_read_number_format(self, element, (OsdNumberFormat){.point.literal = "."});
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

static void add_option(OsdReader *self, OsdSetting *setting, const OsdElement *element,
                       const char *id, const char *text) {
    const OsdProject *project = self->project;
    g_autofree char *kind = osd_kind_in("option", &setting->named);
    const gboolean is_language = setting == project->language_setting;
    if (!osd_reader_has(self, element) ||
        (is_language && id != NULL && osd_reader_lacks_language(self, id))) {
        osd_reader_leave_out(self, kind, id);
        return;
    }
    OsdOption *option = OSD_READER_NEW(self, OsdOption);
    if (!osd_reader_declare(self, setting->options, kind, OSD_PROJECT_MAX_OF_A_KIND, &option->named,
                            element, id))
        return;
    const OsdElement *place = element != NULL ? element : setting->named.element;
    option->text = osd_reader_text(self, place, text != NULL ? text : id);
    option->icon = osd_reader_word(self, element, "icon");
    if (setting == project->roles[OSD_ROLE_THEME])
        osd_reader_resolve(self, self->themes, "theme", place, id);
    if (!is_language)
        return;
    g_autoptr(GError) error = NULL;
    option->language = osd_project_find_language(project, id, &error);
    if (option->language == NULL) {
        osd_reader_error(self, element, "the options of '%s' are the languages: %s",
                         setting->named.id, error->message);
        option->language = project->languages->pdata[0];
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

static void read_options(OsdReader *self, const OsdElement *element, OsdSetting *setting) {
    const OsdProject *project = self->project;
    OSD_EACH (const OsdElement, child, element->children) {
        if (osd_element_is(child, "option"))
            add_option(self, setting, child, osd_reader_word(self, child, "id"),
                       osd_reader_get(self, child, "text"));
    }
    const gboolean is_language = setting == project->language_setting;
    if (setting->options->len == 0 && (is_language || setting == project->roles[OSD_ROLE_THEME])) {
        const GPtrArray *implied = is_language ? project->languages : self->themes;
        OSD_EACH (const OsdNamed, named, implied)
            add_option(self, setting, NULL, named->id, NULL);
    }
    if (setting->options->len == 0) {
        osd_reader_error(self, element, "the choice '%s' has no <option>", setting->named.id);
        add_option(self, setting, NULL, "_", NULL);
    }
}

static void read_choice(OsdReader *self, const OsdElement *element, OsdSetting *setting) {
    setting->options = osd_reader_array(self);
    setting->wraps = TRUE;
    setting->is_toggle = osd_element_is(element, "toggle");
    if (setting->is_toggle) {
        const char *off = osd_reader_get(self, element, "off");
        const char *on = osd_reader_get(self, element, "on");
        add_option(self, setting, NULL, "off", off != NULL ? off : "Off");
        add_option(self, setting, NULL, "on", on != NULL ? on : "On");
        setting->max = 1;
        setting->initial = osd_reader_says(self, element, "default", "on");
        return;
    }
    read_options(self, element, setting);
    setting->max = (int)setting->options->len - 1;
    if (setting == self->project->language_setting)
        match_languages(self, setting);
    const char *id = osd_reader_word(self, element, "default");
    const OsdOption *initial = id != NULL ? osd_reader_option(self, element, setting, id) : NULL;
    if (initial != NULL)
        setting->initial = (int)initial->named.index;
}

static void read_role(OsdReader *self, const OsdElement *element, const OsdSetting *setting) {
    static const char *const names[OSD_ROLE_COUNT] = {"language", "theme",        "timeout",   "x",
                                                      "y",        "transparency", "input-mode"};
    OsdProject *project = self->project;
    for (guint role = 0; role < OSD_ROLE_COUNT; role++) {
        if (!osd_reader_says(self, element, "role", names[role]))
            continue;
        const OsdSetting *other = project->roles[role];
        if (other == NULL)
            project->roles[role] = setting;
        else if (!osd_reader_is_general(self))
            osd_reader_error(self, element, "the %s '%s' already has the role %s", element->name,
                             other->named.id, names[role]);
    }
    project->language_setting = project->roles[OSD_ROLE_LANGUAGE];
}

static void read_setting(OsdReader *self, OsdSetting *setting) {
    const OsdElement *element = setting->named.element;
    setting->step = 1;
    setting->is_reading = osd_reader_says(self, element, "source", "firmware");
    setting->group = osd_reader_word(self, element, "group");
    setting->drives = osd_reader_word(self, element, "drives");
    setting->levels = osd_reader_word(self, element, "levels");
    read_role(self, element, setting);
    if (osd_element_is(element, "number"))
        read_number(self, element, setting);
    else if (osd_element_is(element, "text"))
        osd_read_text_setting(self, element, setting);
    else
        read_choice(self, element, setting);
    if (setting == self->project->roles[OSD_ROLE_TIMEOUT] && setting->min < 0)
        osd_reader_error(self, element, "the timeout '%s' cannot go below 0", setting->named.id);
}

static void declare_setting(OsdReader *self, const OsdElement *element) {
    if (osd_schema_rule_of(element) == NULL)
        return;
    OsdSetting *setting = OSD_READER_NEW(self, OsdSetting);
    const char *id = osd_reader_word(self, element, "id");
    if (!osd_reader_has(self, element))
        osd_reader_leave_out(self, "setting", id);
    else if (osd_reader_declare(self, self->project->settings, "setting", OSD_PROJECT_MAX_OF_A_KIND,
                                &setting->named, element, id))
        g_ptr_array_add(self->project->values, setting);
    else if (osd_element_is(element, "number")) /* A choice's options are known by its id. */
        read_number(self, element, setting);
}

void osd_read_settings(OsdReader *self) {
    OSD_EACH (const OsdElement, group, self->project->document->root->children) {
        if (!osd_element_is(group, "settings"))
            continue;
        OSD_EACH (const OsdElement, element, group->children)
            declare_setting(self, element);
    }
    OSD_EACH (OsdSetting, setting, self->project->settings)
        read_setting(self, setting);
    OSD_EACH (OsdSetting, setting, self->project->settings)
        osd_read_links(self, setting);
}
