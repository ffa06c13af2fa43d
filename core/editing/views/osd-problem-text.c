#include "editing/views/osd-problem-text.h"

#include "chip/osd-chip-host.h"

/* A user's text stands in double quotes and an id in single ones. Both stay as they are. */
#define QUOTED "\"[^\"]*\"|(?<!\\w)'[^']*'(?!\\w)"

static gboolean reword(const GMatchInfo *match, GString *result, gpointer data) {
    g_autofree char *part = g_match_info_fetch(match, 0);
    g_autofree char *inner = g_strndup(part + 1, MAX(strlen(part), 2) - 2);
    if (*part == '<') {
        g_string_append(result, inner);
    } else if (*part == '"' || *part == '\'') {
        g_string_append_printf(result, "“%s”", inner);
    } else if (g_str_has_suffix(part, "=")) {
        g_string_append(result, g_strdelimit(part, "-=", ' '));
    } else {
        g_autofree char *upper = g_ascii_strup(part, -1);
        g_string_append(result, osd_chip_find(part, NULL) != NULL ? upper : part);
    }
    return FALSE;
}

char *osd_problem_plain_text(const OsdDiagnostic *problem) {
    g_autoptr(GRegex) parts = g_regex_new(
        QUOTED "|<[a-z-]+>|[a-z-]+=(?=\")|(?<![\\w/.-])[a-z]+[0-9]+[a-z0-9]*(?![\\w/.-])", 0, 0,
        NULL);
    g_autofree char *cause = g_utf8_make_valid(problem->cause, -1);
    char *text = g_regex_replace_eval(parts, cause, -1, 0, 0, reword, NULL, NULL);
    text[0] = g_ascii_toupper(text[0]);
    return text;
}

static const char *name_of(const OsdElement *element) {
    static const char *const telling[] = {"id", "chip", "setting", "opens", "action", "lang"};
    for (gsize i = 0; i < G_N_ELEMENTS(telling); i++) {
        if (osd_element_get(element, telling[i]) != NULL)
            return osd_element_get(element, telling[i]);
    }
    return element->name;
}

char *osd_problem_place(const OsdDiagnostic *problem, const OsdElement *element) {
    if (element == NULL)
        return g_filename_display_basename(problem->path);
    GString *place = g_string_new(element->parent != NULL ? name_of(element) : "project");
    for (const OsdElement *outer = element->parent; outer != NULL && outer->parent != NULL;
         outer = outer->parent)
        g_string_prepend(g_string_prepend(place, " › "), name_of(outer));
    return g_string_free(place, FALSE);
}

static gboolean names(const OsdDiagnostic *problem, const char *before, const char *word) {
    g_autofree char *escaped = g_regex_escape_string(word, -1);
    g_autofree char *cause = g_utf8_make_valid(problem->cause, -1);
    g_autofree char *pattern = g_strconcat("(?:" QUOTED ")(*SKIP)(*FAIL)|(?<![\\w-])", before,
                                           escaped, "(?![\\w-])", NULL);
    return g_regex_match_simple(pattern, cause, G_REGEX_CASELESS, 0);
}

const OsdTarget *osd_problem_target(const OsdDiagnostic *problem, const OsdProject *project) {
    OSD_EACH (const OsdTarget, target, project->targets) {
        if (*target->chip != '\0' && names(problem, "", target->chip))
            return target;
    }
    return NULL;
}

const OsdLanguage *osd_problem_language(const OsdDiagnostic *problem, const OsdProject *project) {
    OSD_EACH (const OsdLanguage, language, project->languages) {
        if (names(problem, "in ", language->named.id))
            return language;
    }
    return NULL;
}
