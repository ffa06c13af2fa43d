/* The export folder, as docs/firmware.md describes it. */
#pragma once

#include "compile/osd-build.h"
#include "export/osd-bundle.h"

/* Told of each screen and language; `user_data` is passed on. May be NULL. */
typedef void (*OsdProgress)(guint done, guint total, gpointer user_data);

/* Every file, for a build that has no errors and whose bus has been measured. */
OsdBundle *osd_export_bundle(OsdBuild *build, OsdProgress progress, gpointer user_data);

/* Its parts. */
void osd_export_firmware(OsdBundle *bundle, const OsdBuild *build);
void osd_export_screen(OsdBundle *bundle, OsdBuild *build, const OsdSheet *sheet);
void osd_export_report(OsdBundle *bundle, OsdBuild *build);
GString *osd_export_board_header(const OsdBuild *build);

/* "main.de". Free with g_free(). */
char *osd_export_stem(const OsdPage *page);
