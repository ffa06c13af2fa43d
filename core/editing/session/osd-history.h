/* The undo stack of a text. Each step keeps only the stretch that it changed. */
#pragma once

#include <glib.h>

typedef struct OsdHistory OsdHistory;

OsdHistory *osd_history_new(void);
void osd_history_free(OsdHistory *self);

/* Adds a step, and forgets what was undone. Steps in a row with the same `gesture` become one. */
void osd_history_push(OsdHistory *self, const char *before, const char *after, const char *title,
                      const char *gesture);
void osd_history_end_gesture(OsdHistory *self);

/* NULL if there is no such step. */
const char *osd_history_undo_title(const OsdHistory *self);
const char *osd_history_redo_title(const OsdHistory *self);

/* Each takes the present text, and gives the one a step away. Free with g_free(). */
char *osd_history_undo(OsdHistory *self, const char *text);
char *osd_history_redo(OsdHistory *self, const char *text);

/* Passes every text before and after the present `text` through `rewrite`. */
typedef char *(*OsdRewrite)(const char *text, gconstpointer user_data);
void osd_history_rewrite(OsdHistory *self, const char *text, OsdRewrite rewrite,
                         gconstpointer user_data);
