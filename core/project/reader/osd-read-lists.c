/* Lists, grids and tabs: the elements that place their items. */
#include "project/reader/osd-read-scope.h"

/* The OsdElement of its items; or for a list with a choice and no items, NULL for each option. */
static GPtrArray *find_items(OsdReader *self, const OsdElement *element, const OsdScope *scope) {
    GPtrArray *items = g_ptr_array_new();
    OSD_EACH (const OsdElement, child, element->children) {
        if (osd_element_is(child, "item") && osd_reader_has_item(self, child, scope))
            g_ptr_array_add(items, (gpointer)child);
    }
    if (osd_element_child(element, "item") == NULL && scope->setting != NULL &&
        scope->setting->options != NULL)
        g_ptr_array_set_size(items, (int)scope->setting->options->len);
    return items;
}

static void read_nth(OsdReader *self, const OsdElement *element, const OsdScope *scope,
                     const GPtrArray *items, guint index, OsdItemPlace place) {
    const OsdElement *item = items->pdata[index];
    place.part = osd_reader_word(self, element, "part");
    place.option = item == NULL ? scope->setting->options->pdata[index] : NULL;
    osd_read_item(self, item != NULL ? item : element, scope, &place);
}

static void add_arrow(OsdReader *self, const OsdElement *element, OsdScope scope,
                      enum OsdSubject subject, const char *icon) {
    const OsdTest test = {.subject = subject, .low = 1, .high = 1};
    scope.shown = osd_reader_both(self, element, scope.shown, osd_reader_test(self, test));
    osd_scope_add_icon(self, element, &scope, icon);
}

/* In a list of one row they stand side by side. Returns the columns that they take. */
static guint add_arrows(OsdReader *self, const OsdElement *element, const OsdScope *scope,
                        OsdCellRect rect) {
    const guint cols = rect.rows > 1 ? 1 : 2;
    if (rect.cols <= cols)
        return 0;
    OsdScope arrow = *scope;
    arrow.end_col = rect.col + rect.cols;
    arrow.col = arrow.end_col - cols;
    add_arrow(self, element, arrow, OSD_SUBJECT_MORE_ABOVE, "triangle-up");
    arrow.col = arrow.end_col - 1;
    arrow.row += rect.rows - 1;
    add_arrow(self, element, arrow, OSD_SUBJECT_MORE_BELOW, "triangle-down");
    return cols;
}

static gboolean has_gaps(OsdReader *self, const GPtrArray *items) {
    for (guint i = 0; i + 1 < items->len; i++) {
        if (osd_reader_get(self, items->pdata[i], "shown-if") != NULL)
            return TRUE;
    }
    return FALSE;
}

void osd_read_list(OsdReader *self, const OsdElement *element, const OsdScope *scope) {
    OsdScreen *screen = scope->reading->screen;
    g_autoptr(GPtrArray) items = find_items(self, element, scope);
    OsdList list = {.element = element,
                    .rect = {scope->col, scope->row, osd_reader_int(self, element, "cols", 1),
                             osd_reader_int(self, element, "rows", 1)},
                    .first = screen->items->len,
                    .pitch = osd_reader_int(self, element, "item-rows", 1)};
    if (list.pitch > list.rect.rows)
        osd_reader_error(self, element, "<list> has %u rows, which is less than one item's %u",
                         list.rect.rows, list.pitch);
    list.slots = MAX(list.rect.rows / list.pitch, 1);
    list.rect.rows = list.slots * list.pitch;
    const gboolean overflows = items->len > list.slots;
    const gboolean moves = overflows || has_gaps(self, items);
    if (moves && screen->list.element != NULL && !osd_reader_is_general(self))
        osd_reader_error(self, element,
                         "a screen can have one <list> that scrolls or closes up, and '%s' has "
                         "that of line %u",
                         screen->named.id, screen->list.element->line);
    if (osd_reader_word(self, element, "arrows") != NULL
            ? osd_reader_says(self, element, "arrows", "yes")
            : overflows)
        list.rect.cols -= add_arrows(self, element, scope, list.rect);
    const gboolean scrolls = moves && screen->list.element == NULL;
    list.cover = screen->fields->len;
    if (scrolls) {
        OsdField *cover = osd_scope_new_field(self, element, scope, OSD_FIELD_PLATE);
        cover->rect = list.rect;
        cover->shown = NULL;
        osd_scope_add_field(self, scope, cover);
    }
    for (guint i = 0; i < items->len && (scrolls || i < list.slots); i++) {
        const guint row = list.rect.row + MIN(i, list.slots - 1) * list.pitch;
        read_nth(self, element, scope, items, i,
                 (OsdItemPlace){.rect = {list.rect.col, row, list.rect.cols, list.pitch},
                                .scrolls = scrolls});
    }
    list.end = screen->items->len;
    if (scrolls && list.end > list.first)
        screen->list = list;
}

void osd_read_grid(OsdReader *self, const OsdElement *element, const OsdScope *outer) {
    OsdScreenReading *reading = outer->reading;
    OsdScope scope = *outer;
    scope.adjusts = TRUE; /* Since all the arrows move the focus. */
    g_autoptr(GPtrArray) items = find_items(self, element, &scope);
    OsdItemGrid grid = {.first = reading->screen->items->len,
                        .across = osd_reader_int(self, element, "across", 1)};
    const guint cols = osd_reader_int(self, element, "item-cols", 1);
    const guint rows = osd_reader_int(self, element, "item-rows", 1);
    for (guint i = 0; i < items->len; i++)
        read_nth(self, element, &scope, items, i,
                 (OsdItemPlace){.rect = {scope.col + i % grid.across * cols,
                                         scope.row + i / grid.across * rows, cols, rows}});
    grid.end = reading->screen->items->len;
    if (grid.end > grid.first)
        g_array_append_val(reading->grids, grid);
}

static const OsdScreen *page_of(OsdReader *self, const OsdElement *tab) {
    const char *id = osd_element_is(tab, "tab") ? osd_reader_word(self, tab, "id") : NULL;
    const OsdNamed *page = id != NULL ? osd_reader_find(self, "screen", id) : NULL;
    return page != NULL && page->element == tab ? (const OsdScreen *)page : NULL;
}

void osd_read_tabs(OsdReader *self, const OsdElement *element, const OsdScope *outer) {
    OsdScreenReading *reading = outer->reading;
    OsdScope scope = osd_scope_enter(self, element, outer);
    scope.names_setting = scope.has_text = FALSE;
    scope.setting = NULL;
    scope.icon = NULL;
    g_autoptr(GPtrArray) tabs = g_ptr_array_new();
    OSD_EACH (const OsdElement, tab, element->children) {
        reading->own_tab = tab == reading->tab ? tabs->len : reading->own_tab;
        if (page_of(self, tab) != NULL)
            g_ptr_array_add(tabs, (gpointer)tab);
    }
    reading->tab_count = tabs->len;
    reading->tabs_in_column = osd_reader_says(self, element, "direction", "column");
    OsdItemPlace place = {.rect = {scope.col, scope.row,
                                   osd_reader_int(self, element, "item-cols", 1),
                                   osd_reader_int(self, element, "item-rows", 1)},
                          .part = osd_reader_word(self, element, "part")};
    OSD_EACH (const OsdElement, tab, tabs) {
        OsdItem *item = osd_read_item(self, tab, &scope, &place);
        item->page = page_of(self, tab);
        /* The screen that holds the tabs only leads to the first page that can show. */
        item->can_be_first = tab == reading->screen->named.element;
        if (tab == reading->tab)
            reading->open =
                item->can_be_first ? item->takes_focus : osd_reader_not(self, tab, NULL);
        place.rect.col += reading->tabs_in_column ? 0 : place.rect.cols;
        place.rect.row += reading->tabs_in_column ? place.rect.rows : 0;
    }
    OsdField *cover = osd_scope_new_field(self, element, outer, OSD_FIELD_PLATE);
    cover->rect = (OsdCellRect){0, 0, reading->screen->cols, reading->screen->rows};
    for (guint state = 0; state < OSD_STATES; state++)
        cover->look.pens[state].paper = NULL;
    g_ptr_array_insert(reading->screen->fields, 0, cover);
}
