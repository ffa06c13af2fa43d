#include "editing/session/osd-history.h"

typedef struct {
    char *title;
    gsize offset;
    char *removed, *inserted;
} Step;

struct OsdHistory {
    GPtrArray *steps;
    guint done;
    char *gesture; /* Of the last step, while more may join it. */
};

static void free_step(gpointer data) {
    Step *step = data;
    g_free(step->title);
    g_free(step->removed);
    g_free(step->inserted);
    g_free(step);
}

OsdHistory *osd_history_new(void) {
    OsdHistory *self = g_new0(OsdHistory, 1);
    self->steps = g_ptr_array_new_with_free_func(free_step);
    return self;
}

void osd_history_free(OsdHistory *self) {
    g_ptr_array_unref(self->steps);
    g_free(self->gesture);
    g_free(self);
}

static Step *new_step(const char *before, const char *after, const char *title) {
    gsize start = 0;
    while (before[start] != '\0' && before[start] == after[start])
        start++;
    gsize old_end = strlen(before);
    gsize new_end = strlen(after);
    while (old_end > start && new_end > start && before[old_end - 1] == after[new_end - 1]) {
        old_end--;
        new_end--;
    }
    Step *step = g_new(Step, 1);
    *step = (Step){g_strdup(title), start, g_strndup(before + start, old_end - start),
                   g_strndup(after + start, new_end - start)};
    return step;
}

static char *exchange(const char *text, gsize offset, const char *old, const char *new) {
    GString *result = g_string_new_len(text, (gssize)offset);
    g_string_append(result, new);
    return g_string_free(g_string_append(result, text + offset + strlen(old)), FALSE);
}

void osd_history_end_gesture(OsdHistory *self) {
    g_clear_pointer(&self->gesture, g_free);
}

void osd_history_push(OsdHistory *self, const char *before, const char *after, const char *title,
                      const char *gesture) {
    const gboolean joins = gesture != NULL && g_strcmp0(gesture, self->gesture) == 0;
    g_autofree char *start = joins ? osd_history_undo(self, before) : g_strdup(before);
    osd_history_end_gesture(self);
    g_ptr_array_set_size(self->steps, (int)self->done);
    if (g_str_equal(start, after))
        return;
    g_ptr_array_add(self->steps, new_step(start, after, title));
    self->done++;
    self->gesture = g_strdup(gesture);
}

static const char *title_of(const OsdHistory *self, guint index) {
    return index < self->steps->len ? ((const Step *)self->steps->pdata[index])->title : NULL;
}

const char *osd_history_undo_title(const OsdHistory *self) {
    return self->done > 0 ? title_of(self, self->done - 1) : NULL;
}

const char *osd_history_redo_title(const OsdHistory *self) {
    return title_of(self, self->done);
}

char *osd_history_undo(OsdHistory *self, const char *text) {
    g_return_val_if_fail(self->done > 0, NULL);
    osd_history_end_gesture(self);
    const Step *step = self->steps->pdata[--self->done];
    return exchange(text, step->offset, step->inserted, step->removed);
}

char *osd_history_redo(OsdHistory *self, const char *text) {
    g_return_val_if_fail(self->done < self->steps->len, NULL);
    const Step *step = self->steps->pdata[self->done++];
    return exchange(text, step->offset, step->removed, step->inserted);
}

static void move_to(char **text, char *next) {
    g_free(*text);
    *text = next;
}

void osd_history_rewrite(OsdHistory *self, const char *text, OsdRewrite rewrite,
                         gconstpointer user_data) {
    const guint done = self->done;
    g_autofree char *old = g_strdup(text);
    while (self->done > 0)
        move_to(&old, osd_history_undo(self, old));
    g_autofree char *before = rewrite(old, user_data);
    for (guint i = 0; i < self->steps->len; i++) {
        move_to(&old, osd_history_redo(self, old));
        char *after = rewrite(old, user_data);
        Step *step = self->steps->pdata[i];
        self->steps->pdata[i] = new_step(before, after, step->title);
        free_step(step);
        move_to(&before, after);
    }
    self->done = done;
}
