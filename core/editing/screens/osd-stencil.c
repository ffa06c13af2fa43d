#include "editing/screens/osd-stencil.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/screens/osd-placeholder.h"
#include "editing/screens/osd-structure.h"

enum { DIGIT_COLS = 3 };

#define ROW_LABEL(text) "\n  <label cols=\"{HALF}\" text=\"" text "\"/>"

const OsdStencil osd_stencils[] = {
    {"item", "Item", "A row that opens a screen or asks the firmware to act", "item", 0, 1,
     "<item>\n  <label cols=\"{COLS}\" text=\"Item\"/>\n</item>"},
    {"slider", "Slider", "A row with a bar, for a new number", "item", 0, 1,
     "<item setting=\"{NEW number}\">" ROW_LABEL(
         "Level") "\n  <bar col=\"{HALF}\" cols=\"{BAR}\"/>"
                  "\n  <value col=\"{DIGITS}\" cols=\"3\" align=\"right\"/>\n</item>"},
    {"choice", "Choice", "A row that steps through the options of a new choice", "item", 0, 1,
     "<item setting=\"{NEW choice}\">" ROW_LABEL(
         "Mode") "\n  <value col=\"{HALF}\" cols=\"{REST}\" align=\"right\"/>\n</item>"},
    {"toggle", "Toggle", "A row with a check box, for a new toggle", "item", 0, 1,
     "<item setting=\"{NEW toggle}\">" ROW_LABEL(
         "Switch") "\n  <mark col=\"{HALF}\" cols=\"{REST}\" align=\"right\"/>\n</item>"},
    {"label", "Label", "A text", "label", 4, 1, "<label text=\"Text\"/>"},
    {"value", "Value", "A setting as text", "value", DIGIT_COLS, 1, "<value{SHOWS number}/>"},
    {"bar", "Bar", "A setting as a bar", "bar", 8, 1, "<bar cols=\"{COLS}\"{SHOWS number}/>"},
    {"mark", "Mark", "A check box or a radio button", "mark", 2, 1, "<mark{SHOWS toggle}/>"},
    {"window", "Window", "A filled rectangle behind the text", "window", 8, 3,
     "<window cols=\"{COLS}\" rows=\"{ROWS}\" fill=\"{FILL}\"/>"},
    {"icon", "Icon", "A named glyph", "icon", 2, 1, "<icon name=\"brightness\"/>"},
    {"picture", "Picture", "An image file, fitted into cells", "picture", 3, 2,
     "<picture cols=\"{COLS}\" rows=\"{ROWS}\" src=\"{FILE}\"/>"},
    {"help", "Help", "Where the focused item’s help text shows", "help", 0, 1,
     "<help cols=\"{COLS}\"/>"},
    {"list", "List", "Items one below the other, which scroll", "list", 0, 3,
     "<list cols=\"{COLS}\" rows=\"{ROWS}\">\n  <item><label text=\"One\"/></item>"
     "\n  <item><label text=\"Two\"/></item>\n</list>"},
    {"grid", "Grid", "Items in rows and columns", "grid", 0, 2,
     "<grid across=\"2\" item-cols=\"{HALF}\">\n  <item><label text=\"One\"/></item>"
     "\n  <item><label text=\"Two\"/></item>\n  <item><label text=\"Three\"/></item>"
     "\n  <item><label text=\"Four\"/></item>\n</grid>"},
    {"tabs", "Tabs", "A row of tabs, each with a page", "tabs", 0, 1,
     "<tabs item-cols=\"{HALF}\">\n  <tab id=\"{PAGE}\" text=\"One\"/>"
     "\n  <tab id=\"{PAGE}\" text=\"Two\"/>\n</tabs>"},
    {"use", "Part", "An instance of one of the project’s parts", "use", 4, 1,
     "<use part=\"{ANY part}\"/>"},
    {0},
};

const OsdStencil *osd_stencil_find(const char *id) {
    for (const OsdStencil *stencil = osd_stencils; stencil->id != NULL; stencil++) {
        if (g_strcmp0(stencil->id, id) == 0)
            return stencil;
    }
    return NULL;
}

static OsdLanding land_in_slot(const OsdElement *holder, int index) {
    const OsdSpot size = osd_place_slot_size(holder);
    const OsdSpot corner = osd_place_of(holder);
    OsdLanding landing = {holder, NULL, {corner.col, corner.row, size.col, size.row}};
    OSD_EACH (const OsdElement, child, holder->children) {
        if (!osd_place_is_slot(child) || index < 0)
            continue;
        landing.cells.x = osd_place_of(child).col;
        landing.cells.y = osd_place_of(child).row + (index > 0 ? size.row : 0);
        if (index-- == 0)
            landing.before = child;
    }
    /* A list that scrolls has arrows in its last column. */
    landing.cells.width -= osd_element_is(holder, "list") && size.col > 1;
    return landing;
}

static OsdRect size_at(const OsdStencil *self, const OsdStage *stage, OsdSpot cell) {
    const OsdRect area = osd_stage_area(stage);
    const int margin = area.width > 2;
    const int cols = self->cols > 0 ? MIN(self->cols, area.width) : area.width - 2 * margin;
    const int rows = MIN(self->rows, area.height);
    return (OsdRect){self->cols > 0 ? CLAMP(cell.col, 0, area.width - cols) : margin,
                     CLAMP(cell.row, 0, area.height - rows), cols, rows};
}

static OsdLanding land_in(const OsdStencil *self, const OsdStage *stage, const OsdElement *holder,
                          OsdRect cells) {
    const OsdElement *parent = osd_element_nearest_holder(holder, self->element);
    if (parent == NULL)
        parent = osd_element_nearest_holder(osd_stage_page(stage), self->element);
    return (OsdLanding){
        parent, parent != NULL ? osd_element_usual_place(parent, self->element) : NULL, cells};
}

/* The item that has this row to itself, or NULL. */
static const OsdElement *item_of_row(const OsdStage *stage, int row) {
    g_autoptr(GPtrArray) found = osd_stage_sweep(stage, (OsdRect){0, row, G_MAXUINT8, 1});
    return found->len == 1 && osd_element_is(found->pdata[0], "item") ? found->pdata[0] : NULL;
}

OsdLanding osd_stencil_aim(const OsdStencil *self, const OsdStage *stage, OsdSpot cell) {
    g_autoptr(GPtrArray) chain = osd_stage_pick(stage, cell);
    const gboolean is_item = g_str_equal(self->element, "item");
    const OsdElement *holder = is_item ? NULL : item_of_row(stage, cell.row);
    OSD_EACH (const OsdElement, element, chain) {
        if (is_item && osd_element_is_one_of(element, "list grid"))
            return land_in_slot(element, osd_place_slot_at(element, cell));
        if (osd_element_is_one_of(element, "item group"))
            holder = element;
    }
    OsdRect cells = size_at(self, stage, cell);
    if (self->cols == 0 && osd_stage_occupant(stage, cells) != NULL)
        cells = osd_stage_find_room(stage, cells);
    return land_in(self, stage, holder, cells);
}

OsdLanding osd_stencil_aim_anywhere(const OsdStencil *self, const OsdStage *stage,
                                    const OsdElement *selected) {
    const OsdElement *holder = osd_element_nearest_holder(selected, self->element);
    if (osd_element_is_one_of(holder, "list grid"))
        return land_in_slot(holder, G_MAXINT);
    const OsdRect near = selected != NULL && selected != osd_stage_screen(stage) &&
                                 !osd_element_is_one_of(selected, "window tab")
                             ? osd_stage_bounds(stage, selected)
                             : (OsdRect){0};
    const int first_row = g_str_equal(self->element, "item") ? 2 : 0;
    OsdRect cells =
        size_at(self, stage, (OsdSpot){1, osd_rect_is_empty(near) ? first_row : near.y});
    if (holder != NULL && osd_element_is(osd_element_top(holder), "part"))
        return land_in(self, stage, holder, (OsdRect){0, 0, cells.width, cells.height});
    if (!osd_element_is_in(holder, osd_stage_screen(stage)))
        holder = NULL;
    /* It joins an item only where its row has room. */
    for (OsdRect tried = cells; osd_element_is_one_of(holder, "item"); tried.x++) {
        if (tried.x + tried.width > osd_stage_area(stage).width)
            holder = NULL;
        else if (osd_stage_occupant(stage, tried) == NULL)
            return land_in(self, stage, holder, tried);
    }
    if (!g_str_equal(self->element, "window"))
        cells = osd_stage_find_room(stage, cells);
    else if (osd_element_child(osd_stage_screen(stage), "window") == NULL)
        cells = osd_stage_area(stage);
    return land_in(self, stage, holder == osd_stage_screen(stage) ? NULL : holder, cells);
}

typedef struct {
    OsdChange *change;
    const OsdLanding *landing;
    const char *file;
} Filler;

static char *fill_number(const char *blank, OsdRect cells) {
    const int half = MAX(cells.width / 2, 1);
    const int bar = MAX(cells.width - half - DIGIT_COLS - 1, 1);
    const struct {
        const char *blank;
        int value;
    } numbers[] = {{"COLS", cells.width}, {"ROWS", cells.height},
                   {"HALF", half},        {"REST", MAX(cells.width - half, 1)},
                   {"BAR", bar},          {"DIGITS", MAX(cells.width - DIGIT_COLS, half + bar)}};
    gsize i = 0;
    while (i + 1 < G_N_ELEMENTS(numbers) && !g_str_equal(numbers[i].blank, blank))
        i++;
    return g_strdup_printf("%d", numbers[i].value);
}

static char *fill_blank(const Filler *self, const char *blank, const char *kind) {
    OsdChange *change = self->change;
    const OsdElement *parent = self->landing->parent;
    if (g_str_equal(blank, "SHOWS")) {
        if (osd_element_inherit(parent, "setting") != NULL ||
            osd_element_is(osd_element_top(parent), "part"))
            return g_strdup("");
        g_autofree char *id = osd_edit_escape(change->edit, osd_placeholder_any(change, kind));
        return g_strdup_printf(" setting=\"%s\"", id);
    }
    const char *value = g_str_equal(blank, "NEW")    ? osd_placeholder_new(change, kind, NULL)
                        : g_str_equal(blank, "ANY")  ? osd_placeholder_any(change, kind)
                        : g_str_equal(blank, "FILL") ? osd_placeholder_fill(change, parent)
                        : g_str_equal(blank, "PAGE") ? osd_change_fresh_id(change, "screen", "page")
                        : g_str_equal(blank, "FILE") ? (self->file != NULL ? self->file : "")
                                                     : NULL;
    return value != NULL ? osd_edit_escape(change->edit, value)
                         : fill_number(blank, self->landing->cells);
}

static gboolean on_blank(const GMatchInfo *match, GString *result, gpointer filler) {
    g_autofree char *blank = g_match_info_fetch(match, 1);
    g_autofree char *kind = g_match_info_fetch(match, 2);
    g_autofree char *text = fill_blank(filler, blank, kind);
    g_string_append(result, text);
    return FALSE;
}

/* Where a part makes the rows, a new one only says what it shows. */
static void leave_to_part(OsdChange *change, const OsdElement *item) {
    osd_edit_set_attribute(change->edit, item, "text",
                           osd_element_get(osd_element_child(item, "label"), "text"));
    OSD_EACH (const OsdElement, child, item->children)
        osd_edit_remove(change->edit, child);
}

/* Without this, nobody could tell which item has the focus. */
static void show_focus(OsdChange *change, const OsdElement *item) {
    const OsdElement *screen = osd_element_top(item);
    if (osd_element_inherit(item, "focus-colour") == NULL &&
        osd_element_inherit(item, "style") == NULL && !osd_element_is(screen, "part"))
        osd_edit_set_attribute(change->edit, screen, "focus-colour",
                               osd_placeholder_colour(change, "accent"));
}

void osd_stencil_add(const OsdStencil *self, OsdChange *change, const OsdLanding *landing,
                     const char *file) {
    if (landing->parent == NULL) {
        osd_change_refuse(change, "A pop-up cannot hold %s", self->id);
        return;
    }
    g_autoptr(GRegex) blanks = g_regex_new("\\{([A-Z]+) ?([a-z]*)\\}", 0, 0, NULL);
    Filler filler = {change, landing, file};
    g_autofree char *xml =
        g_regex_replace_eval(blanks, self->xml, -1, 0, 0, on_blank, &filler, NULL);
    osd_edit_insert(change->edit, landing->parent, landing->before, xml);
    osd_change_step(change);
    if (change->subjects->len != 1)
        return;
    const OsdElement *element = change->subjects->pdata[0];
    const OsdSpot is = osd_place_of(element);
    if (!osd_element_is(osd_element_top(element), "part"))
        osd_place_shift(change, element,
                        (OsdSpot){landing->cells.x - is.col, landing->cells.y - is.row});
    if (osd_place_is_slot(element) && osd_element_get(landing->parent, "part") != NULL)
        leave_to_part(change, element);
    if (osd_element_is_one_of(element, "item list grid tabs"))
        show_focus(change, element);
    osd_change_step(change);
    if (change->subjects->len == 1)
        osd_structure_order_item(change, change->subjects->pdata[0]);
}
