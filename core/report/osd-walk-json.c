#include "report/osd-walk.h"

#include "base/osd-json.h"

static const char *comma(guint index) {
    return index > 0 ? "," : "";
}

static void append_strings(GString *json, const char *name, const GPtrArray *strings) {
    g_string_append_printf(json, "\"%s\":[", name);
    for (guint i = 0; i < strings->len; i++)
        osd_json_append_string(g_string_append(json, comma(i)), strings->pdata[i]);
    g_string_append(json, "],\n");
}

static gpointer id_of(gconstpointer named, gpointer unused) {
    return g_strdup(((const OsdNamed *)named)->id);
}

static void append_ids(GString *json, const char *name, GPtrArray *named) {
    g_autoptr(GPtrArray) ids = g_ptr_array_copy(named, id_of, NULL);
    g_ptr_array_set_free_func(ids, g_free);
    append_strings(json, name, ids);
}

static void append_move(GString *json, const OsdWalkMove *move) {
    g_string_append_printf(json, "{\"to\":%u%s", move->to->number,
                           move->is_inexact ? ",\"inexact\":true" : "");
    if (move->action != NULL)
        osd_json_append_string(g_string_append(json, ",\"action\":"), move->action->id);
    g_string_append_c(json, '}');
}

static void append_state(GString *json, const OsdWalkState *state, guint move_count) {
    const OsdStripPicture *picture = &state->picture;
    g_string_append_printf(json,
                           "{\"screen\":%d,\"focus\":%u,\"language\":%u,\"theme\":%u,"
                           "\"rect\":[%d,%d,%d,%d],\"strips\":[",
                           state->screen != NULL ? (int)state->screen->named.index : -1,
                           state->focus, state->language, state->theme, picture->rect.x,
                           picture->rect.y, picture->rect.width, picture->rect.height);
    for (guint i = 0; i < picture->strips->len; i++)
        g_string_append_printf(json, "%s%u", comma(i), g_array_index(picture->strips, guint, i));
    g_string_append(json, "],\"moves\":[");
    for (guint i = 0; i < move_count; i++)
        append_move(g_string_append(json, comma(i)), &state->moves[i]);
    g_string_append(json, "]}");
}

void osd_walk_append_json(const OsdWalk *self, GString *json) {
    const OsdModeline *raster = &self->build->job->modeline;
    g_string_append_printf(json, "{\"panel\":[%u,%u],\"backdrop\":\"#%06x\",\"stripLines\":%d,\n",
                           raster->h.active, raster->v.active, OSD_REPORT_BACKDROP,
                           OSD_STRIP_LINES);
    append_ids(json, "screens", self->build->project->screens);
    append_ids(json, "languages", self->build->project->languages);
    append_strings(json, "themes", self->themes);
    append_strings(json, "keys", self->keys);
    g_string_append(json, "\"states\":[\n");
    OSD_EACH (const OsdWalkState, state, self->states)
        append_state(g_string_append(json, state->number > 0 ? ",\n" : ""), state,
                     self->keys->len + 1);
    g_string_append(json, "],\n\"strips\":[\n");
    const GPtrArray *pngs = osd_strips_pngs(self->strips);
    for (guint i = 0; i < pngs->len; i++) {
        g_autofree char *base64 = g_base64_encode(g_bytes_get_data(pngs->pdata[i], NULL),
                                                  g_bytes_get_size(pngs->pdata[i]));
        g_string_append_printf(json, "%s\"%s\"", i > 0 ? ",\n" : "", base64);
    }
    g_string_append(json, "]}");
}
