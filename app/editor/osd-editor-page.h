/* The pages of a project's window. A new page is a file that defines an OsdEditorPage, a row in
 * osd-editor-page.c, and a line in meson.build.
 *
 * A page keeps no copy of the project. It reads the workbench when it refreshes, and changes the
 * document through osd_editor_apply(), which gives it undo, saving, recovery and checking. Its own
 * commands go in an action group on its widget. It sees keys before the window's shortcuts do. */
#pragma once

#include "editing/osd-workbench.h"

#include <gtk/gtk.h>

typedef struct {
    const char *title;
    const char *keys;   /* Accelerators, with spaces between them. */
    const char *action; /* NULL where a widget handles the keys itself. */
} OsdShortcut;

typedef struct {
    const char *id; /* The target of the action "win.page". */
    const char *title, *icon, *tooltip;
    /* The workbench outlives the widget. The window shows all that is in it. */
    GtkWidget *(*create)(OsdWorkbench *bench);
    /* Shows an element if it is this page's to edit, and tells whether it is. May be NULL. It is
     * called while the page is hidden too, and the window then turns to it. */
    gboolean (*reveal)(GtkWidget *page, const OsdElement *element);
    gboolean starts_group;        /* A line parts it from the page before. */
    const OsdShortcut *shortcuts; /* For the shortcuts window, up to a NULL title. May be NULL. */
} OsdEditorPage;

extern const OsdEditorPage osd_screens_page;
extern const OsdEditorPage osd_play_page, osd_compare_page, osd_map_page;
extern const OsdEditorPage osd_timing_page;
extern const OsdEditorPage osd_bench_page;
extern const OsdEditorPage osd_fonts_page, osd_colours_page, osd_strings_page, osd_settings_page;

/* In the order of the window's side bar, ending in NULL. */
extern const OsdEditorPage *const osd_editor_pages[];

typedef enum {
    OSD_FOLLOW_CHANGES = 1 << 0,
    OSD_FOLLOW_CHECKS = 1 << 1,
    OSD_FOLLOW_SCREEN = 1 << 2, /* Another screen is asked for. */
    OSD_FOLLOW_LAZILY = 1 << 3, /* Only after drawing and input, which may thus come first. */
} OsdFollow;

/* Calls `refresh` when the widget is first shown and after these signals of the workbench: once for
 * a run of them, before the next input, and never while the widget is hidden. */
typedef void (*OsdRefresh)(GtkWidget *widget);
void osd_editor_follow(GtkWidget *widget, OsdWorkbench *bench, OsdFollow what, OsdRefresh refresh);

/* osd_session_apply(), telling the user if it fails. */
gboolean osd_editor_apply(GtkWidget *widget, OsdEdit *edit, const char *title, const char *gesture);

/* These act on the window that holds `widget`. */
OsdWorkbench *osd_editor_workbench(GtkWidget *widget);
/* Turns to a page, and gives its widget. */
GtkWidget *osd_editor_show_page(GtkWidget *widget, const OsdEditorPage *page);
/* Turns to the Fonts page, to import a font or a picture. */
void osd_editor_import(GtkWidget *widget, const char *path);
/* Turns to the first page that reveals the element. FALSE if none does. */
gboolean osd_editor_reveal(GtkWidget *widget, const OsdElement *element);
/* Opens a project: in the window that has it already, or here if this one has none, or else in a
 * new one. That may destroy `widget`. */
void osd_editor_open(GtkWidget *widget, const char *path);
/* A line of plain text that goes away by itself. */
void osd_editor_tell(GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF(2, 3);
