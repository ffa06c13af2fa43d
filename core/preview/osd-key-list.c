#include "preview/osd-key-list.h"

#include "base/osd-error.h"

const char *const osd_key_names[] = {"menu", "up", "down", "left", "right", "enter", "back", NULL};

static gboolean parse_key(const OsdProject *project, char *word, guint *key, GError **error) {
    g_autoptr(GString) known = g_string_new(NULL);
    g_strstrip(word);
    for (*key = 0; *key < (project != NULL ? project->keys->len : OSD_BOARD_KEYS); ++*key) {
        const char *name = project != NULL ? ((const OsdNamed *)project->keys->pdata[*key])->id
                                           : osd_key_names[*key];
        if (g_ascii_strcasecmp(word, name) == 0)
            return TRUE;
        g_string_append_printf(known, "%s, ", name);
    }
    return osd_fail(error, "there is no key '%s'; there are %swait:FRAMES and hold:KEY:MS", word,
                    known->str);
}

static gboolean parse_count(char *word, guint64 max, guint64 *count, GError **error) {
    return g_ascii_string_to_unsigned(g_strstrip(word), 10, 0, max, count, NULL) ||
           osd_fail(error, "'%s' is not a number from 0 to %" G_GUINT64_FORMAT, word, max);
}

static gboolean parse_step(const OsdProject *project, char *text, OsdKeyStep *step,
                           GError **error) {
    char *star = strchr(text, '*');
    guint64 repeats = 1;
    if (star != NULL && !parse_count(star + 1, OSD_KEY_LIST_MAX_PRESSES, &repeats, error))
        return FALSE;
    if (star != NULL)
        *star = '\0';
    step->repeats = repeats;
    g_auto(GStrv) parts = g_strsplit(text, ":", -1);
    const guint count = g_strv_length(parts);
    if (count == 2 && g_ascii_strcasecmp(g_strstrip(parts[0]), "wait") == 0) {
        step->kind = OSD_KEY_STEP_WAIT;
        return parse_count(parts[1], G_MAXUINT32, &step->length, error);
    }
    if (count == 3 && g_ascii_strcasecmp(g_strstrip(parts[0]), "hold") == 0) {
        step->kind = OSD_KEY_STEP_HOLD;
        return parse_key(project, parts[1], &step->key, error) &&
               parse_count(parts[2], OSD_KEY_LIST_MAX_HOLD_MS, &step->length, error);
    }
    return parse_key(project, text, &step->key, error);
}

static gboolean parse_steps(const OsdProject *project, const char *text, GArray *steps,
                            GError **error) {
    g_auto(GStrv) words = g_strsplit(text, ",", -1);
    guint64 presses = 0;
    guint64 held_ms = 0;
    for (char **word = words; *word != NULL; word++) {
        OsdKeyStep step = {0};
        if (*g_strstrip(*word) == '\0')
            continue;
        if (!parse_step(project, *word, &step, error))
            return FALSE;
        presses += step.repeats;
        held_ms += step.kind == OSD_KEY_STEP_HOLD ? step.repeats * step.length : 0;
        g_array_append_val(steps, step);
    }
    return (presses <= OSD_KEY_LIST_MAX_PRESSES && held_ms <= OSD_KEY_LIST_MAX_HOLD_MS) ||
           osd_fail(error, "the limits are %d steps and %d ms of holding", OSD_KEY_LIST_MAX_PRESSES,
                    OSD_KEY_LIST_MAX_HOLD_MS);
}

GArray *osd_key_list_parse(const OsdProject *project, const char *text, GError **error) {
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(OsdKeyStep));
    g_autoptr(GError) cause = NULL;
    if (parse_steps(project, text, steps, &cause))
        return g_steal_pointer(&steps);
    g_set_error(error, OSD_ERROR, OSD_ERROR_USAGE, "--keys: %s", cause->message);
    return NULL;
}

void osd_key_list_play(const GArray *steps, OsdPreview *preview) {
    for (guint i = 0; i < steps->len; i++) {
        const OsdKeyStep *step = &g_array_index(steps, OsdKeyStep, i);
        if (step->kind == OSD_KEY_STEP_WAIT)
            osd_preview_wait(preview, step->length * step->repeats);
        for (guint n = 0; step->kind != OSD_KEY_STEP_WAIT && n < step->repeats; n++) {
            if (step->kind == OSD_KEY_STEP_HOLD)
                osd_preview_hold(preview, step->key, step->length);
            else
                osd_preview_press(preview, step->key);
        }
    }
    osd_preview_settle(preview);
}
