#include "editing/views/osd-screen-map.h"

#include "editing/elements/osd-element-track.h"
#include "project/osd-schema.h"

enum { UNPLACED = G_MAXINT };

typedef struct {
    const OsdProject *project;
    OsdScreenMap *map;
    guint next_row;
} Mapping;

static OsdMapPlace *place_of(const Mapping *self, guint screen) {
    return &g_array_index(self->map->places, OsdMapPlace, screen);
}

static OsdMapLink *link_at(const Mapping *self, guint index) {
    return &g_array_index(self->map->links, OsdMapLink, index);
}

/* From NULL, it is a key that works anywhere. */
static void add_link(Mapping *self, const OsdScreen *from, const OsdScreen *to) {
    if (to == NULL || to == from)
        return;
    if (from == NULL) {
        place_of(self, to->named.index)->way_in = OSD_WAY_KEY;
        return;
    }
    const OsdMapLink link = {from->named.index, to->named.index, FALSE};
    for (guint i = self->map->links->len; i > 0 && link_at(self, i - 1)->from == link.from; i--) {
        if (link_at(self, i - 1)->to == link.to)
            return;
    }
    g_array_append_val(self->map->links, link);
}

static const OsdScreen *screen_of(const Mapping *self, const OsdElement *element) {
    OSD_EACH (const OsdScreen, screen, self->project->screens) {
        if (screen->named.element == element)
            return screen;
    }
    return NULL;
}

static void add_links_of(Mapping *self, const OsdScreen *from, const OsdElement *element) {
    OSD_EACH (const OsdAttribute, attribute, element->attributes) {
        const OsdAttributeRule *rule = osd_schema_attribute_rule(element, attribute->name);
        if (rule != NULL && g_strcmp0(rule->refers_to, "screen") == 0)
            add_link(self, from,
                     (const OsdScreen *)osd_named_find(self->project->screens, "screen",
                                                       attribute->value, NULL));
    }
    OSD_EACH (const OsdElement, child, element->children) {
        const OsdScreen *page = osd_element_get(child, "id") ? screen_of(self, child) : NULL;
        if (page != NULL)
            add_link(self, from, page);
        else
            add_links_of(self, from, child);
    }
}

static void find_links(Mapping *self) {
    OSD_EACH (const OsdScreen, screen, self->project->screens) {
        if (screen->opened_by_firmware)
            place_of(self, screen->named.index)->way_in = OSD_WAY_FIRMWARE;
        if (screen->stands != NULL)
            place_of(self, screen->named.index)->way_in = OSD_WAY_CONDITION;
        if (screen == self->project->power_on)
            place_of(self, screen->named.index)->way_in = OSD_WAY_POWER_ON;
        if (screen->named.element != NULL)
            add_links_of(self, screen, screen->named.element);
        /* Those of its parts stand elsewhere in the file. */
        OSD_EACH (const OsdItem, item, screen->items) {
            if (osd_element_is_in(item->element, screen->family->named.element))
                continue;
            add_link(self, screen, item->opens);
            add_link(self, screen, item->asks);
        }
    }
    OSD_EACH (const OsdElement, child, self->project->document->root->children) {
        if (osd_element_is(child, "keys"))
            add_links_of(self, NULL, child);
    }
    if (self->project->start != NULL)
        place_of(self, self->project->start->named.index)->way_in = OSD_WAY_START;
}

/* Breadth first, so that a screen's column is its least number of steps. Gives the tree's size. */
static guint grow_tree(Mapping *self, guint root) {
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_val(queue, root);
    place_of(self, root)->column = 0;
    for (guint next = 0; next < queue->len; next++) {
        const guint from = g_array_index(queue, guint, next);
        for (guint i = 0; i < self->map->links->len; i++) {
            const guint to = link_at(self, i)->to;
            OsdMapPlace *place = place_of(self, to);
            if (link_at(self, i)->from != from || place->column != UNPLACED)
                continue;
            place->column = place_of(self, from)->column + 1;
            if (place->way_in == OSD_WAY_NONE && place_of(self, root)->way_in != OSD_WAY_NONE)
                place->way_in = OSD_WAY_SCREEN;
            link_at(self, i)->is_branch = TRUE;
            g_array_append_val(queue, to);
        }
    }
    return queue->len;
}

/* A screen stands level with the first that it opens. */
static void give_rows(Mapping *self, guint screen) {
    const guint row = self->next_row;
    place_of(self, screen)->row = row;
    for (guint i = 0; i < self->map->links->len; i++) {
        const OsdMapLink *link = link_at(self, i);
        if (link->from == screen && link->is_branch)
            give_rows(self, link->to);
    }
    self->next_row = MAX(self->next_row, row + 1);
}

static void place_all(Mapping *self, guint across) {
    static const OsdWayIn order[] = {OSD_WAY_START,    OSD_WAY_KEY,       OSD_WAY_FIRMWARE,
                                     OSD_WAY_POWER_ON, OSD_WAY_CONDITION, OSD_WAY_NONE};
    g_autoptr(GArray) alone = g_array_new(FALSE, FALSE, sizeof(guint));
    for (gsize i = 0; i < G_N_ELEMENTS(order); i++) {
        for (guint screen = 0; screen < self->map->places->len; screen++) {
            const OsdMapPlace *place = place_of(self, screen);
            if (place->way_in != order[i] || place->column != UNPLACED)
                continue;
            if (grow_tree(self, screen) > 1)
                give_rows(self, screen);
            else
                g_array_append_val(alone, screen);
        }
    }
    for (guint i = 0; i < alone->len; i++) {
        OsdMapPlace *place = place_of(self, g_array_index(alone, guint, i));
        place->column = i % across;
        place->row = self->next_row + i / across;
    }
    self->map->rows = self->next_row + (alone->len + across - 1) / across;
}

OsdScreenMap *osd_screen_map_new(const OsdProject *project, guint across) {
    const guint count = project->screens->len;
    OsdScreenMap *map = g_new(OsdScreenMap, 1);
    map->places = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(OsdMapPlace)), count);
    map->links = g_array_new(FALSE, FALSE, sizeof(OsdMapLink));
    Mapping mapping = {project, map, 0};
    for (guint i = 0; i < count; i++)
        place_of(&mapping, i)->column = UNPLACED;
    find_links(&mapping);
    place_all(&mapping, across);
    return map;
}

void osd_screen_map_free(OsdScreenMap *self) {
    g_array_unref(self->places);
    g_array_unref(self->links);
    g_free(self);
}
