#include "neighbour.h"

#include "desktop.h"

#include <gtk/gtk.h>

enum { WINDOW_SIDE = 40, WINDOW_Y = 600 };

static const char *program;

static void say(const char *line) {
    g_print("%s\n", line);
    (void)fflush(stdout);
}

static void give_file(GtkWidget *window, GdkDragContext *context, GtkSelectionData *data,
                      guint info, guint time, const char *path) {
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    gtk_selection_data_set_uris(data, (char *[]){uri, NULL});
}

static void on_action(GdkDragContext *context, GdkDragAction action) {
    if (action != 0)
        say("welcome");
}

static void on_drag_begin(GtkWidget *window, GdkDragContext *context) {
    g_signal_connect(context, "action-changed", G_CALLBACK(on_action), NULL);
    say("dragging");
}

static gboolean on_map(void) {
    say("ready");
    return GDK_EVENT_PROPAGATE;
}

void neighbour_take_over(int argc, char **argv) {
    program = argv[0];
    if (argc != 3 || !g_str_has_prefix(argv[1], "--neighbour-"))
        return;
    g_setenv("NO_AT_BRIDGE", "1", TRUE);
    gtk_init(NULL, NULL);
    if (g_str_has_suffix(argv[1], "copies")) {
        g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new_from_file(argv[2], NULL);
        gtk_clipboard_set_image(gtk_clipboard_get(GDK_SELECTION_CLIPBOARD), picture);
    }
    GtkWidget *window = gtk_window_new(GTK_WINDOW_POPUP);
    gtk_window_set_default_size(GTK_WINDOW(window), WINDOW_SIDE, WINDOW_SIDE);
    gtk_window_move(GTK_WINDOW(window), 0, WINDOW_Y);
    gtk_drag_source_set(window, GDK_BUTTON1_MASK, NULL, 0, GDK_ACTION_COPY);
    gtk_drag_source_add_uri_targets(window);
    g_signal_connect(window, "drag-data-get", G_CALLBACK(give_file), argv[2]);
    g_signal_connect(window, "drag-begin", G_CALLBACK(on_drag_begin), NULL);
    g_signal_connect(window, "map-event", G_CALLBACK(on_map), NULL);
    gtk_widget_show(window);
    gtk_main();
    exit(EXIT_SUCCESS);
}

static void hear(GDataInputStream *lines, const char *wanted) {
    g_autofree char *line = g_data_input_stream_read_line(lines, NULL, NULL, NULL);
    g_assert_cmpstr(line, ==, wanted);
}

static void stop(gpointer process) {
    g_subprocess_force_exit(process);
    g_subprocess_wait(process, NULL, NULL);
    g_object_unref(process);
}

static GDataInputStream *start(const char *role, const char *path) {
    GSubprocess *process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, program, role, path, NULL);
    g_test_queue_destroy(stop, process);
    GDataInputStream *lines = g_data_input_stream_new(g_subprocess_get_stdout_pipe(process));
    g_test_queue_unref(lines);
    hear(lines, "ready");
    return lines;
}

void neighbour_drop_file(const char *path, OsdRect onto) {
    GDataInputStream *lines = start("--neighbour-drags", path);
    desktop_do("mousemove 2 %d mousedown 1", WINDOW_Y + 2);
    desktop_do("mousemove %d %d", WINDOW_SIDE - 2, WINDOW_Y + 2);
    hear(lines, "dragging");
    desktop_do("mousemove %d %d", onto.x + onto.width / 2, onto.y + onto.height / 2);
    hear(lines, "welcome");
    desktop_do("mouseup 1");
}

void neighbour_copy_picture(const char *path) {
    start("--neighbour-copies", path);
}
