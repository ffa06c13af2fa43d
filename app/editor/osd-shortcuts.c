#include "osd-shortcuts.h"

#include "osd-editor-page.h"

enum { NUMBERED_PAGES = 10, COLUMN_LINES = 11 };

static const OsdShortcut project_shortcuts[] = {
    {"New project", "<Primary>n", "win.new"},
    {"Open", "<Primary>o", "win.open"},
    {"Save", "<Primary>s", "win.save"},
    {"Save under another name", "<Primary><Shift>s", "win.save-as"},
    {"Export", "<Primary>e", "win.export"},
    {"Undo", "<Primary>z", "win.undo"},
    {"Redo", "<Primary><Shift>z <Primary>y", "win.redo"},
    {"Close the window", "<Primary>w", "win.close"},
    {"Quit", "<Primary>q", "app.quit"},
    {NULL},
};

static const OsdShortcut view_shortcuts[] = {
    {"Play, and back", "F5", "win.play"},
    {"Next chip", "F6", "win.next-chip"},
    {"Next language", "F7", "win.next-language"},
    {"Problems and budgets", "F8", "win.problems"},
    {"Zoom in", "<Primary>plus", NULL},
    {"Zoom out", "<Primary>minus", NULL},
    {"Zoom to fit", "<Primary>0", NULL},
    {"Main menu", "F10", "win.main-menu"},
    {"These shortcuts", "<Primary>question F1", "win.shortcuts"},
    {NULL},
};

static char *page_key(int index) {
    return g_strdup_printf("<Alt>%d", (index + 1) % NUMBERED_PAGES);
}

static void install(GtkApplication *application, const OsdShortcut *shortcuts) {
    for (; shortcuts->title != NULL; shortcuts++) {
        g_auto(GStrv) keys = g_strsplit(shortcuts->keys, " ", -1);
        if (shortcuts->action != NULL)
            gtk_application_set_accels_for_action(application, shortcuts->action,
                                                  (const char *const *)keys);
    }
}

void osd_shortcuts_install(GtkApplication *application) {
    install(application, project_shortcuts);
    install(application, view_shortcuts);
    for (int i = 0; i < NUMBERED_PAGES && osd_editor_pages[i] != NULL; i++) {
        g_autofree char *action = g_strconcat("win.page::", osd_editor_pages[i]->id, NULL);
        g_autofree char *key = page_key(i);
        gtk_application_set_accels_for_action(application, action, (const char *[]){key, NULL});
    }
}

static GtkContainer *new_group(const char *title) {
    return g_object_new(GTK_TYPE_SHORTCUTS_GROUP, "title", title, "visible", TRUE, NULL);
}

static void add_line(GtkContainer *group, const char *title, const char *keys) {
    gtk_container_add(group, g_object_new(GTK_TYPE_SHORTCUTS_SHORTCUT, "title", title,
                                          "accelerator", keys, "visible", TRUE, NULL));
}

/* A long list goes on in the next column. */
static void add_groups(GtkContainer *section, const char *title, const OsdShortcut *shortcuts) {
    while (shortcuts != NULL && shortcuts->title != NULL) {
        GtkContainer *group = new_group(title);
        for (int i = 1; i < COLUMN_LINES && shortcuts->title != NULL; i++, shortcuts++)
            add_line(group, shortcuts->title, shortcuts->keys);
        gtk_container_add(section, GTK_WIDGET(group));
    }
}

void osd_shortcuts_show(GtkWindow *parent) {
    GtkContainer *section = g_object_new(GTK_TYPE_SHORTCUTS_SECTION, "section-name", "all",
                                         "max-height", COLUMN_LINES, "visible", TRUE, NULL);
    add_groups(section, "Project", project_shortcuts);
    add_groups(section, "View", view_shortcuts);
    GtkContainer *pages = new_group("Pages");
    for (int i = 0; i < NUMBERED_PAGES && osd_editor_pages[i] != NULL; i++) {
        g_autofree char *key = page_key(i);
        add_line(pages, osd_editor_pages[i]->title, key);
    }
    gtk_container_add(section, GTK_WIDGET(pages));
    for (const OsdEditorPage *const *page = osd_editor_pages; *page != NULL; page++)
        add_groups(section, (*page)->title, (*page)->shortcuts);
    GtkWindow *window = g_object_new(GTK_TYPE_SHORTCUTS_WINDOW, "transient-for", parent, "modal",
                                     TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(window), GTK_WIDGET(section));
    gtk_window_present(window);
}
