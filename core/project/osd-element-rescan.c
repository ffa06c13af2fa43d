/* An edit mostly stays within one element. Only that is parsed again; the rest of the tree is
 * copied, with its places moved. */
#include "project/osd-element-scan.h"

#include "base/osd-each.h"

enum { LEAST_WORTHWHILE_BYTES = 2048, COMPARED_BLOCK = 256 };

typedef struct {
    const OsdElement *old;   /* What is replaced, */
    const OsdElement *fresh; /* by the root of a text of its own. */
} Graft;

/* What lies at `from` or after it moves. */
typedef struct {
    gsize from;
    gssize bytes;
    int lines;
} Shift;

static OsdTextRange shift_range(OsdTextRange range, Shift shift) {
    return (OsdTextRange){range.start + (range.start >= shift.from ? shift.bytes : 0),
                          range.end + (range.end >= shift.from ? shift.bytes : 0)};
}

static OsdElement *copy_tree(const OsdElement *element, const OsdElement *parent, Shift shift,
                             const Graft *graft) {
    if (element == graft->old)
        return copy_tree(graft->fresh, parent,
                         (Shift){0, (gssize)element->whole.start, (int)element->line - 1}, graft);
    const int lines = element->whole.start >= shift.from ? shift.lines : 0;
    OsdElement *copy = osd_element_share(element);
    copy->parent = parent;
    copy->line += lines;
    copy->text_line += element->text_line != 0 ? lines : 0;
    copy->whole = shift_range(element->whole, shift);
    copy->content = shift_range(element->content, shift);
    OSD_EACH (OsdAttribute, attribute, copy->attributes) {
        attribute->line += lines;
        attribute->whole = shift_range(attribute->whole, shift);
        attribute->quoted = shift_range(attribute->quoted, shift);
    }
    OSD_EACH (const OsdElement, child, element->children)
        g_ptr_array_add(copy->children, copy_tree(child, copy, shift, graft));
    return copy;
}

/* The stretch of `old` that differs from `text`. */
static OsdTextRange find_difference(const char *old, gsize old_length, const char *text,
                                    gsize length) {
    const gsize shorter = MIN(old_length, length);
    gsize start = 0;
    while (start + COMPARED_BLOCK <= shorter &&
           memcmp(old + start, text + start, COMPARED_BLOCK) == 0)
        start += COMPARED_BLOCK;
    while (start < shorter && old[start] == text[start])
        start++;
    gsize tail = 0;
    while (start + tail + COMPARED_BLOCK <= shorter &&
           memcmp(old + old_length - tail - COMPARED_BLOCK, text + length - tail - COMPARED_BLOCK,
                  COMPARED_BLOCK) == 0)
        tail += COMPARED_BLOCK;
    while (start + tail < shorter && old[old_length - tail - 1] == text[length - tail - 1])
        tail++;
    return (OsdTextRange){start, old_length - tail};
}

/* The innermost below the root that keeps its first and its last byte. The line of an element's
 * text may lie before or after the change, so one with text is parsed whole. */
static const OsdElement *find_holder(const OsdElement *parent, OsdTextRange change, guint *depth) {
    for (guint i = 0; parent->text_line == 0 && i < parent->children->len; i++) {
        const OsdElement *child = parent->children->pdata[i];
        if (child->whole.start < change.start && change.end < child->whole.end) {
            (*depth)++;
            return find_holder(child, change, depth);
        }
    }
    return parent->parent != NULL ? parent : NULL;
}

static guint depth_of(const OsdElement *element) {
    guint depth = 0;
    OSD_EACH (const OsdElement, child, element->children) {
        const guint below = depth_of(child);
        depth = MAX(depth, below);
    }
    return depth + 1;
}

/* NULL if the change does not stay within an element. */
static OsdElement *rescan(const OsdDocument *before, const char *text) {
    const gsize old_length = strlen(before->text);
    const gsize length = strlen(text);
    if (length < LEAST_WORTHWHILE_BYTES)
        return NULL;
    guint depth = 0;
    Graft graft = {.old = find_holder(before->root,
                                      find_difference(before->text, old_length, text, length),
                                      &depth)};
    const gssize growth = (gssize)length - (gssize)old_length;
    if (graft.old == NULL)
        return NULL;
    const OsdTextRange range = graft.old->whole;
    const gsize size = range.end - range.start + growth;
    g_autofree char *slice = g_strndup(text + range.start, size);
    OsdElement *fresh = osd_element_scan(before->path, slice, NULL);
    if (fresh == NULL)
        return NULL;
    OsdElement *root = NULL;
    if (fresh->whole.start == 0 && fresh->whole.end == size &&
        depth + depth_of(fresh) <= OSD_DOCUMENT_MAX_DEPTH) {
        graft.fresh = fresh;
        const int more_lines =
            (int)osd_count_line_ends(slice, size) -
            (int)osd_count_line_ends(before->text + range.start, range.end - range.start);
        root = copy_tree(before->root, NULL, (Shift){range.end, growth, more_lines}, &graft);
    }
    osd_element_free(fresh);
    return root;
}

OsdElement *osd_element_rescan(const OsdDocument *before, const char *text, GError **error) {
    OsdElement *root = before->root != NULL ? rescan(before, text) : NULL;
    return root != NULL ? root : osd_element_scan(before->path, text, error);
}
