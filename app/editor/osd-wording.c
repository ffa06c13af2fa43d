#include "osd-wording.h"

#include "chip/osd-chip-host.h"
#include "panel/osd-display.h"

char *osd_folder_for_display(const char *path) {
    g_autofree char *folder = g_path_get_dirname(path);
    const char *home = g_get_home_dir();
    const char *rest = g_str_has_prefix(folder, home) ? folder + strlen(home) : NULL;
    const gboolean is_at_home = rest != NULL && (*rest == '\0' || *rest == G_DIR_SEPARATOR);
    g_autofree char *shown = g_filename_display_name(is_at_home ? rest : folder);
    return g_strconcat(is_at_home ? "~" : "", shown, NULL);
}

char *osd_folder_from_display(const char *folder) {
    if (g_str_equal(folder, "~") || g_str_has_prefix(folder, "~" G_DIR_SEPARATOR_S))
        return g_build_filename(g_get_home_dir(), folder + 1, NULL);
    return g_canonicalize_filename(folder, NULL);
}

char *osd_time_for_display(gint64 seconds_since_1970) {
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autoptr(GDateTime) then = g_date_time_new_from_unix_local(seconds_since_1970);
    if (then == NULL)
        return g_strdup("at an unknown time");
    const gboolean is_today = g_date_time_get_year(then) == g_date_time_get_year(now) &&
                              g_date_time_get_day_of_year(then) == g_date_time_get_day_of_year(now);
    return g_date_time_format(then, is_today ? "today at %R" : "on %-d %B at %R");
}

char *osd_target_panel_text(const OsdProject *project, const OsdTarget *target) {
    const OsdChip *chip = osd_chip_find(target->chip, NULL);
    if (chip == NULL)
        return g_strdup("Panel");
    g_autoptr(OsdDiagnostics) ignored = osd_diagnostics_new();
    g_autoptr(OsdDisplay) display = osd_display_new(project, target, chip, NULL, ignored);
    return g_strdup_printf("%u×%u", display->modeline.h.active, display->modeline.v.active);
}

char *osd_sentence(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    valid[0] = g_ascii_toupper(valid[0]);
    const gboolean is_ended = *valid == '\0' || strchr(".?!", valid[strlen(valid) - 1]) != NULL;
    return g_strconcat(valid, is_ended ? "" : ".", NULL);
}

char *osd_problem_sentence(const OsdDiagnostic *problem, gboolean with_line) {
    g_autofree char *cause = osd_sentence(problem->cause);
    return with_line && problem->line > 0 ? g_strdup_printf("Line %u: %s", problem->line, cause)
                                          : g_steal_pointer(&cause);
}

char *osd_count_text(guint count, const char *noun) {
    return g_strdup_printf("%u %s%s", count, noun, count == 1 ? "" : "s");
}
