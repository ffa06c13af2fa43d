/* An installed osdsmith in the scratch folder, and a user's shell to try it in. */
#pragma once

#include <glib.h>

/* Installs this build, and then moves it to $PREFIX. */
void installed_set_up(void);

/* Runs a script with bash -e in $HOME, which is in the scratch folder. Nothing of the test's own
 * environment is left but $SOURCE and $BUILD. Fails the test unless it succeeds. */
void installed_run(const char *script);

/* Every ```sh block of a file of the repository, from `heading` on or from its top for NULL. Free
 * with g_free(). */
char *manual_commands(const char *page, const char *heading);
