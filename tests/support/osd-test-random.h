/* Random projects that are valid on every chip, with what their screens have to show. */
#pragma once

#include "video/osd-frame.h"

enum {
    OSD_RANDOM_LANGUAGES = 3,
    OSD_RANDOM_SETTINGS = 6,
    OSD_RANDOM_OPTIONS = 4,
    OSD_RANDOM_SCREENS = 4,
    OSD_RANDOM_WINDOWS = 6,
    OSD_RANDOM_ITEMS = 6,
    OSD_RANDOM_FIELDS = 24,
    OSD_RANDOM_LETTERS = 8,
};

typedef struct {
    gunichar letters[OSD_RANDOM_LANGUAGES][OSD_RANDOM_LETTERS + 1];
} OsdRandomText;

typedef struct {
    int min, max, step, initial;
    gboolean is_choice; /* Setting 0 is the language. */
    OsdRandomText options[OSD_RANDOM_OPTIONS];
} OsdRandomSetting;

typedef struct {
    char kind; /* 'l'abel, 'v'alue or 'b'ar */
    char align;
    int col, row, cols;
    int item, setting; /* -1 for none. */
    OsdRgb ink, focus_ink;
    OsdRandomText text;
} OsdRandomField;

typedef struct {
    int cols, rows;
    int window_count, item_count, field_count;
    struct {
        int col, row, cols, rows;
        OsdRgb fill;
    } windows[OSD_RANDOM_WINDOWS];
    struct {
        int setting, opens; /* -1 for none. */
    } items[OSD_RANDOM_ITEMS];
    OsdRandomField fields[OSD_RANDOM_FIELDS];
} OsdRandomScreen;

typedef struct {
    int screen_count;
    OsdRandomSetting settings[OSD_RANDOM_SETTINGS];
    OsdRandomScreen screens[OSD_RANDOM_SCREENS];
} OsdRandomProject;

/* Free with g_free(). */
OsdRandomProject *osd_random_project_new(GRand *rand);
char *osd_random_project_to_xml(const OsdRandomProject *self, const char *target_xml);

/* The menu as design.md describes it, with nothing of the runtime's. */
typedef struct {
    int screen; /* -1 while closed. */
    int focus, depth;
    int trail[OSD_RANDOM_SCREENS][2];
    int values[OSD_RANDOM_SETTINGS];
} OsdRandomState;

OsdRandomState osd_random_state_new(const OsdRandomProject *project);
void osd_random_state_press(OsdRandomState *self, const OsdRandomProject *project, guint key);

/* Paints the open screen with its top left at a pixel. */
void osd_random_state_paint(const OsdRandomState *self, const OsdRandomProject *project,
                            OsdFrame *frame, int x, int y);
