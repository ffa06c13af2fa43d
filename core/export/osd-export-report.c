/* report.html: the budgets, and every screen as a picture. */
#include "check/osd-check.h"
#include "export/osd-export.h"

static const char style[] =
    ":root { color-scheme: light dark }\n"
    "body { font: 15px/1.5 system-ui, sans-serif; max-width: 72em; margin: 2em auto; padding: 0 "
    "1em "
    "}\n"
    "table { border-collapse: collapse }\n"
    "th, td { padding: .25em .8em; text-align: left; border-bottom: 1px solid #8884 }\n"
    ".number { text-align: right; font-variant-numeric: tabular-nums }\n"
    "figure { display: inline-block; margin: 0 1em 1em 0; vertical-align: top }\n"
    "img { display: block; image-rendering: pixelated; max-width: 100% }\n";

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
                       "<td class=\"number\">%u</td><td class=\"number\">%u</td>"
                       "<td><meter max=\"%u\" value=\"%u\"></meter></td>",
                       budget->available, budget->available - budget->used, budget->available,
                       budget->used);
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

static void append_screens(GString *html, const OsdBuild *build) {
    g_string_append(html, "<h2>Screens</h2>\n");
    OSD_EACH (const OsdPage, page, build->layout->pages) {
        g_autofree char *stem = osd_export_stem(page);
        const char *screen = page->grid->screen->named.id;
        const char *language = page->language->named.id;
        if (page->language->named.index == 0)
            append_escaped(html, "<h3>%s</h3>\n", screen);
        append_escaped(html,
                       "<figure><img src=\"screens/%s.png\" alt=\"%s in %s\">"
                       "<figcaption>%s</figcaption></figure>\n",
                       stem, screen, language, language);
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

void osd_export_report(OsdBundle *bundle, const OsdBuild *build) {
    const char *name = build->project->name;
    g_autofree char *panel = osd_build_panel_name(build);
    GString *html = g_string_new("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n");
    append_escaped(html, "<meta charset=\"utf-8\">\n<title>%s</title>\n", name);
    g_string_append_printf(html, "<style>\n%s</style>\n</head>\n<body>\n", style);
    append_escaped(html, "<h1>%s</h1>\n<p>For the %s, on the panel %s.</p>\n", name,
                   build->job->chip->name, panel);
    append_budgets(html, build);
    append_screens(html, build);
    append_assumptions(html, build);
    osd_bundle_add_text(bundle, "report.html", g_string_append(html, "</body>\n</html>\n"));
}
