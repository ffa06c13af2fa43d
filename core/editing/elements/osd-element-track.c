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

gboolean osd_elements_read_alike(const OsdDocument *before, const OsdElement *old,
                                 const OsdDocument *after, const OsdElement *now) {
    const gsize length = old->whole.end - old->whole.start;
    return length == now->whole.end - now->whole.start &&
           memcmp(before->text + old->whole.start, after->text + now->whole.start, length) == 0;
}

/* The children of `parent`, in `document`, that are written just as `element` is. */
static GPtrArray *twins_of(const OsdDocument *before, const OsdElement *element,
                           const OsdDocument *document, const OsdElement *parent) {
    GPtrArray *twins = g_ptr_array_new();
    OSD_EACH (const OsdElement, child, parent->children) {
        if (osd_elements_read_alike(before, element, document, child))
            g_ptr_array_add(twins, (gpointer)child);
    }
    return twins;
}

/* Twins are told apart by their order. NULL if one of them was edited, which may be this one. */
static const OsdElement *follow_unchanged(const OsdDocument *before, const OsdElement *element,
                                          const OsdDocument *after, const OsdElement *parent) {
    g_autoptr(GPtrArray) old = twins_of(before, element, before, element->parent);
    g_autoptr(GPtrArray) now = twins_of(before, element, after, parent);
    if (now->len == 0 ||
        (now->len != old->len && parent->children->len == element->parent->children->len))
        return NULL;
    guint rank = 0;
    g_ptr_array_find(old, element, &rank);
    return now->pdata[MIN(rank, now->len - 1)];
}

static const OsdElement *follow_edited(const OsdElement *element, const OsdElement *parent) {
    const OsdElement *placed = parent->children->len == element->parent->children->len
                                   ? parent->children->pdata[index_in_parent(element)]
                                   : NULL;
    const char *id = osd_element_get(element, "id");
    const OsdElement *namesake = NULL;
    OSD_EACH (const OsdElement, child, parent->children) {
        if (id != NULL && osd_element_is(child, element->name) &&
            g_strcmp0(id, osd_element_get(child, "id")) == 0 &&
            (namesake == NULL || child == placed))
            namesake = child;
    }
    if (namesake != NULL)
        return namesake;
    return placed != NULL && osd_element_is(placed, element->name) ? placed : NULL;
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
    const OsdElement *unchanged = follow_unchanged(before, element, after, parent);
    return unchanged != NULL ? unchanged : follow_edited(element, parent);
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
