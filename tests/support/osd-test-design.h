/* Projects for tests: built, run and photographed in the same process. */
#pragma once

#include "preview/osd-shot.h"

/* Each installed chip that has a compiler gets the test, as "PREFIX/CHIP", with its id as data.
 * A black-and-white chip for composite video is left out, here and below: it has tests of its own.
 */
void osd_test_add_for_chips(const char *prefix, GTestDataFunc test);

/* A project around `body`, with a target for every chip, the languages en and de, and the colours
 * white, blue, yellow, red, green and black. `body` begins on line 2. Free with g_free(). */
char *osd_test_project(const char *body);

/* Builds a project's text as the scratch file "t.osdproj". `messages` gets all that was reported;
 * if it is NULL, an error fails the test. */
OsdBuild *osd_test_build(const char *xml, const char *chip, char **messages);

/* The start screen after `keys`, which may be NULL. */
OsdPreview *osd_test_play(OsdBuild *build, const char *keys);
void osd_test_press(OsdPreview *preview, const OsdBuild *build, const char *keys);

#define OSD_TEST_VIDEO ((OsdRgb)0x336699)

/* The whole frame, over OSD_TEST_VIDEO. */
OsdFrame *osd_test_frame(OsdPreview *preview, const OsdBuild *build);

/* The pixel of the top left cell of the screen that is open. */
OsdRect osd_test_screen_rect(OsdPreview *preview, const OsdBuild *build);

/* The open screen read back from its pixels, a line a row, without the spaces at their ends. A cell
 * that is no character of the built-in fonts is '?'; a bar's is '=', '-' or '+' for a part. */
char *osd_test_read_screen(OsdPreview *preview, const OsdBuild *build);

/* The colour of a cell's top left dot, which no letter reaches; and of its ink, or OSD_CLEAR. */
OsdRgb osd_test_paper_at(OsdPreview *preview, const OsdBuild *build, guint col, guint row);
OsdRgb osd_test_ink_at(OsdPreview *preview, const OsdBuild *build, guint col, guint row);

const OsdSetting *osd_test_setting(const OsdBuild *build, const char *id);
