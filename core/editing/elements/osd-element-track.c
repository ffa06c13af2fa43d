#include "editing/elements/osd-element-track.h"

#include "base/osd-each.h"

static guint index_in_parent(const OsdElement *self) {
    guint index = 0;
    if (self->parent != NULL)
        g_ptr_array_find(self->parent->children, self, &index);
    return index;
}

gboolean osd_element_is_in(const OsdElement *self, const OsdElement *ancestor) {
    while (self != NULL && self != ancestor)
        self = self->parent;
    return self != NULL;
}

const OsdElement *osd_element_root(const OsdElement *self) {
    while (self->parent != NULL)
        self = self->parent;
    return self;
}

const OsdElement *osd_element_sibling(const OsdElement *self, int offset) {
    const guint index = index_in_parent(self) + offset;
    return self->parent != NULL && index < self->parent->children->len
               ? self->parent->children->pdata[index]
               : NULL;
}

const OsdElement *osd_element_top(const OsdElement *self) {
    while (self->parent != NULL && self->parent->parent != NULL)
        self = self->parent;
    return self->parent != NULL ? self : NULL;
}

static void collect(const OsdElement *element, GPtrArray *all) {
    g_ptr_array_add(all, (gpointer)element);
    OSD_EACH (const OsdElement, child, element->children)
        collect(child, all);
}

GPtrArray *osd_element_flatten(const OsdElement *self) {
    GPtrArray *all = g_ptr_array_new();
    collect(self, all);
    return all;
}

static gboolean same_source(const OsdDocument *before, const OsdElement *old,
                            const OsdDocument *after, const OsdElement *now) {
    const gsize length = old->whole.end - old->whole.start;
    return length == now->whole.end - now->whole.start &&
           memcmp(before->text + old->whole.start, after->text + now->whole.start, length) == 0;
}

const OsdElement *osd_element_follow(const OsdDocument *before, const OsdElement *element,
                                     const OsdDocument *after) {
    if (before == after)
        return element;
    if (element == NULL || element->parent == NULL)
        return element != NULL ? after->root : NULL;
    const OsdElement *parent = osd_element_follow(before, element->parent, after);
    if (parent == NULL)
        return NULL;
    const guint index = index_in_parent(element);
    const char *id = osd_element_get(element, "id");
    const OsdElement *best = NULL;
    guint best_likeness = 0;
    for (guint i = 0; i < parent->children->len; i++) {
        const OsdElement *child = parent->children->pdata[i];
        if (!osd_element_is(child, element->name))
            continue;
        const guint likeness =
            4 * same_source(before, element, after, child) +
            2 * (id != NULL && g_strcmp0(id, osd_element_get(child, "id")) == 0) +
            (i == index && parent->children->len == element->parent->children->len);
        if (likeness > best_likeness) {
            best = child;
            best_likeness = likeness;
        }
    }
    return best;
}

GPtrArray *osd_elements_follow(const OsdDocument *before, const GPtrArray *elements,
                               const OsdDocument *after) {
    GPtrArray *followed = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, elements) {
        const OsdElement *now = osd_element_follow(before, element, after);
        if (now != NULL && !g_ptr_array_find(followed, now, NULL))
            g_ptr_array_add(followed, (gpointer)now);
    }
    return followed;
}

const OsdElement *osd_document_element_at_line(const OsdDocument *self, guint line) {
    const OsdElement *found = self->root;
    for (const OsdElement *parent = self->root; parent != NULL;) {
        const OsdElement *last = NULL;
        OSD_EACH (const OsdElement, child, parent->children) {
            if (child->line > line)
                break;
            last = child;
            found = child->line > found->line ? child : found;
        }
        parent = last;
    }
    return found;
}
