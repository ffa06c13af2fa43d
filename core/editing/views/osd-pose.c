#include "editing/views/osd-pose.h"

#include "editing/elements/osd-clauses.h"

static void meet(OsdPreview *preview, const OsdProject *project, const OsdClause *clause) {
    const OsdSetting *setting =
        (const OsdSetting *)osd_named_find(project->settings, "setting", clause->setting, NULL);
    if (setting == NULL || setting == project->language_setting || osd_setting_is_text(setting))
        return;
    const OsdNamed *option = setting->options != NULL
                                 ? osd_named_find(setting->options, "option", clause->value, NULL)
                                 : NULL;
    const int limit = option != NULL ? (int)option->index
                                     : (int)CLAMP(g_ascii_strtoll(clause->value, NULL, 10),
                                                  G_MININT16, G_MAXINT16);
    const int tries[] = {osd_preview_get(preview, setting), limit, limit + 1, limit - 1};
    for (gsize i = 0; i < G_N_ELEMENTS(tries); i++) {
        if (tries[i] >= setting->min && tries[i] <= setting->max &&
            osd_clause_holds(clause, tries[i], limit)) {
            osd_preview_set(preview, setting, tries[i]);
            return;
        }
    }
}

void osd_pose_conditions(OsdPreview *preview, const OsdProject *project,
                         const OsdElement *element) {
    for (; element != NULL; element = element->parent) {
        if (osd_element_get(element, "shown-if") == NULL)
            continue;
        g_autoptr(GPtrArray) clauses = osd_clauses_parse(osd_element_get(element, "shown-if"));
        OSD_EACH (const OsdClause, clause, clauses) {
            if (clause->after_or)
                break;
            meet(preview, project, clause);
        }
    }
}

const OsdLanguage *osd_pose_language(const OsdProject *project, const char *code) {
    const OsdLanguage *chosen =
        code != NULL ? osd_project_find_language(project, code, NULL) : NULL;
    const OsdSetting *setting = project->language_setting;
    if (chosen == NULL && setting != NULL && (guint)setting->initial < setting->options->len)
        chosen = ((const OsdOption *)setting->options->pdata[setting->initial])->language;
    return chosen != NULL ? chosen : project->languages->pdata[0];
}

void osd_pose_theme(OsdPreview *preview, const OsdProject *project, const char *id) {
    const OsdSetting *setting = project->roles[OSD_ROLE_THEME];
    const OsdNamed *option = setting != NULL && setting->options != NULL && id != NULL
                                 ? osd_named_find(setting->options, "theme", id, NULL)
                                 : NULL;
    if (option != NULL)
        osd_preview_set(preview, setting, (int)option->index);
}

static int value_of(OsdPreview *preview, const OsdTest *test) {
    if (test->subject == OSD_SUBJECT_SETTING)
        return osd_preview_get(preview, test->setting);
    if (test->subject == OSD_SUBJECT_FOCUS)
        return (int)osd_preview_focus(preview);
    return test->subject != OSD_SUBJECT_ADJUSTING;
}

gboolean osd_pose_holds(OsdPreview *preview, const OsdCondition *condition) {
    gboolean term_holds = TRUE;
    for (guint i = 0; condition != NULL && i < condition->count; i++) {
        const OsdTest *test = &condition->tests[i];
        const int value = value_of(preview, test);
        term_holds &= (value >= test->low && value <= test->high) == !test->negated;
        if (test->ends_term && term_holds)
            return TRUE;
        term_holds |= test->ends_term;
    }
    return condition == NULL;
}

guint osd_pose_rank(OsdPreview *preview, const OsdScreen *screen, guint item) {
    guint rank = 0;
    for (guint i = screen->list.first; i < MIN(item, screen->list.end); i++)
        rank += osd_pose_holds(preview, ((const OsdItem *)screen->items->pdata[i])->shown);
    return rank;
}
