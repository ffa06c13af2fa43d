/* From traffic back to a project: what the chip shows, as free cells with their colours, windows,
 * effects and glyphs. */
#pragma once

#include "inspect/osd-inspection.h"

/* The last position, up to `position`, at which the chip shows a whole OSD; `position` if there is
 * none. A capture often goes on until the menu has closed. */
guint osd_takeover_find_position(const OsdInspection *inspection, guint position);

/* Writes the project for the picture at a position. It then builds that and compares the two, and
 * says what it could not carry over, in warnings about `source`. FALSE once it has added an error.
 */
gboolean osd_take_over(const OsdInspection *inspection, guint position, const char *source,
                       const char *project_path, OsdDiagnostics *diagnostics);
