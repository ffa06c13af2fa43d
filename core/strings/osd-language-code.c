#include "strings/osd-language-code.h"

#include <pango/pango.h>

/* Three letters are more often a heading such as "max" than a language that Pango does not know. */
static gboolean is_plausible(const char *code) {
    return g_regex_match_simple("^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,3}$", code, 0, 0) &&
           (strlen(code) != 3 ||
            pango_language_get_scripts(pango_language_from_string(code), NULL) != NULL);
}

char *osd_language_code_read(const char *text, const OsdProject *project) {
    const char *bracket = strpbrk(text, "([");
    g_autofree char *code = g_strdup(bracket != NULL ? bracket + 1 : text);
    g_strstrip(g_strdelimit(g_strdelimit(code, ")]", '\0'), "_@", '-'));
    char *charset = strchr(code, '.');
    if (charset != NULL && charset[1] != '\0')
        *charset = '\0';
    if (osd_project_find_language(project, code, NULL) != NULL || is_plausible(code))
        return g_steal_pointer(&code);
    if (bracket == NULL)
        return NULL;
    g_autofree char *before = g_strndup(text, bracket - text);
    return osd_language_code_read(before, project);
}

static gboolean extends(const char *longer, const char *shorter) {
    const gsize length = strlen(shorter);
    return g_ascii_strncasecmp(longer, shorter, length) == 0 &&
           (longer[length] == '-' || longer[length] == '_');
}

const OsdLanguage *osd_language_code_match(const char *code, const OsdProject *project) {
    const OsdLanguage *found = osd_project_find_language(project, code, NULL);
    if (found != NULL)
        return found;
    OSD_EACH (const OsdLanguage, language, project->languages) {
        if (!extends(code, language->named.id) && !extends(language->named.id, code))
            continue;
        if (found != NULL)
            return NULL;
        found = language;
    }
    return found;
}

/* The longest ending of the name that is a language, so that pt-BR is not taken for Breton. */
static const OsdLanguage *language_ending(const char *name, const OsdProject *project) {
    for (const char *c = name; *c != '\0'; c++) {
        const OsdLanguage *language = c == name || !g_ascii_isalnum(c[-1])
                                          ? osd_project_find_language(project, c, NULL)
                                          : NULL;
        if (language != NULL)
            return language;
    }
    return NULL;
}

const OsdLanguage *osd_language_in_path(const char *path, const OsdProject *project) {
    g_autofree char *name = g_path_get_basename(path);
    char *dot = strrchr(name, '.');
    if (dot != NULL)
        *dot = '\0';
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *folder_name = g_path_get_basename(folder);
    const OsdLanguage *language = language_ending(name, project);
    return language != NULL ? language : osd_project_find_language(project, folder_name, NULL);
}
