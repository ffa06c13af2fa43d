#include "editing/screens/osd-pose.h"

#include "editing/screens/osd-clauses.h"

static void meet(OsdPreview *preview, const OsdProject *project, const OsdClause *clause) {
    const OsdSetting *setting =
        (const OsdSetting *)osd_named_find(project->settings, "setting", clause->setting, NULL);
    if (setting == NULL || setting == project->language_setting)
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
