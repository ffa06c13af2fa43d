/* Clicks, keys, and what they should lead to. */
#include "desktop-session.h"

void desktop_do(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *script = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_strconcat("xdotool ", script, NULL);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    desktop_ask("look", "", "");
    osd_test_spawn_ok((const char *const *)words);
}

static DesktopAnswer await(const char *verb, const char *name, const char *argument) {
    DesktopAnswer answer;
    DESKTOP_AWAIT((answer = desktop_ask(verb, name, argument)).is_found, "'%s' is not there", name);
    return answer;
}

static OsdRect reach(const char *name) {
    DesktopAnswer answer;
    DESKTOP_AWAIT((answer = desktop_ask("reach", name, "")).is_sensitive,
                  "'%s' is not there, or is greyed", name);
    return answer.place;
}

static void in_middle(const char *name, const char *script) {
    const OsdRect place = reach(name);
    g_autofree char *line = g_strdup_printf("xdotool mousemove %d %d %s", place.x + place.width / 2,
                                            place.y + place.height / 2, script);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    osd_test_spawn_ok((const char *const *)words);
}

void desktop_click(const char *name) {
    in_middle(name, "mousedown 1 mouseup 1");
}

void desktop_right_click(const char *name) {
    in_middle(name, "mousedown 3 mouseup 3");
}

void desktop_double_click(const char *name) {
    desktop_ask("double-click-time", "", "5000");
    in_middle(name, "mousedown 1 mouseup 1 mousedown 1 mouseup 1");
    desktop_ask("look", "", "");
    desktop_ask("double-click-time", "", "0");
}

void desktop_click_at(const char *name, int x, int y) {
    const OsdRect place = reach(name);
    desktop_do("mousemove %d %d mousedown 1 mouseup 1", place.x + x, place.y + y);
}

void desktop_drag(int from_x, int from_y, int to_x, int to_y) {
    enum { STEPS = 3 };
    desktop_do("mousemove %d %d mousedown 1", from_x, from_y);
    for (int i = 1; i <= STEPS; i++)
        desktop_do("mousemove %d %d", from_x + (to_x - from_x) * i / STEPS,
                   from_y + (to_y - from_y) * i / STEPS);
    /* A drop counts only where a move has been answered, and GTK spends moves on starting a drag.
     */
    desktop_do("mousemove %d %d", to_x + 1, to_y);
    desktop_do("mousemove %d %d", to_x, to_y);
    desktop_do("mouseup 1");
}

void desktop_key(const char *keys) {
    g_auto(GStrv) each = g_strsplit(keys, " ", -1);
    for (char **key = each; *key != NULL; key++)
        desktop_do("key --delay 0 %s", *key);
}

/* For a letter that the keyboard lacks, xdotool borrows a key and at once gives it back, which a
 * busy editor would miss. GTK's own way to enter such a letter has no such race. */
void desktop_type(const char *text) {
    while (*text != '\0') {
        gsize length = 0;
        while (g_ascii_isprint(text[length]))
            length++;
        if (length == 0) {
            g_autofree char *code = g_strdup_printf("%x ", g_utf8_get_char(text));
            desktop_key("ctrl+shift+u");
            desktop_type(code);
            text = g_utf8_next_char(text);
            continue;
        }
        g_autofree char *run = g_strndup(text, length);
        desktop_ask("look", "", "");
        OSD_TEST_RUN_OK("xdotool", "type", "--delay", "1", "--", run);
        text += length;
    }
}

void desktop_fill(const char *name, const char *text) {
    const OsdRect place = reach(name);
    /* The middle of a narrow spin button is its minus. */
    desktop_do("mousemove %d %d mousedown 1 mouseup 1", place.x + MIN(place.width / 4, 48),
               place.y + place.height / 2);
    desktop_key(*text != '\0' ? "ctrl+a" : "ctrl+a BackSpace");
    desktop_type(text);
}

void desktop_pick(const char *name, const char *item) {
    desktop_click(name);
    const OsdRect place = reach(item);
    /* A menu takes no click until the pointer has moved in it. */
    desktop_do("mousemove %d %d", place.x + place.width / 2 - 2, place.y + place.height / 2);
    desktop_click(item);
}

/* While it reads a folder, the chooser moves the focus, completes names and ignores Return. */
void desktop_choose_file(const char *path) {
    enum { LOOKS = 20 };
    const char *chooser = "Other Locations";
    desktop_find(chooser);
    for (gint64 start_us = 0; desktop_has(chooser);) {
        if (!g_str_equal(desktop_ask("look", ":focus", "").text, path)) {
            if (!g_str_has_suffix(desktop_ask("type", ":focus", "").text, "ChooserEntry"))
                desktop_key("ctrl+l");
            desktop_key("ctrl+a");
            desktop_type(path);
            desktop_key("Delete");
        }
        if (g_str_equal(desktop_ask("look", ":focus", "").text, path))
            desktop_key("Return");
        for (int i = 0; i < LOOKS && desktop_has(chooser); i++) {
            if (!desktop_is_patient(&start_us))
                desktop_fail("the file chooser does not take %s", path);
        }
    }
}

OsdRect desktop_find(const char *name) {
    return await("reach", name, "").place;
}

gboolean desktop_has(const char *name) {
    return desktop_ask("look", name, "").is_found;
}

const char *desktop_text(const char *name) {
    return await("look", name, "").text;
}

const char *desktop_property(const char *name, const char *property) {
    return await("property", name, property).text;
}

const char *desktop_names(void) {
    return desktop_ask("list", "", "").text;
}

void desktop_expect_gone(const char *name) {
    DESKTOP_AWAIT(!desktop_has(name), "'%s' is still there", name);
}

void desktop_expect_text(const char *name, const char *part) {
    DESKTOP_AWAIT(strstr(desktop_text(name), part) != NULL, "'%s' shows '%s', without '%s'", name,
                  desktop_text(name), part);
}

void desktop_expect_sensitive(const char *name, gboolean sensitive) {
    DESKTOP_AWAIT(await("look", name, "").is_sensitive == sensitive, "'%s' is %s", name,
                  sensitive ? "greyed" : "not greyed");
}

void desktop_expect_active(const char *name, gboolean active) {
    DESKTOP_AWAIT(await("look", name, "").is_active == active, "'%s' is %s", name,
                  active ? "not active" : "active");
}

void desktop_expect_file(const char *name) {
    const char *path = osd_test_scratch(name);
    DESKTOP_AWAIT(g_file_test(path, G_FILE_TEST_EXISTS), "%s was not written", name);
}

void desktop_expect_usable(void) {
    const char *nameless = desktop_ask("nameless", "", "").text;
    if (*nameless != '\0')
        desktop_fail("these have no accessible name:\n%s", nameless);
    const OsdRect window = desktop_find("");
    g_autoptr(OsdFrame) screen = desktop_read_screen();
    if (window.width > (int)screen->width || window.height > (int)screen->height)
        desktop_fail("the window needs %d×%d pixels", window.width, window.height);
}

const char *desktop_save(const char *name) {
    desktop_key("ctrl+s");
    desktop_expect_gone("• *");
    char *text = osd_test_read(osd_test_scratch(name));
    g_test_queue_free(text);
    return text;
}
