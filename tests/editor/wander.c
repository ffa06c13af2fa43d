#include "wander.h"

#include "desktop.h"

#include <stdio.h>

#define CONTROLS                                                                                   \
    "Button|Entry|Row|Child|TreeView|IconView|Switch|Scale|Combo|MenuItem|Expander|^Osd"
#define AVOIDED                                                                                       \
    "Window|Dialog|'(Close|Quit|Minimize|Maximize|About.*|Open|Open….*|Open Recent|New Project…|" \
    "Open the Report|Show the Folder|Main Menu)'"

static const char *const keys[] = {"Return", "Escape", "Delete", "Down",   "Up",     "Left",
                                   "Right",  "Tab",    "ctrl+z", "ctrl+z", "ctrl+y", "ctrl+c",
                                   "ctrl+v", "ctrl+d", "ctrl+a", "F2",     "F5",     "F6",
                                   "F7",     "F8",     "a",      "7",      "less"};

/* The lines of desktop_names() that are worth a click. */
static GPtrArray *list_controls(void) {
    g_autoptr(GRegex) wanted = g_regex_new("^\\w*(" CONTROLS ")\\w* '.* at ", 0, 0, NULL);
    g_autoptr(GRegex) avoided = g_regex_new(AVOIDED, 0, 0, NULL);
    GPtrArray *controls = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) lines = g_strsplit(desktop_names(), "\n", -1);
    for (char **line = lines; *line != NULL; line++) {
        if (g_regex_match(wanted, *line, 0, NULL) && !g_regex_match(avoided, *line, 0, NULL))
            g_ptr_array_add(controls, g_strdup(*line));
    }
    return controls;
}

static void use_control(GRand *dice, const char *line) {
    const char *start = strchr(line, '\'') + 1;
    g_autofree char *name = g_strndup(start, g_strrstr(line, "' at ") - start);
    if (!desktop_has(name))
        return;
    const OsdRect place = desktop_find(name);
    const int x = place.x + g_rand_int_range(dice, 0, MAX(place.width, 1));
    const int y = place.y + g_rand_int_range(dice, 0, MAX(place.height, 1));
    const int how = g_rand_int_range(dice, 0, 10);
    printf("# %s at %d,%d\n", name, x, y);
    if (x < 0 || y < desktop_find("Main Menu").height)
        return;
    if (how == 0)
        desktop_drag(x, y, g_rand_int_range(dice, 100, 1200), g_rand_int_range(dice, 100, 650));
    else
        desktop_do("mousemove %d %d click %d", x, y, how == 1 ? 3 : 1);
}

void desktop_wander(guint32 seed, guint steps) {
    g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
    for (guint step = 0; step < steps; step++) {
        g_autoptr(GPtrArray) controls = list_controls();
        const char *key = keys[g_rand_int_range(dice, 0, G_N_ELEMENTS(keys))];
        if (desktop_has("Other Locations")) {
            desktop_key("Escape");
        } else if (controls->len == 0 || g_rand_int_range(dice, 0, 4) == 0) {
            printf("# key %s\n", key);
            desktop_key(key);
        } else {
            use_control(dice, controls->pdata[g_rand_int_range(dice, 0, (int)controls->len)]);
        }
        (void)fflush(stdout);
    }
}
