/* The result of a check, for people and for programs. */
#include "check/osd-check.h"

#include "base/osd-json.h"

static void append_budget_line(GString *text, const OsdBudget *budget) {
    g_autofree char *place = osd_budget_place(budget);
    g_autofree char *limit =
        budget->available > 0 ? g_strdup_printf("of %u", budget->available) : g_strdup("");
    g_autofree char *line =
        g_strdup_printf("  %-50s %5u %-9s %s", budget->name, budget->used, limit, place);
    g_string_append_printf(text, "%s\n", g_strchomp(line));
}

char *osd_check_to_text(const GPtrArray *builds) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; builds != NULL && i < builds->len; i++) {
        const OsdBuild *build = builds->pdata[i];
        g_autofree char *panel = osd_build_panel_name(build);
        const OsdNamed *variant = build->project->variant;
        g_string_append_printf(text, "%s on %s%s%s\n", build->job->chip->id, panel,
                               variant != NULL ? ", variant " : "",
                               variant != NULL ? variant->id : "");
        for (guint j = 0; j < build->budgets->len; j++)
            append_budget_line(text, &g_array_index(build->budgets, OsdBudget, j));
    }
    return g_string_free(text, FALSE);
}

static void append_member(GString *json, const char *before, const char *name, const char *value) {
    g_string_append_printf(json, "%s\"%s\": ", before, name);
    osd_json_append_string(json, value);
}

static void append_budget(GString *json, const OsdBudget *budget) {
    append_member(json, "\n        {", "id", budget->id);
    append_member(json, ", ", "name", budget->name);
    g_string_append_printf(json, ", \"used\": %u, \"available\": ", budget->used);
    if (budget->available > 0)
        g_string_append_printf(json, "%u", budget->available);
    else
        g_string_append(json, "null");
    append_member(json, ", ", "screen", budget->screen ? budget->screen->named.id : NULL);
    append_member(json, ", ", "language", budget->language ? budget->language->named.id : NULL);
    g_string_append_c(json, '}');
}

/* Ids need no escapes. */
static void append_ids(GString *json, const char *name, const GPtrArray *array) {
    g_string_append_printf(json, ",\n      \"%s\": [", name);
    OSD_EACH (const OsdNamed, named, array)
        g_string_append_printf(json, "%s\"%s\"", named->index > 0 ? ", " : "", named->id);
    g_string_append_c(json, ']');
}

static void append_parts(GString *json, OsdUses uses) {
    const char *separator = "";
    g_string_append(json, ",\n      \"runtime\": [");
    for (guint use = 0; use < OSD_USE_COUNT; use++) {
        g_autofree char *name = g_strdelimit(g_ascii_strdown(osd_use_name(use), -1), "_", '-');
        if (uses >> use & 1) {
            g_string_append_printf(json, "%s\"%s\"", separator, name);
            separator = ", ";
        }
    }
    g_string_append_c(json, ']');
}

static void append_screens(GString *json, const OsdProject *project) {
    g_string_append(json, ",\n      \"screens\": [");
    OSD_EACH (const OsdScreen, screen, project->screens) {
        append_member(json, screen->named.index > 0 ? ",\n        {" : "\n        {", "id",
                      screen->named.id);
        append_member(json, ", ", "kind", screen->named.element->name);
        g_string_append_printf(
            json, ", \"items\": %u, \"scrolls\": %s}", screen->items->len,
            screen->list.end - screen->list.first > screen->list.slots ? "true" : "false");
    }
    g_string_append(json, "\n      ]");
}

static void append_target(GString *json, const OsdBuild *build) {
    g_autofree char *panel = osd_build_panel_name(build);
    append_member(json, "\n    {\n      ", "chip", build->job->chip->id);
    append_member(json, ",\n      ", "panel", panel);
    append_member(json, ",\n      ", "variant",
                  build->project->variant != NULL ? build->project->variant->id : NULL);
    append_ids(json, "languages", build->project->languages);
    append_ids(json, "keys", build->project->keys);
    append_parts(json, build->tables.uses);
    append_screens(json, build->project);
    g_string_append(json, ",\n      \"budgets\": [");
    for (guint i = 0; i < build->budgets->len; i++)
        append_budget(g_string_append(json, i > 0 ? "," : ""),
                      &g_array_index(build->budgets, OsdBudget, i));
    g_string_append(json, "\n      ],\n      \"assumptions\": [");
    for (guint i = 0; i < build->assumptions->len; i++) {
        const OsdAssumption *assumption = build->assumptions->pdata[i];
        append_member(json, i > 0 ? ",\n        {" : "\n        {", "id", assumption->id);
        append_member(json, ", ", "text", assumption->text);
        g_string_append_c(json, '}');
    }
    g_string_append(json, "\n      ]\n    }");
}

static void append_message(GString *json, const OsdDiagnostic *message) {
    append_member(json, "\n    {", "severity", osd_severity_name(message->severity));
    append_member(json, ", ", "file", message->path);
    g_string_append_printf(json, ", \"line\": %u", message->line);
    append_member(json, ", ", "cause", message->cause);
    g_string_append_c(json, '}');
}

char *osd_check_to_json(const GPtrArray *builds, const OsdDiagnostics *diagnostics) {
    const guint errors = osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR);
    GString *json = g_string_new(NULL);
    g_string_printf(json,
                    "{\n  \"ok\": %s,\n  \"errors\": %u,\n  \"warnings\": %u,\n  \"targets\": [",
                    errors == 0 ? "true" : "false", errors,
                    osd_diagnostics_count(diagnostics, OSD_SEVERITY_WARNING));
    for (guint i = 0; builds != NULL && i < builds->len; i++)
        append_target(g_string_append(json, i > 0 ? "," : ""), builds->pdata[i]);
    g_string_append(json, "\n  ],\n  \"messages\": [");
    for (guint i = 0; i < osd_diagnostics_length(diagnostics); i++)
        append_message(g_string_append(json, i > 0 ? "," : ""),
                       osd_diagnostics_get(diagnostics, i));
    return g_string_free(g_string_append(json, "\n  ]\n}\n"), FALSE);
}
