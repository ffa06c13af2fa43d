/* The editor on an X server of its own, worked with real clicks and keys. Any GTK warning fails.
 *
 * Things are found by NAME: an accessible name, or else the text of a label, a button, a row or a
 * table's cell, or else a tooltip. It may hold * and ?. "Outer > Inner" looks within a widget, and
 * "" is the window in front, ":focus" what takes the keys. A control wins over a label of the same
 * name.
 *
 * Every call waits until the editor has handled all earlier input, and for what it names. If that
 * never comes, the test fails with a list of the names, and tests/failures/desktop.png. */
#pragma once

#include "osd-test.h"
#include "video/osd-frame.h"

typedef struct {
    guint width, height; /* 1280×720 unless given; before scaling. */
    guint scale;
    gboolean dark;
    const char *video;          /* Behind the menu; black unless given. */
    guint64 file_size_limit;    /* Bytes: a disk that is nearly full. */
    gboolean obeys_permissions; /* Even if the tests run as root. */
} DesktopOptions;

/* Starts the editor in the scratch folder, on a project or none. It ends with the test. */
void desktop_open(const char *project);
void desktop_open_with(const char *project, DesktopOptions options);
/* On a copy of a file of the repository, as DESKTOP_COPY. Gives its text. */
#define DESKTOP_COPY "menu.osdproj"
const char *desktop_open_copy(const char *source);

/* `kill -9`; and waiting for the editor to end well by itself. It can then be opened again. */
void desktop_kill(void);
void desktop_expect_exit(void);
GPid desktop_editor_pid(void);

/* Input. Each scrolls to what it names, and waits until that is sensitive. */
void desktop_click(const char *name);
void desktop_double_click(const char *name);
void desktop_right_click(const char *name);
void desktop_click_at(const char *name, int x, int y);         /* From its top left corner. */
void desktop_drag(int from_x, int from_y, int to_x, int to_y); /* On the screen. */
void desktop_key(const char *keys);                            /* "ctrl+s Down Down" */
void desktop_type(const char *text);
void desktop_fill(const char *name, const char *text); /* Replaces an entry's text; no Return. */
void desktop_pick(const char *name, const char *item); /* From a combo box or a menu button. */
void desktop_choose_file(const char *path);            /* In the file chooser that is opening. */
void desktop_do(const char *format, ...) G_GNUC_PRINTF(1, 2); /* Any words for xdotool. */

/* Looking. Texts last until the test ends. */
OsdRect desktop_find(const char *name);     /* In the screen's pixels. */
gboolean desktop_has(const char *name);     /* Now, without waiting for it. */
const char *desktop_text(const char *name); /* All that it shows, a line for each label. */
const char *desktop_property(const char *name, const char *property); /* A GObject's, as text. */
const char *desktop_names(void);

void desktop_expect_gone(const char *name);
void desktop_expect_text(const char *name, const char *part);
void desktop_expect_sensitive(const char *name, gboolean sensitive);
void desktop_expect_active(const char *name, gboolean active); /* Checked, or selected. */
void desktop_expect_file(const char *name);                    /* Of the scratch folder. */
/* Fails if a control that shows now has no accessible name, or the window outgrows the screen. */
void desktop_expect_usable(void);

/* Presses Ctrl+S, and gives the text of that file of the scratch folder. */
const char *desktop_save(const char *name);

/* Waits until the screen shows, enlarged by a whole number, a picture of the scratch folder, but
 * for its plain border. Gives the place of the whole picture on the screen. */
OsdRect desktop_expect(const char *picture);

OsdFrame *desktop_screen(void); /* Free with osd_frame_free(). */
void desktop_screenshot(const char *path);

G_NORETURN void desktop_fail(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Pauses, and tells whether to go on waiting for something since `*start_us`, which begins as 0. */
gboolean desktop_is_patient(gint64 *start_us);

#define DESKTOP_AWAIT(condition, ...)                                                              \
    for (gint64 start_us = 0; !(condition);)                                                       \
        if (!desktop_is_patient(&start_us))                                                        \
    desktop_fail(__VA_ARGS__)
