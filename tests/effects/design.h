/* A screen with effects as plain data: to write as a project, and to paint by the datasheets. */
#pragma once

#include "osd-test-design.h"

typedef enum { NO_COLOUR, WHITE, BLUE, YELLOW, RED, BLACK, GLASS, MESH, DIM, TINT, FLIP } Colour;

typedef struct {
    guint col, row, cols, rows;
    Colour fill; /* NO_COLOUR ends the list. */
    guint shadow, border, padding;
    const char *bevel;
} Window;

typedef struct {
    guint col, row;
    const char *text; /* NULL ends the list. */
    Colour ink;       /* White unless given. */
    gboolean underline, italic, blink;
} Text;

/* Zero and NULL ask for nothing. Shadows and edges are black, and borders white. */
typedef struct {
    guint cols, rows;
    guint wide_rows, tall_rows; /* A bit for each. */
    guint zoom_x, zoom_y, char_height, row_spacing, column_spacing, opacity, blink_period;
    gboolean extend;
    const char *edge, *transition, *window_mode;
    Colour backdrop;
    Window windows[7];
    Text texts[5];
} Design;

/* A project around `body` for one chip on a panel, with every Colour under its name in lower case.
 * Free with g_free(). */
char *design_project(const char *chip, const char *panel, const char *body);

/* That project, built. `messages` is as for osd_test_build(). */
OsdBuild *design_build(const char *chip, const char *panel, const char *body, char **messages);

/* The <screen>, with `more` inside it. */
void design_append_screen(GString *xml, const Design *self, const char *id, const char *more);

/* What the chip should show over OSD_TEST_VIDEO, with the first cell at `x`, `y`. */
void design_paint(const Design *self, const char *chip, gboolean blinked_off, OsdFrame *frame,
                  int x, int y);

/* Asserts that the open screen is that, and that it lies near the middle of the panel. */
void design_assert_shows(const Design *self, OsdPreview *preview, const OsdBuild *build,
                         gboolean blinked_off, const char *name);
