#include "installed.h"

#include "osd-test.h"

void installed_run(const char *script) {
    g_autofree char *build = g_test_build_filename(G_TEST_BUILT, "..", NULL);
    const char *prefix = osd_test_scratch("installed");
    g_autofree char *settings = g_strdup_printf(
        "export SOURCE='%s' BUILD='%s' PREFIX='%s' HOME='%s' PATH='%s/bin:%s' LANG=C.UTF-8\n"
        "set -eo pipefail; mkdir -p \"$HOME\"; cd; set -x\n%s",
        osd_test_source(""), build, prefix, osd_test_scratch("home"), prefix, g_getenv("PATH"),
        script);
    OSD_TEST_RUN_OK("env", "-i", "bash", "-c", settings);
}

void installed_set_up(void) {
    installed_run("meson install -C \"$BUILD\" --no-rebuild --quiet --destdir ~/staged\n"
                  "program=$(find staged -path '*/bin/osdsmith')\n"
                  "mv \"${program%/bin/osdsmith}\" \"$PREFIX\"; rm -r staged");
}

char *manual_commands(const char *page, const char *heading) {
    g_autofree char *text = osd_test_read(osd_test_source(page));
    const char *start = heading != NULL ? strstr(text, heading) : text;
    g_assert_nonnull(start);
    g_autoptr(GRegex) block =
        g_regex_new("^ *```sh\n(.*?)^ *```$", G_REGEX_MULTILINE | G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    GString *script = g_string_new(NULL);
    for (g_regex_match(block, start, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *lines = g_match_info_fetch(match, 1);
        g_string_append(script, lines);
    }
    g_assert_cmpuint(script->len, >, 0);
    return g_string_free(script, FALSE);
}
