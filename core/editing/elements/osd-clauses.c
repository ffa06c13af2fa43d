#include "editing/elements/osd-clauses.h"

#include "base/osd-each.h"

/* Each stands beside its opposite. */
const char *const osd_clause_relations[] = {"=", "!=", "<", ">=", ">", "<=", NULL};

static void free_clause(gpointer data) {
    OsdClause *clause = data;
    g_free(clause->setting);
    g_free(clause->value);
    g_free(clause);
}

OsdClause *osd_clauses_add(GPtrArray *clauses, const char *setting, const char *value) {
    OsdClause *clause = g_new(OsdClause, 1);
    *clause = (OsdClause){FALSE, g_strdup(setting), osd_clause_relations[0], g_strdup(value)};
    g_ptr_array_add(clauses, clause);
    return clause;
}

static guint relation_index(const char *relation) {
    for (guint i = 0; osd_clause_relations[i] != NULL; i++) {
        if (g_strcmp0(osd_clause_relations[i], relation) == 0)
            return i;
    }
    return 0;
}

static gboolean has_group(const GMatchInfo *match, int group) {
    int start = -1;
    return g_match_info_fetch_pos(match, group, &start, NULL) && start >= 0;
}

GPtrArray *osd_clauses_parse(const char *text) {
    enum { OR = 1, NOT, SETTING, RELATION, VALUE };
    GPtrArray *clauses = g_ptr_array_new_with_free_func(free_clause);
    g_autoptr(GRegex) pattern = g_regex_new(
        "(?:and\\s+|(or)\\s+)?(not\\s+)?([\\w-]+)(?:\\s*([!<>=]=|[=<>])\\s*([^\\s,;]+))?",
        G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_regex_match(pattern, text != NULL ? text : "", 0, &match);
    for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *setting = g_match_info_fetch(match, SETTING);
        g_autofree char *relation = g_match_info_fetch(match, RELATION);
        g_autofree char *value = g_match_info_fetch(match, VALUE);
        OsdClause *clause =
            osd_clauses_add(clauses, setting, has_group(match, VALUE) ? value : "on");
        clause->after_or = has_group(match, OR);
        clause->relation =
            osd_clause_relations[relation_index(relation) ^ (has_group(match, NOT) ? 1 : 0)];
    }
    return clauses;
}

static char *spell(const GPtrArray *clauses, gboolean is_condition) {
    g_autoptr(GString) text = g_string_new(NULL);
    OSD_EACH (const OsdClause, clause, clauses) {
        if (*clause->setting == '\0' || *clause->value == '\0')
            continue;
        if (text->len > 0)
            g_string_append(text, !is_condition ? " " : clause->after_or ? " or " : " and ");
        if (is_condition)
            g_string_append_printf(text, "%s %s %s", clause->setting, clause->relation,
                                   clause->value);
        else
            g_string_append_printf(text, "%s=%s", clause->setting, clause->value);
    }
    return text->len > 0 ? g_strdup(text->str) : NULL;
}

char *osd_clauses_to_condition(const GPtrArray *clauses) {
    return spell(clauses, TRUE);
}

char *osd_clauses_to_assignments(const GPtrArray *clauses) {
    return spell(clauses, FALSE);
}

gboolean osd_clause_holds(const OsdClause *self, int value, int limit) {
    const gboolean outcomes[] = {value == limit, (value < limit), (value > limit)};
    const guint index = relation_index(self->relation);
    return outcomes[index / 2] != (index % 2 == 1);
}
