/* The walk through a screen's elements, its groups and the parts that it uses. */
#include "project/reader/osd-read-scope.h"

/* Parts can make many elements from few, so they meet a limit sooner. */
enum { MAX_SCREEN_FIELDS = 16384, MAX_FIELDS_WITH_PARTS = 4096, MAX_VISITS = 1000000 };

static void read_window(OsdReader *self, const OsdElement *element, const OsdScope *scope) {
    OsdScreen *screen = scope->reading->screen;
    if (scope->shown != NULL || scope->scrolls)
        osd_reader_error(self, element,
                         "<window> cannot come and go, or scroll: give the cells a paper instead");
    OsdWindow *window = OSD_READER_NEW(self, OsdWindow);
    const int cols = MAX((int)screen->cols - (int)scope->col, 1);
    const int rows = MAX((int)screen->rows - (int)scope->row, 1);
    *window = (OsdWindow){
        .element = element,
        .rect = {scope->col, scope->row, osd_reader_int(self, element, "cols", cols),
                 osd_reader_int(self, element, "rows", rows)},
        .fill = osd_read_colour(self, element, "fill", scope->pen.colour),
        .dress = osd_read_window_dress(self, element),
        .use = scope->use,
    };
    g_ptr_array_add(screen->windows, window);
}

static gboolean is_within(const OsdScope *scope, const OsdElement *part) {
    return scope->part == part || (scope->outer != NULL && is_within(scope->outer, part));
}

void osd_read_part(OsdReader *self, const OsdElement *user, const char *id, const OsdScope *scope) {
    const OsdNamed *part = osd_reader_resolve(self, self->parts, "part", user, id);
    if (part == NULL)
        return;
    if (is_within(scope, part->element)) {
        osd_reader_error(self, user, "the part '%s' includes itself", id);
        return;
    }
    if (scope->part_depth == OSD_DOCUMENT_MAX_DEPTH) {
        osd_reader_error(self, user, "parts lie too deep in each other: the limit is %d",
                         OSD_DOCUMENT_MAX_DEPTH);
        return;
    }
    OsdScope inner = *scope;
    inner.outer = scope;
    inner.part = part->element;
    inner.part_depth++;
    inner.use = scope->use != NULL ? scope->use : user;
    osd_scope_make_origin(&inner);
    osd_read_children(self, part->element, &inner);
}

/* It leaves its item's place and highlight behind. */
static void read_detail(OsdReader *self, const OsdElement *element, const OsdScope *outer) {
    OsdScope base = *outer;
    base.origin_col = base.origin_row = base.col = base.row = 0;
    base.end_col = outer->reading->screen->cols;
    base.scrolls = FALSE;
    base.pen.paper = NULL;
    base.states[OSD_STATE_FOCUSED] = (OsdStateLook){0};
    base.states[OSD_STATE_ADJUSTING].paper = NULL;
    if (outer->states[OSD_STATE_ADJUSTING].paper != NULL)
        base.states[OSD_STATE_ADJUSTING] = (OsdStateLook){0};
    OsdScope scope = osd_scope_enter(self, element, &base);
    osd_scope_make_origin(&scope);
    osd_scope_need_focus(self, element, &scope);
    osd_read_children(self, element, &scope);
}

static void read_binding(OsdReader *self, const OsdElement *element, const OsdScope *scope) {
    GPtrArray *bindings = scope->reading->screen->bindings;
    if (scope->item == NULL) {
        osd_read_binding(self, element, scope->shown, bindings);
        return;
    }
    OsdScope focused = *scope;
    osd_scope_need_focus(self, element, &focused);
    g_autoptr(GPtrArray) own = g_ptr_array_new();
    osd_read_binding(self, element, focused.shown, own);
    OSD_EACH (OsdKeyBinding, binding, own)
        g_ptr_array_insert(bindings, (int)scope->reading->item_bindings++, binding);
}

static gboolean is_menu(const OsdElement *element) {
    return osd_element_is(element, "item") || osd_element_is(element, "list") ||
           osd_element_is(element, "grid");
}

static void read_placed(OsdReader *self, const OsdElement *element, const OsdScope *outer) {
    OsdScope scope = osd_scope_enter(self, element, outer);
    if (osd_read_field(self, element, &scope))
        return;
    if (osd_element_is(element, "window"))
        read_window(self, element, &scope);
    osd_scope_make_origin(&scope);
    if (osd_element_is(element, "use"))
        osd_read_part(self, element, osd_reader_word(self, element, "part"), &scope);
    else if (osd_element_is(element, "group"))
        osd_read_children(self, element, &scope);
    else if (osd_element_is(element, "list"))
        osd_read_list(self, element, &scope);
    else if (osd_element_is(element, "grid"))
        osd_read_grid(self, element, &scope);
}

static void read_element(OsdReader *self, const OsdElement *element, const OsdScope *scope) {
    const OsdElement *tab = scope->reading->tab;
    if (osd_element_is(element, "on")) {
        read_binding(self, element, scope);
    } else if (osd_element_is(element, "tabs")) {
        if (tab != NULL && tab->parent == element)
            osd_read_children(self, tab, scope);
    } else if (osd_element_is(element, "detail") && scope->item == NULL) {
        osd_reader_error(self, element, "<detail> needs an <item> around it");
    } else if (osd_element_is(element, "detail")) {
        read_detail(self, element, scope);
    } else if (is_menu(element) && scope->item != NULL) {
        osd_reader_error(self, element, "<%s> cannot be in the item of line %u", element->name,
                         scope->item->element->line);
    } else if (osd_element_is(element, "item")) {
        if (osd_reader_has_item(self, element, scope))
            osd_read_item(self, element, scope, NULL);
    } else if (!osd_element_is(element, "override") && !osd_element_is(element, "help") &&
               !osd_element_is(element, "row") &&
               !osd_reader_left_out(self, "setting", osd_reader_word(self, element, "setting"))) {
        read_placed(self, element, scope);
    }
}

void osd_read_children(OsdReader *self, const OsdElement *parent, const OsdScope *scope) {
    const OsdScreen *screen = scope->reading->screen;
    const guint limit = scope->part_depth > 0 ? MAX_FIELDS_WITH_PARTS : MAX_SCREEN_FIELDS;
    OSD_EACH (const OsdElement, element, parent->children) {
        if (++self->visits > MAX_VISITS) {
            osd_reader_error(self, NULL,
                             "too many: with their parts, languages and themes, the screens have "
                             "more than %d elements",
                             MAX_VISITS);
            return;
        }
        if (screen->fields->len + screen->windows->len > limit) {
            osd_reader_error(self, screen->named.element,
                             "too many: the limit for a screen's elements is %u", limit);
            return;
        }
        if (osd_reader_has(self, element))
            read_element(self, element, scope);
    }
}
