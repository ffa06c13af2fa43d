/* report.html: the menu to walk through, the budgets, and every screen as a picture. It needs no
 * other file. */
#include "check/osd-check.h"
#include "export/osd-export.h"
#include "report/osd-walk.h"

#include <gio/gio.h>

static void append_resource(GString *html, const char *name) {
    g_autofree char *path = g_strconcat("/osdsmith/report/", name, NULL);
    g_autoptr(GBytes) text = g_resources_lookup_data(path, 0, NULL);
    g_string_append(html, g_bytes_get_data(text, NULL));
}

G_GNUC_PRINTF(2, 3) static void append_escaped(GString *html, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *markup = g_markup_vprintf_escaped(format, arguments);
    va_end(arguments);
    g_string_append(html, markup);
}

static void append_budget(GString *html, const OsdBudget *budget) {
    g_autofree char *place = osd_budget_place(budget);
    append_escaped(html, "<tr><td>%s</td><td class=\"number\">%u</td>", budget->name, budget->used);
    if (budget->available > 0)
        append_escaped(html,
                       "<td class=\"number\">%u</td><td class=\"number\">%d</td>"
                       "<td><meter max=\"%u\" value=\"%u\"></meter></td>",
                       budget->available, (int)budget->available - (int)budget->used,
                       budget->available, budget->used);
    else
        g_string_append(html, "<td></td><td></td><td></td>");
    append_escaped(html, "<td>%s</td></tr>\n", place);
}

static void append_budgets(GString *html, const OsdBuild *build) {
    g_string_append(html, "<h2>Budgets</h2>\n<table>\n<tr><th>Budget</th><th>Used</th>"
                          "<th>Available</th><th>Left</th><th></th><th>Most used by</th></tr>\n");
    for (guint i = 0; i < build->budgets->len; i++)
        append_budget(html, &g_array_index(build->budgets, OsdBudget, i));
    g_string_append(html, "</table>\n");
}

static void append_walk(GString *html, const OsdWalk *walk) {
    g_string_append(html, "<section id=\"walk-section\">\n<h2>Try it</h2>\n");
    append_resource(html, "walk.html");
    g_string_append_printf(
        html,
        "<p class=\"hint\">These are %u states of the firmware's own menu, of %d "
        "at most. A setting goes %d presses from its default; one changed choice "
        "stays when the focus moves on, and numbers do not. Nothing blinks or "
        "fades here.</p>\n</section>\n",
        walk->states->len, OSD_WALK_MAX_STATES, OSD_WALK_MAX_PRESSES);
}

static void append_script(GString *html, const OsdWalk *walk) {
    g_string_append(html, "<script id=\"walk-data\" type=\"application/json\">\n");
    osd_walk_append_json(walk, html);
    g_string_append(html, "\n</script>\n<script>\n");
    append_resource(html, "walk.js");
    g_string_append(html, "</script>\n");
}

static void append_screens(GString *html, const OsdBundle *bundle, const OsdBuild *build) {
    g_string_append(html, "<h2>Screens</h2>\n");
    OSD_EACH (const OsdPage, page, build->layout->pages) {
        g_autofree char *stem = osd_export_stem(page);
        g_autofree char *path = g_strdup_printf("screens/%s.png", stem);
        GBytes *png = osd_bundle_find(bundle, path);
        if (png == NULL || page->theme != osd_project_first_theme(build->project))
            continue;
        g_autofree char *base64 =
            g_base64_encode(g_bytes_get_data(png, NULL), g_bytes_get_size(png));
        const char *screen = page->grid->screen->named.id;
        const char *language = page->language->named.id;
        if (page->language->named.index == 0)
            append_escaped(html, "<h3>%s</h3>\n", screen);
        append_escaped(
            html,
            "<figure><img src=\"data:image/png;base64,%s\" alt=\"%s in %s\" title=\"%s\">"
            "<figcaption>%s</figcaption></figure>\n",
            base64, screen, language, path, language);
    }
}

static void append_assumptions(GString *html, const OsdBuild *build) {
    g_string_append(html,
                    "<h2>Assumptions</h2>\n<p>The pictures come from an emulator that follows "
                    "the datasheet, not silicon. Try these on a board first.</p>\n<ul>\n");
    OSD_EACH (const OsdAssumption, assumption, build->assumptions)
        append_escaped(html, "<li>%s, assumed: %s</li>\n", assumption->id, assumption->text);
    g_string_append(html, "</ul>\n");
}

void osd_export_report(OsdBundle *bundle, OsdBuild *build) {
    const char *name = build->project->name;
    g_autofree char *panel = osd_build_panel_name(build);
    g_autoptr(OsdWalk) walk = osd_walk_new(build);
    GString *html = g_string_new("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n");
    append_escaped(html,
                   "<meta charset=\"utf-8\">\n"
                   "<meta name=\"viewport\" content=\"width=device-width\">\n"
                   "<title>%s</title>\n<style>\n",
                   name);
    append_resource(html, "report.css");
    g_string_append(html, "</style>\n</head>\n<body>\n");
    append_escaped(html, "<h1>%s</h1>\n<p>For the %s, on the panel %s.</p>\n", name,
                   build->job->chip->name, panel);
    append_walk(html, walk);
    append_budgets(html, build);
    append_screens(html, bundle, build);
    append_assumptions(html, build);
    append_script(html, walk);
    osd_bundle_add_text(bundle, "report.html", g_string_append(html, "</body>\n</html>\n"));
}
