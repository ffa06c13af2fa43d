/* What items and keys do without any C. */
#include "base/osd-suggest.h"
#include "osd.h"
#include "project/reader/osd-reader.h"

void osd_reader_instruct(OsdReader *self, GPtrArray *instructions, OsdInstruction instruction) {
    g_ptr_array_add(instructions, OSD_READER_COPY(self, &instruction));
}

static void add(OsdReader *self, GPtrArray *instructions, enum OsdDo kind, const OsdNamed *target) {
    osd_reader_instruct(self, instructions, (OsdInstruction){kind, target, 0});
}

/* One that the variant lacks is left alone. */
static const OsdSetting *find_setting(OsdReader *self, const OsdElement *element, const char *id) {
    if (osd_reader_left_out(self, "setting", id))
        return NULL;
    return (const OsdSetting *)osd_reader_resolve(self, self->project->settings, "setting", element,
                                                  id);
}

static void read_assignment(OsdReader *self, const OsdElement *element, const char *assignment,
                            GPtrArray *instructions) {
    g_auto(GStrv) sides = g_strsplit(assignment, "=", 2);
    if (g_strv_length(sides) != 2 || *sides[0] == '\0') {
        osd_reader_error(self, element, "<%s>: set needs SETTING=VALUE, where it has '%.40s'",
                         element->name, assignment);
        return;
    }
    const OsdSetting *setting = find_setting(self, element, sides[0]);
    g_autoptr(GArray) values = setting ? osd_reader_value(self, element, setting, sides[1]) : NULL;
    for (guint i = 0; values != NULL && i < values->len; i++) {
        const OsdTest *value = &g_array_index(values, OsdTest, i);
        osd_reader_instruct(self, instructions,
                            (OsdInstruction){OSD_DO_SET, &value->setting->named, value->low});
    }
    if (values != NULL && osd_setting_is_text(setting))
        add(self, instructions, OSD_DO_TELL, &setting->named);
}

static void read_assignments(OsdReader *self, const OsdElement *element, GPtrArray *instructions) {
    g_auto(GStrv) words = osd_reader_list(self, element, "set");
    g_autoptr(GString) assignment = g_string_new(NULL);
    /* There may be spaces around the '='. */
    for (char **word = words; *word != NULL; word++) {
        g_string_append(assignment, *word);
        if (word[1] != NULL && (word[1][0] == '=' || g_str_has_suffix(*word, "=")))
            continue;
        read_assignment(self, element, assignment->str, instructions);
        g_string_truncate(assignment, 0);
    }
}

static void read_steps(OsdReader *self, const OsdElement *element, const char *attribute,
                       enum OsdDo kind, GPtrArray *instructions) {
    g_auto(GStrv) ids = osd_reader_list(self, element, attribute);
    for (char **id = ids; *id != NULL; id++) {
        const OsdSetting *setting = find_setting(self, element, *id);
        if (setting != NULL && osd_setting_is_text(setting))
            osd_reader_error(self, element, "<%s> cannot %s the text '%s'", element->name,
                             attribute, *id);
        else if (setting != NULL)
            add(self, instructions, kind, &setting->named);
    }
}

static void reset(OsdReader *self, const OsdSetting *setting, gboolean all_banks,
                  GPtrArray *instructions) {
    if (osd_setting_is_text(setting)) {
        OSD_EACH (const OsdSetting, character, setting->characters)
            reset(self, character, all_banks, instructions);
    }
    add(self, instructions, osd_setting_is_text(setting) ? OSD_DO_TELL : OSD_DO_RESET,
        &setting->named);
    for (guint i = 0; all_banks && setting->banks != NULL && i < setting->banks->len; i++)
        add(self, instructions, OSD_DO_RESET, setting->banks->pdata[i]);
}

static void report_unknown_group(OsdReader *self, const OsdElement *element, const char *name) {
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    OSD_EACH (const OsdSetting, setting, self->project->settings)
        g_ptr_array_add(known, (gpointer)(setting->group ? setting->group : setting->named.id));
    g_autofree char *hint = osd_suggest(name, known);
    osd_reader_error(self, element, "<%s>: reset names '%s', which is no group or setting%s",
                     element->name, name, hint);
}

static void read_resets(OsdReader *self, const OsdElement *element, GPtrArray *instructions) {
    g_auto(GStrv) names = osd_reader_list(self, element, "reset");
    for (char **name = names; *name != NULL; name++) {
        const gboolean all = g_ascii_strcasecmp(*name, "all") == 0;
        const guint before = instructions->len;
        OSD_EACH (const OsdSetting, setting, self->project->settings) {
            if (g_str_equal(setting->named.id, *name) ||
                (!setting->is_reading && (all || g_strcmp0(setting->group, *name) == 0)))
                reset(self, setting, all, instructions);
        }
        /* A variant may lack a whole group; the project as it is written may not. */
        if (instructions->len == before && !all && self->chip == NULL)
            report_unknown_group(self, element, *name);
    }
}

GPtrArray *osd_read_instructions(OsdReader *self, const OsdElement *element) {
    GPtrArray *instructions = osd_reader_array(self);
    read_resets(self, element, instructions);
    read_assignments(self, element, instructions);
    read_steps(self, element, "increase", OSD_DO_INCREASE, instructions);
    read_steps(self, element, "decrease", OSD_DO_DECREASE, instructions);
    if (osd_reader_says(self, element, "do", "back"))
        add(self, instructions, OSD_DO_BACK, NULL);
    else if (osd_reader_says(self, element, "do", "close"))
        add(self, instructions, OSD_DO_CLOSE, NULL);
    else if (osd_reader_says(self, element, "do", "yes"))
        add(self, instructions, OSD_DO_YES, NULL);
    return instructions;
}

const OsdNamed *osd_read_action(OsdReader *self, const OsdElement *element) {
    const char *id = osd_reader_word(self, element, "action");
    const OsdNamed *known = id != NULL ? osd_reader_find(self, "action", id) : NULL;
    if (id == NULL || known != NULL)
        return known;
    OsdNamed *action = OSD_READER_NEW(self, OsdNamed);
    return osd_reader_declare(self, self->project->actions, "action", OSD_PROJECT_MAX_OF_A_KIND,
                              action, element, id)
               ? action
               : NULL;
}

static const OsdCondition *read_moment(OsdReader *self, const OsdElement *element) {
    const OsdCondition *condition = osd_reader_condition(self, element, "if");
    if (osd_reader_word(self, element, "while") == NULL)
        return condition;
    const int open = osd_reader_says(self, element, "while", "open");
    const OsdTest test = {.subject = OSD_SUBJECT_MENU_OPEN, .low = open, .high = open};
    return osd_reader_both(self, element, osd_reader_test(self, test), condition);
}

/* OSD_NONE for a key that there is not. */
static guint find_key(OsdReader *self, const OsdElement *element, const char *id) {
    if (g_ascii_strcasecmp(id, "any") == 0)
        return OSD_BINDING_ANY;
    if (g_ascii_strcasecmp(id, "digit") == 0)
        return OSD_BINDING_DIGIT;
    const OsdNamed *key = osd_reader_left_out(self, "key", id)
                              ? NULL
                              : osd_reader_resolve(self, self->project->keys, "key", element, id);
    return key != NULL ? key->index : OSD_NONE;
}

void osd_read_binding(OsdReader *self, const OsdElement *element, const OsdCondition *scope,
                      GPtrArray *bindings) {
    if (osd_reader_left_out(self, "screen", osd_reader_word(self, element, "opens")))
        return;
    GPtrArray *instructions = osd_read_instructions(self, element);
    const OsdNamed *opens =
        osd_reader_follow(self, self->project->screens, "screen", element, "opens");
    const OsdNamed *action = osd_read_action(self, element);
    if (opens != NULL)
        add(self, instructions, OSD_DO_OPEN, opens);
    if (action != NULL)
        add(self, instructions, OSD_DO_ACT, action);
    OsdKeyBinding binding = {
        .element = element,
        .condition = osd_reader_both(self, element, scope, read_moment(self, element)),
        .instructions = instructions,
        .then = osd_reader_says(self, element, "do", "back")
                    ? OSD_NONE
                    : osd_meaning_of_word(osd_reader_word(self, element, "do")),
    };
    g_auto(GStrv) ids = osd_reader_list(self, element, "key");
    for (char **id = ids; *id != NULL; id++) {
        binding.key = find_key(self, element, *id);
        if (binding.key != OSD_NONE)
            g_ptr_array_add(bindings, OSD_READER_COPY(self, &binding));
    }
}
