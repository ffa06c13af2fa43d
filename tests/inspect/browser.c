#include "browser.h"

#include "osd-test.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define PNG_URL "data:image/png;base64,"

gboolean browser_is_there(void) {
    g_autofree char *program = g_find_program_in_path("chromium");
    if (program == NULL)
        g_test_skip("chromium is not installed");
    return program != NULL;
}

GStrv browser_run(const char *page, const char *script) {
    g_autofree char *html = osd_test_read(osd_test_scratch(page));
    g_autofree char *helpers = osd_test_read(osd_test_source("tests/inspect/browser.js"));
    g_autofree char *whole =
        g_strdup_printf("%s<script>%s\nperform(async () => {%s});</script>", html, helpers, script);
    g_mkdir(osd_test_scratch("alone"), 0700);
    g_autofree char *address =
        g_filename_to_uri(osd_test_write("alone/page.html", whole), NULL, NULL);
    g_autofree char *profile = g_strconcat("--user-data-dir=", osd_test_scratch("profile"), NULL);
    /* Chromium's sandbox refuses to start as root. */
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN(
        "chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync", profile,
        "--window-size=1400,1000", "--virtual-time-budget=600000", "--dump-dom", address,
        geteuid() == 0 ? "--no-sandbox" : NULL);
    g_assert_cmpint(run->status, ==, 0);
    char *said = g_strrstr(run->out, "<pre id=\"said\">");
    g_assert_nonnull(said);
    *strstr(said, "</pre>") = '\0';
    g_assert_null(strstr(said, "FAULT"));
    return g_strsplit(strchr(said, '>') + 1, "\n", -1);
}

const char *browser_picture(const char *line) {
    g_assert_true(g_str_has_prefix(line, PNG_URL));
    gsize size = 0;
    g_autofree guchar *png = g_base64_decode(line + strlen(PNG_URL), &size);
    const char *path = osd_test_scratch("browser.png");
    g_assert_true(g_file_set_contents(path, (const char *)png, (gssize)size, NULL));
    return path;
}
