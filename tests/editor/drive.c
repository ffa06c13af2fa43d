/* `drive [--dark] [--scale N] [--size WxH] [PROJECT] < SCRIPT` works the editor, to try it out or
 * take pictures. A line of the script is a verb of the table below and its argument, or two
 * arguments with " = " between them. */
#include "desktop.h"
#include "wander.h"

#include <stdio.h>

static void print_names(const char *unused) {
    (void)fputs(desktop_names(), stdout);
}

static void print_text(const char *name) {
    (void)puts(desktop_text(name));
}

static void await(const char *name) {
    desktop_find(name);
}

static void check_usable(const char *unused) {
    desktop_expect_usable();
}

static void run_xdotool(const char *words) {
    desktop_do("%s", words);
}

static void drag(const char *from, const char *to) {
    const OsdRect a = desktop_find(from);
    const OsdRect b = desktop_find(to);
    desktop_drag(a.x + a.width / 2, a.y + a.height / 2, b.x + b.width / 2, b.y + b.height / 2);
}

static void wander(const char *seed, const char *steps) {
    desktop_wander(g_ascii_strtoull(seed, NULL, 10), g_ascii_strtoull(steps, NULL, 10));
}

static const struct {
    const char *verb;
    void (*with_one)(const char *argument);
    void (*with_two)(const char *first, const char *second);
} verbs[] = {
    {"click", .with_one = desktop_click},
    {"double-click", .with_one = desktop_double_click},
    {"right-click", .with_one = desktop_right_click},
    {"key", .with_one = desktop_key},
    {"type", .with_one = desktop_type},
    {"file", .with_one = desktop_choose_file},
    {"do", .with_one = run_xdotool},
    {"wait", .with_one = await},
    {"gone", .with_one = desktop_expect_gone},
    {"shot", .with_one = desktop_screenshot},
    {"text", .with_one = print_text},
    {"names", .with_one = print_names},
    {"usable", .with_one = check_usable},
    {"fill", .with_two = desktop_fill},
    {"pick", .with_two = desktop_pick},
    {"expect", .with_two = desktop_expect_text},
    {"wander", .with_two = wander},
    {"drag", .with_two = drag},
};

static void run_line(const char *line) {
    g_auto(GStrv) words = g_strsplit(line, " ", 2);
    const char *argument = words[1] != NULL ? words[1] : "";
    g_auto(GStrv) pair = g_strsplit(argument, " = ", 2);
    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++) {
        if (!g_str_equal(words[0], verbs[i].verb))
            continue;
        if (verbs[i].with_one != NULL)
            verbs[i].with_one(argument);
        else if (g_strv_length(pair) == 2)
            verbs[i].with_two(pair[0], pair[1]);
        else
            break;
        return;
    }
    g_error("cannot understand '%s'", line);
}

static DesktopOptions options;

static void drive(gconstpointer project) {
    desktop_open_with(project, options);
    char line[1024];
    while (fgets(line, sizeof line, stdin) != NULL) {
        if (*g_strstrip(line) != '\0' && *line != '#')
            run_line(line);
    }
}

int main(int argc, char **argv) {
    g_setenv("G_TEST_BUILDDIR", DESKTOP_BUILD_FOLDER, FALSE);
    g_setenv("OSD_TEST_PATIENCE", "15", FALSE);
    g_test_init(&argc, &argv, NULL);
    g_autofree char *size = NULL;
    const GOptionEntry entries[] = {
        {"dark", 0, 0, G_OPTION_ARG_NONE, &options.dark, "Use the dark theme", NULL},
        {"scale", 0, 0, G_OPTION_ARG_INT, &options.scale, "2 for HiDPI", "N"},
        {"size", 0, 0, G_OPTION_ARG_STRING, &size, "The screen's size", "WxH"},
        {"video", 0, 0, G_OPTION_ARG_STRING, &options.video, "Behind the menu", "V"},
        {NULL},
    };
    g_autoptr(GOptionContext) context = g_option_context_new("[PROJECT] < SCRIPT");
    g_option_context_add_main_entries(context, entries, NULL);
    g_autoptr(GError) error = NULL;
    g_option_context_parse(context, &argc, &argv, &error);
    g_assert_no_error(error);
    if (size != NULL) {
        char *rest = NULL;
        options.width = g_ascii_strtoull(size, &rest, 10);
        options.height = g_ascii_strtoull(rest + (*rest != '\0'), NULL, 10);
    }
    g_autofree char *project = argc > 1 ? g_canonicalize_filename(argv[1], NULL) : NULL;
    g_test_add_data_func("/drive", project, drive);
    return g_test_run();
}
