#include "report/osd-walk.h"

#include "preview/osd-preview.h"

enum { LONGEST_TIMEOUT_S = 600, ANY_ITEM = 1 << 16, MOST_TRIED_VALUES = 8 };

/* In the order in which they are taken. */
typedef enum { AT_DEFAULTS, ADJUSTED, CARRIED, LEFT_OUT } Rank;

typedef struct {
    OsdWalkState state;
    OsdPreview *preview; /* Until its keys have been tried. */
    Rank rank;
    guint presses; /* That have changed a setting since the focus last moved. */
    gboolean is_taken;
} Node;

typedef struct {
    const Node *first;
    guint count;
} Place;

typedef struct {
    OsdWalk *walk;
    const OsdSetting *theme; /* May be NULL. */
    OsdPreview *at_power_on; /* Has the settings' defaults. */
    GHashTable *nodes;       /* A menu's state → Node */
    GHashTable *places;      /* place_key() → Place */
    GQueue waiting[LEFT_OUT];
    guint carried;
} Walker;

static void node_free(Node *self) {
    g_clear_pointer(&self->preview, osd_preview_free);
    g_clear_pointer(&self->state.picture.strips, g_array_unref);
    g_free(self->state.moves);
    g_free(self);
}

/* The nodes that are taken belong to the walk. */
static void free_unless_taken(Node *self) {
    if (!self->is_taken)
        node_free(self);
}

static guint place_key(const OsdWalkState *state, guint focus) {
    const guint screen = state->screen != NULL ? state->screen->named.index : G_MAXUINT8;
    return screen << 24 | (focus == ANY_ITEM ? G_MAXUINT8 : MIN(focus, G_MAXUINT8 - 1)) << 16 |
           state->language << 8 | state->theme;
}

static Place *place_of(Walker *self, const OsdWalkState *state, guint focus) {
    gpointer key = GUINT_TO_POINTER(place_key(state, focus));
    if (!g_hash_table_contains(self->places, key))
        g_hash_table_insert(self->places, key, g_new0(Place, 1));
    return g_hash_table_lookup(self->places, key);
}

static gboolean differs(const Walker *self, OsdPreview *preview, const OsdSetting *setting) {
    if (!osd_setting_is_text(setting))
        return osd_preview_get(preview, setting) != osd_preview_get(self->at_power_on, setting);
    g_autofree char *text = osd_preview_get_text(preview, setting);
    g_autofree char *initial = osd_preview_get_text(self->at_power_on, setting);
    return !g_str_equal(text, initial);
}

/* A setting that is kept for each option of a choice only follows that. */
static gboolean is_changed(const Walker *self, OsdPreview *preview, const OsdSetting *setting) {
    return setting != self->theme && setting != self->walk->build->project->language_setting &&
           differs(self, preview, setting) &&
           (setting->per == NULL || !differs(self, preview, setting->per));
}

static void rank_node(const Walker *self, Node *node, const Node *from) {
    guint numbers = 0;
    guint choices = 0;
    OSD_EACH (const OsdSetting, setting, self->walk->build->project->settings) {
        if (is_changed(self, node->preview, setting))
            ++*(setting->options != NULL ? &choices : &numbers);
    }
    const gboolean stays =
        from != NULL && from->rank != CARRIED &&
        (from->rank == AT_DEFAULTS ||
         place_key(&from->state, from->state.focus) == place_key(&node->state, node->state.focus));
    node->presses = stays && numbers + choices > 0 ? from->presses + 1 : 0;
    if (numbers + choices == 0 || from == NULL)
        node->rank = AT_DEFAULTS;
    else if (stays && node->presses <= OSD_WALK_MAX_PRESSES)
        node->rank = ADJUSTED;
    else
        node->rank = numbers == 0 && choices == 1 ? CARRIED : LEFT_OUT;
}

/* Takes `preview`. `from` is NULL for a screen that is opened directly. */
static Node *meet(Walker *self, OsdPreview *preview, const Node *from) {
    g_autoptr(GBytes) key = osd_preview_menu_state(preview);
    Node *node = g_hash_table_lookup(self->nodes, key);
    if (node != NULL) {
        osd_preview_free(preview);
        return node;
    }
    node = g_new0(Node, 1);
    node->preview = preview;
    node->state.screen = osd_preview_screen(preview);
    node->state.focus = node->state.screen != NULL ? osd_preview_focus(preview) : 0;
    node->state.language = osd_preview_language(preview)->named.index;
    node->state.theme = self->theme != NULL ? osd_preview_get(preview, self->theme) : 0;
    rank_node(self, node, from);
    g_hash_table_insert(self->nodes, g_steal_pointer(&key), node);
    if (node->rank != LEFT_OUT)
        g_queue_push_tail(&self->waiting[node->rank], node);
    else
        g_clear_pointer(&node->preview, osd_preview_free);
    return node;
}

static void on_acted(guint action, gpointer result) {
    *(int *)result = (int)action;
}

static void time_out(const Walker *self, OsdPreview *preview) {
    const OsdScreen *screen = osd_preview_screen(preview);
    if (screen == NULL || (screen->timeout_s == 0 && !screen->timed_by_setting))
        return;
    const guint64 a_second = G_TIME_SPAN_SECOND * 1000 /
                             MAX(osd_modeline_frame_ns(&self->walk->build->job->modeline), 1);
    for (guint i = 0; i < LONGEST_TIMEOUT_S && osd_preview_is_timed(preview) &&
                      osd_preview_screen(preview) == screen;
         i++)
        osd_preview_wait(preview, a_second);
}

static OsdWalkMove try_key(Walker *self, const Node *from, guint key) {
    OsdPreview *preview = osd_preview_copy(from->preview);
    int action = -1;
    osd_preview_listen(preview, &(OsdPreviewListener){.acted = on_acted, .user_data = &action});
    if (key < self->walk->keys->len)
        osd_preview_press(preview, key);
    else
        time_out(self, preview);
    osd_preview_listen(preview, &(OsdPreviewListener){0});
    return (OsdWalkMove){.to = &meet(self, preview, from)->state,
                         .action = action >= 0 ? self->walk->build->project->actions->pdata[action]
                                               : NULL};
}

static void take(Walker *self, Node *node) {
    OsdWalk *walk = self->walk;
    Place *const places[] = {place_of(self, &node->state, node->state.focus),
                             place_of(self, &node->state, ANY_ITEM)};
    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        if (places[i]->count++ == 0)
            places[i]->first = node;
    }
    self->carried += node->rank == CARRIED;
    node->is_taken = TRUE;
    node->state.number = walk->states->len;
    g_ptr_array_add(walk->states, node);
    node->state.picture = osd_strips_take(walk->strips, osd_preview_emulator(node->preview));
    node->state.moves = g_new(OsdWalkMove, walk->keys->len + 1);
    for (guint key = 0; key <= walk->keys->len; key++)
        node->state.moves[key] = try_key(self, node, key);
    g_clear_pointer(&node->preview, osd_preview_free);
}

static gboolean has_room(Walker *self, const Node *node) {
    return self->walk->states->len < OSD_WALK_MAX_STATES &&
           place_of(self, &node->state, node->state.focus)->count < OSD_WALK_MAX_AT_A_PLACE &&
           (node->rank != CARRIED || self->carried < OSD_WALK_MAX_CARRIED);
}

static void explore(Walker *self, Rank last) {
    for (Rank rank = AT_DEFAULTS; rank <= last;) {
        Node *node = g_queue_pop_head(&self->waiting[rank]);
        if (node != NULL && !node->is_taken && has_room(self, node))
            take(self, node);
        rank = node != NULL ? AT_DEFAULTS : rank + 1;
    }
}

/* A pop-up may show only while a condition holds. Takes `preview`, and gives one that shows the
 * screen if one value of one setting can bring that about. */
static OsdPreview *open_screen(const Walker *self, OsdPreview *preview, const OsdScreen *screen) {
    osd_preview_open(preview, screen);
    osd_preview_settle(preview);
    OSD_EACH (const OsdSetting, setting, self->walk->build->project->settings) {
        const int step = MAX((setting->max - setting->min) / MOST_TRIED_VALUES, 1);
        for (int value = setting->min;
             value < setting->max + step && osd_preview_screen(preview) != screen; value += step) {
            g_autoptr(OsdPreview) other = osd_preview_copy(preview);
            osd_preview_set(other, setting, value);
            osd_preview_open(other, screen);
            osd_preview_settle(other);
            if (osd_preview_screen(other) == screen) {
                osd_preview_free(preview);
                return g_steal_pointer(&other);
            }
        }
    }
    return preview;
}

/* Unless the keys have led there. */
static void open_directly(Walker *self, const OsdScreen *screen, const OsdLanguage *language,
                          guint theme) {
    const OsdWalkState wanted = {
        .screen = screen, .language = language->named.index, .theme = theme};
    if (place_of(self, &wanted, ANY_ITEM)->count > 0)
        return;
    OsdPreview *preview = osd_preview_new(self->walk->build, NULL);
    osd_preview_set_language(preview, language);
    if (self->theme != NULL)
        osd_preview_set(preview, self->theme, (int)theme);
    Node *node = meet(self, open_screen(self, preview, screen), NULL);
    if (!node->is_taken && node->preview != NULL)
        take(self, node);
    explore(self, AT_DEFAULTS);
}

/* A screen with tabs is only the way to its first page. */
static const OsdScreen *screen_shown_for(const OsdProject *project, const OsdScreen *screen) {
    OSD_EACH (const OsdScreen, page, project->screens) {
        if (page->family == screen && page != screen)
            return page;
    }
    return screen;
}

static void open_everywhere(Walker *self, const OsdScreen *screen) {
    screen = screen_shown_for(self->walk->build->project, screen);
    const guint themes = MAX(self->walk->themes->len, 1);
    const guint usual = self->theme != NULL ? self->theme->initial : 0;
    for (guint i = 0; i < themes; i++) {
        OSD_EACH (const OsdLanguage, language, self->walk->build->project->languages)
            open_directly(self, screen, language, (usual + i) % themes);
    }
}

/* A move to a state that was not taken goes to the nearest that was. */
static void mend_moves(Walker *self, OsdWalkState *state) {
    for (guint key = 0; key <= self->walk->keys->len; key++) {
        OsdWalkMove *move = &state->moves[key];
        if (((const Node *)move->to)->is_taken)
            continue;
        const Node *near = place_of(self, move->to, move->to->focus)->first;
        if (near == NULL)
            near = place_of(self, move->to, ANY_ITEM)->first;
        const gboolean stays = near == NULL || place_key(&near->state, near->state.focus) ==
                                                   place_key(state, state->focus);
        move->to = stays ? state : &near->state;
        move->is_inexact = TRUE;
    }
}

OsdWalk *osd_walk_new(OsdBuild *build) {
    OsdWalk *walk = g_new(OsdWalk, 1);
    *walk = (OsdWalk){osd_build_ref(build), g_ptr_array_new(), g_ptr_array_new(),
                      g_ptr_array_new_with_free_func((GDestroyNotify)node_free),
                      osd_strips_new(&build->job->modeline)};
    g_autoptr(GHashTable) nodes =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                              (GDestroyNotify)free_unless_taken);
    g_autoptr(GHashTable) places = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(OsdPreview) at_power_on = osd_preview_new(build, NULL);
    osd_preview_settle(at_power_on);
    Walker self = {.walk = walk,
                   .theme = build->project->roles[OSD_ROLE_THEME],
                   .at_power_on = at_power_on,
                   .nodes = nodes,
                   .places = places};
    OSD_EACH (const OsdNamed, key, build->project->keys)
        g_ptr_array_add(walk->keys, (gpointer)key->id);
    for (guint i = 0; self.theme != NULL && i < self.theme->options->len; i++)
        g_ptr_array_add(walk->themes,
                        (gpointer)((const OsdNamed *)self.theme->options->pdata[i])->id);

    if (build->project->start != NULL)
        open_everywhere(&self, build->project->start);
    OSD_EACH (const OsdScreen, screen, build->project->screens)
        open_everywhere(&self, screen);
    explore(&self, CARRIED);
    OSD_EACH (OsdWalkState, state, walk->states)
        mend_moves(&self, state);
    return walk;
}

void osd_walk_free(OsdWalk *self) {
    g_ptr_array_unref(self->keys);
    g_ptr_array_unref(self->themes);
    g_ptr_array_unref(self->states);
    osd_strips_free(self->strips);
    osd_build_unref(self->build);
    g_free(self);
}
