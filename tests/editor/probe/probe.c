/* A GTK module that tells the tests where things are, once the editor has handled all input. It
 * presses nothing itself. Xvfb has no window manager, so it also gives the front window the keys.
 */
#include "probe.h"

#include "base/osd-each.h"
#include "sight.h"

#include <fcntl.h>
#include <glib-unix.h>
#include <stdio.h>

typedef struct {
    char *verb, *name, *argument;
} Request;

static void settle(Request *request);

static char *describe_all(GPtrArray *sights, gboolean only_nameless) {
    GString *text = g_string_new("");
    OSD_EACH (const Sight, sight, sights) {
        const GdkRectangle place = sight_place(sight);
        if (only_nameless ? sight_lacks_name(sight)
                          : *sight->name != '\0' && !GTK_IS_IMAGE(sight->widget))
            g_string_append_printf(text, "%s '%s' at %d,%d %d×%d\n",
                                   G_OBJECT_TYPE_NAME(sight->widget), sight->name, place.x, place.y,
                                   place.width, place.height);
    }
    return g_string_free(text, FALSE);
}

static char *read_property(GtkWidget *widget, const char *name) {
    g_auto(GValue) value = G_VALUE_INIT;
    g_value_init(&value, G_TYPE_STRING);
    g_object_get_property(G_OBJECT(widget), name, &value);
    return g_value_dup_string(&value);
}

static char *text_for(const Request *request, GPtrArray *sights, const Sight *sight) {
    if (g_str_equal(request->verb, "list") || g_str_equal(request->verb, "nameless"))
        return describe_all(sights, g_str_equal(request->verb, "nameless"));
    if (sight == NULL)
        return NULL;
    if (g_str_equal(request->verb, "property"))
        return read_property(sight->widget, request->argument);
    return g_strdup(g_str_equal(request->verb, "type") ? G_OBJECT_TYPE_NAME(sight->widget)
                                                       : sight->text);
}

static gboolean answer(gpointer data) {
    Request *request = data;
    g_autoptr(GPtrArray) sights = sight_list();
    const Sight *sight = sight_find(sights, request->name);
    if (sight != NULL && g_str_equal(request->verb, "reach") && sight_scroll_to(sight)) {
        settle(request);
        return G_SOURCE_REMOVE;
    }
    const GdkRectangle place = sight != NULL ? sight_place(sight) : (GdkRectangle){0};
    g_autofree char *text = text_for(request, sights, sight);
    g_autoptr(GVariant) reply = g_variant_ref_sink(g_variant_new(
        PROBE_ANSWER, sight != NULL, sight != NULL && gtk_widget_is_sensitive(sight->widget),
        sight != NULL && sight->is_active, place.x, place.y, place.width, place.height,
        text != NULL ? text : ""));
    g_autofree char *line = g_variant_print(reply, FALSE);
    gdk_display_sync(gdk_display_get_default());
    dprintf(PROBE_ANSWER_FD, "%s\n", line);
    g_free(request->verb);
    g_free(request->name);
    g_free(request->argument);
    g_free(request);
    return G_SOURCE_REMOVE;
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    return G_SOURCE_REMOVE;
}

static void answer_when_idle(gpointer request) {
    g_idle_add_full(G_PRIORITY_LOW, answer, request, NULL);
}

/* A file chooser would be larger than a small screen. */
static void keep_on_screen(GtkWindow *window) {
    GdkRectangle screen;
    gdk_monitor_get_geometry(gdk_display_get_monitor(gdk_display_get_default(), 0), &screen);
    if (GTK_IS_FILE_CHOOSER(window) &&
        gtk_widget_get_allocated_height(GTK_WIDGET(window)) > screen.height) {
        gtk_window_resize(window, screen.width * 3 / 4, screen.height * 3 / 4);
        gtk_window_move(window, 0, 0);
    }
}

static void complete_nothing(GtkEntryCompletion *completion) {
    if (gtk_entry_completion_get_inline_completion(completion))
        gtk_entry_completion_set_inline_completion(completion, FALSE);
}

/* GTK's file chooser trips over its own completion when a path is typed faster than a person can:
 * it inserts letters, and its list of similar names drops the keys that wait when it closes. */
static void calm_chooser(GtkWindow *window) {
    GtkWidget *focus = gtk_window_get_focus(window);
    GtkEntryCompletion *completion = GTK_IS_FILE_CHOOSER(window) && GTK_IS_ENTRY(focus)
                                         ? gtk_entry_get_completion(GTK_ENTRY(focus))
                                         : NULL;
    if (completion == NULL || !gtk_entry_completion_get_popup_completion(completion))
        return;
    gtk_entry_completion_set_popup_completion(completion, FALSE);
    complete_nothing(completion);
    g_signal_connect(completion, "notify::inline-completion", G_CALLBACK(complete_nothing), NULL);
}

/* Whether one covers what a test looks at would depend on the time. */
static void hide_tooltips(void) {
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *item = windows; item != NULL; item = item->next) {
        if (gtk_window_get_type_hint(item->data) == GDK_WINDOW_TYPE_HINT_TOOLTIP)
            gtk_widget_hide(item->data);
    }
}

/* Layout happens in the next frame. */
static gboolean await_frame(gpointer request) {
    GtkWindow *front = sight_front_window();
    if (front == NULL) {
        answer_when_idle(request);
        return G_SOURCE_REMOVE;
    }
    hide_tooltips();
    calm_chooser(front);
    keep_on_screen(front);
    if (!gtk_window_is_active(front) && !GTK_IS_MENU(gtk_grab_get_current())) {
        gdk_window_focus(gtk_widget_get_window(GTK_WIDGET(front)), GDK_CURRENT_TIME);
        gdk_display_sync(gdk_display_get_default());
    }
    gtk_widget_add_tick_callback(GTK_WIDGET(front), on_tick, request, answer_when_idle);
    return G_SOURCE_REMOVE;
}

static void settle(Request *request) {
    gdk_display_sync(gdk_display_get_default());
    g_idle_add_full(G_PRIORITY_LOW, await_frame, request, NULL);
}

static gboolean on_request(int fd, GIOCondition condition, gpointer data) {
    g_autoptr(GString) line = g_string_new("");
    for (char c = 0; c != '\n'; g_string_append_c(line, c)) {
        if (read(fd, &c, 1) != 1)
            return G_SOURCE_REMOVE;
    }
    g_autoptr(GVariant) words = g_variant_parse(NULL, line->str, NULL, NULL, NULL);
    Request *request = g_new(Request, 1);
    g_variant_get(words, PROBE_REQUEST, &request->verb, &request->name, &request->argument);
    /* Whether two clicks are a double click must not depend on the machine's load. */
    if (g_str_equal(request->verb, "double-click-time"))
        g_object_set(gtk_settings_get_default(), "gtk-double-click-time",
                     (int)g_ascii_strtoll(request->argument, NULL, 10), NULL);
    settle(request);
    return G_SOURCE_CONTINUE;
}

G_MODULE_EXPORT void gtk_module_init(const int *argc, char ***argv);

void gtk_module_init(const int *argc, char ***argv) {
    g_unsetenv("GTK_MODULES");
    fcntl(PROBE_REQUEST_FD, F_SETFD, FD_CLOEXEC);
    fcntl(PROBE_ANSWER_FD, F_SETFD, FD_CLOEXEC);
    g_unix_fd_add(PROBE_REQUEST_FD, G_IO_IN | G_IO_HUP, on_request, NULL);
}
