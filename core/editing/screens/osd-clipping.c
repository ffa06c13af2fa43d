#include "editing/screens/osd-clipping.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-dependencies.h"
#include "editing/screens/osd-structure.h"
#include "editing/session/osd-paths.h"

/* The path, the text, the cells, and each element's number in the file's order. */
#define CLIPPING_TYPE "(ays(iiii)au)"

char *osd_clipping_copy(const OsdDocument *document, const OsdStage *stage,
                        const GPtrArray *elements) {
    g_autoptr(GPtrArray) outermost = osd_structure_outermost(elements);
    if (outermost->len == 0)
        return NULL;
    g_autoptr(GPtrArray) all = osd_element_flatten(document->root);
    GVariantBuilder numbers;
    g_variant_builder_init(&numbers, G_VARIANT_TYPE("au"));
    OsdRect cells = {0};
    OSD_EACH (const OsdElement, element, outermost) {
        guint number = 0;
        g_ptr_array_find(all, element, &number);
        g_variant_builder_add(&numbers, "u", number);
        if (stage != NULL && (osd_place_is_free(element) || osd_place_is_slot(element)))
            cells = osd_rect_union(cells, osd_stage_bounds(stage, element));
    }
    g_autoptr(GVariant) clipping =
        g_variant_ref_sink(g_variant_new("(^ays(iiii)au)", document->path, document->text, cells.x,
                                         cells.y, cells.width, cells.height, &numbers));
    return g_variant_print(clipping, FALSE);
}

typedef struct {
    OsdDocument *document; /* With paths that are right for the destination. */
    GPtrArray *elements;
    OsdRect cells;
    gboolean is_other_project;
} Contents;

/* With a reference for each character that the edited file's encoding lacks. */
static char *encodable(const OsdEdit *edit, const char *xml) {
    GString *result = g_string_new(NULL);
    for (const char *c = xml; *c != '\0'; c = g_utf8_next_char(c)) {
        if ((guchar)*c <= G_MAXINT8) {
            g_string_append_c(result, *c);
            continue;
        }
        g_autofree char *character = g_strndup(c, g_utf8_next_char(c) - c);
        g_autofree char *escaped = osd_edit_escape(edit, character);
        g_string_append(result, escaped);
    }
    return g_string_free(result, FALSE);
}

static gboolean unpack(const char *text, OsdChange *change, Contents *contents) {
    g_autoptr(GVariant) clipping =
        g_variant_parse(G_VARIANT_TYPE(CLIPPING_TYPE), text, NULL, NULL, NULL);
    if (clipping == NULL)
        return FALSE;
    const char *xml = NULL;
    g_autoptr(GVariantIter) numbers = NULL;
    OsdDocument file = {.encoding = change->document->encoding};
    OsdRect *cells = &contents->cells;
    g_variant_get(clipping, "(^&ay&s(iiii)au)", &file.path, &xml, &cells->x, &cells->y,
                  &cells->width, &cells->height, &numbers);
    *cells = osd_rect_intersect(*cells, (OsdRect){0, 0, G_MAXUINT8, G_MAXUINT8});
    contents->is_other_project = !g_str_equal(file.path, change->document->path);
    g_autofree char *spelt = encodable(change->edit, xml);
    g_autoptr(OsdDocument) source = osd_document_with_text(&file, spelt, NULL);
    if (source == NULL)
        return FALSE;
    g_autoptr(GError) error = NULL;
    contents->document = osd_document_moved(source, change->document->path, &error);
    if (contents->document == NULL) {
        osd_change_refuse(change, "This cannot go into that project: %s", error->message);
        return FALSE;
    }
    g_autoptr(GPtrArray) all = osd_element_flatten(contents->document->root);
    for (guint number = 0; g_variant_iter_next(numbers, "u", &number);) {
        if (number > 0 && number < all->len && osd_schema_rule_of(all->pdata[number]) != NULL)
            g_ptr_array_add(contents->elements, all->pdata[number]);
    }
    return contents->elements->len > 0;
}

static gboolean holds_all(const OsdElement *parent, const GPtrArray *elements) {
    OSD_EACH (const OsdElement, element, elements) {
        if (!osd_element_can_hold(parent, element->name) ||
            osd_element_child_rule(parent, element->name) != osd_schema_rule_of(element))
            return FALSE;
    }
    return TRUE;
}

static const OsdElement *holder_from(const OsdElement *start, const GPtrArray *elements) {
    while (start != NULL && !holds_all(start, elements))
        start = start->parent;
    return start;
}

/* What was copied out of a screen is not meant for an item that happens to be selected. */
static const OsdElement *choose_parent(const OsdChange *change, const OsdStage *stage,
                                       const GPtrArray *elements, const OsdElement *near) {
    const OsdElement *first = elements->pdata[0];
    if (near != NULL && near->parent != NULL &&
        (osd_element_is(near, first->name) || elements->len > 1) &&
        (osd_place_is_free(near) || osd_element_is(near, first->name)))
        near = near->parent;
    const OsdElement *parent = holder_from(near, elements);
    if (parent == NULL)
        parent =
            holder_from(stage != NULL ? osd_stage_page(stage) : change->document->root, elements);
    return parent;
}

static OsdSpot distance_to_room(const OsdStage *stage, const Contents *contents,
                                const OsdElement *parent) {
    const OsdRect cells = contents->cells;
    if (stage == NULL || osd_rect_is_empty(cells) ||
        !osd_element_is_in(parent, osd_stage_screen(stage)) ||
        (contents->elements->len == 1 && osd_element_is(contents->elements->pdata[0], "window")))
        return (OsdSpot){0};
    const OsdRect room = osd_stage_find_room(stage, cells);
    return (OsdSpot){room.x - cells.x, room.y - cells.y};
}

void osd_clipping_paste(OsdChange *change, const OsdStage *stage, const char *clipping,
                        const OsdElement *near) {
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    Contents contents = {.elements = elements};
    const gboolean is_whole = unpack(clipping, change, &contents);
    g_autoptr(OsdDocument) source = contents.document;
    const OsdElement *parent = is_whole ? choose_parent(change, stage, elements, near) : NULL;
    if (parent == NULL) {
        osd_change_refuse(change, is_whole ? "Select a place that can hold what was copied"
                                           : "The clipboard holds nothing of a project");
        return;
    }
    const OsdElement *first = elements->pdata[0];
    const OsdElement *before =
        near != NULL && near->parent == parent && osd_element_is(near, first->name)
            ? osd_element_sibling(near, 1)
            : osd_element_usual_place(parent, first->name);
    g_autoptr(GPtrArray) copies =
        osd_dependencies_carry(change, source, contents.is_other_project, elements, parent);
    OSD_EACH (const char, xml, copies)
        osd_edit_insert(change->edit, parent, before, xml);
    const OsdSpot by = distance_to_room(stage, &contents, parent);
    osd_change_step(change);
    osd_structure_settle(change, elements, by);
    if (change->subjects->len == 1)
        osd_structure_order_item(change, change->subjects->pdata[0]);
}
