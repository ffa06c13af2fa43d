/* Another program on the editor's desktop, such as a file manager or a paint program. */
#pragma once

#include "video/osd-rect.h"

/* First in main(): if this process was started as the neighbour, it runs as that and never returns.
 */
void neighbour_take_over(int argc, char **argv);

/* Each lasts until the test ends. */
void neighbour_drop_file(const char *path, OsdRect onto);
void neighbour_copy_picture(const char *path);
