/* How many files of a folder change in one step, without a write outside it. Private to
 * osd-transaction.c.
 *
 * FOLDER/.osdsmith-stage holds both versions, in old/ and new/, and a link `now` to one of them.
 * Each file first becomes a link through `now`, which changes nothing for a reader. One rename then
 * turns `now` to new/, and the links become files again. So whenever the process is killed, every
 * path reads as before or every path as after; and the next swap there clears up.
 *
 * A file system without links gets a rename for each file. Failures leave their cause in errno. */
#pragma once

#include <glib.h>

typedef struct OsdSwap OsdSwap;

OsdSwap *osd_swap_new(const char *folder);
void osd_swap_free(OsdSwap *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdSwap, osd_swap_free)

/* Whether one that was killed has left its stage. */
gboolean osd_swap_is_left_in(const char *folder);

gboolean osd_swap_open(OsdSwap *self);
/* `name` has at most one folder, which exists unless `contents` is NULL, to remove the file. */
gboolean osd_swap_add(OsdSwap *self, const char *name, GBytes *contents);
gboolean osd_swap_turn(OsdSwap *self);
/* Always call it. It leaves plain files: the new ones after the turn, and else the old. */
gboolean osd_swap_close(OsdSwap *self);
