/* Headless Chromium on a file of the scratch folder. */
#pragma once

#include <glib.h>

/* If Chromium is not installed, skips the test and gives FALSE. */
gboolean browser_is_there(void);

/* Copies a page alone into an empty folder, adds tests/inspect/browser.js and then `script`, which
 * may await, and gives the lines that this has passed to say(). Free with g_strfreev(). */
GStrv browser_run(const char *page, const char *script);

/* Fails the test unless a line is a picture's data URL, and gives the scratch file that holds it.
 */
const char *browser_picture(const char *line);
