/* Screens and what they hold. */
#include "project/osd-read-effects.h"

static const OsdColour default_ink = {.named.id = "white", .rgb = 0xffffff};
static const OsdColour unknown_colour = {.named.id = "unknown", .rgb = 0xff00ff};

/* What an element takes from the screen or item around it. */
typedef struct {
    OsdScreen *screen;
    const OsdItem *item;
    guint col, row;
    OsdLook look;
} Context;

static const OsdNamed *resolve(OsdReader *self, const GPtrArray *array, const char *kind,
                               const OsdElement *element, const char *attribute) {
    return osd_reader_resolve(self, array, kind, element,
                              osd_reader_word(self, element, attribute));
}

static const OsdColour *read_colour(OsdReader *self, const OsdElement *element,
                                    const char *attribute, const OsdColour *inherited) {
    if (osd_element_get(element, attribute) == NULL)
        return inherited;
    const OsdNamed *colour = resolve(self, self->project->colours, "colour", element, attribute);
    return colour != NULL ? (const OsdColour *)colour : &unknown_colour;
}

static Context inherit(OsdReader *self, const OsdElement *element, const Context *parent) {
    Context context = *parent;
    OsdLook *look = &context.look;
    context.col = osd_reader_int(self, element, "col", (int)parent->col);
    context.row = osd_reader_int(self, element, "row", (int)parent->row);
    const OsdNamed *font = resolve(self, self->project->fonts, "font", element, "font");
    look->font = font != NULL ? (const OsdFontSource *)font : look->font;
    look->colour = read_colour(self, element, "colour", look->colour);
    look->focus_colour = read_colour(self, element, "focus-colour", look->focus_colour);
    look->typeset = osd_reader_typeset(self, element, look->typeset);
    look->dress = osd_read_cell_dress(self, element, look->dress);
    return context;
}

static void read_window(OsdReader *self, const OsdElement *element, const Context *context) {
    OsdWindow *window = OSD_READER_NEW(self, OsdWindow);
    const int cols = MAX((int)context->screen->cols - (int)context->col, 1);
    const int rows = MAX((int)context->screen->rows - (int)context->row, 1);
    window->element = element;
    window->rect =
        (OsdCellRect){context->col, context->row, osd_reader_int(self, element, "cols", cols),
                      osd_reader_int(self, element, "rows", rows)};
    window->fill = read_colour(self, element, "fill", &unknown_colour);
    window->dress = osd_read_window_dress(self, element);
    g_ptr_array_add(context->screen->windows, window);
}

static OsdAlign read_align(OsdReader *self, const OsdElement *element) {
    if (osd_reader_says(self, element, "align", "right"))
        return OSD_ALIGN_RIGHT;
    return osd_reader_says(self, element, "align", "centre") ||
                   osd_reader_says(self, element, "align", "center")
               ? OSD_ALIGN_CENTRE
               : OSD_ALIGN_LEFT;
}

static const OsdSetting *read_shown_setting(OsdReader *self, const OsdElement *element,
                                            const OsdItem *item) {
    if (osd_element_get(element, "setting") != NULL)
        return (const OsdSetting *)resolve(self, self->project->settings, "setting", element,
                                           "setting");
    if (item == NULL || osd_element_get(item->element, "setting") == NULL)
        osd_reader_error(self, element, "<%s> has no setting to show: give it or its <item> one",
                         element->name);
    return item != NULL ? item->setting : NULL;
}

static void read_field(OsdReader *self, const OsdElement *element, OsdFieldKind kind,
                       const Context *context) {
    OsdField *field = OSD_READER_NEW(self, OsdField);
    const gboolean has_text = kind != OSD_FIELD_BAR && kind != OSD_FIELD_PICTURE;
    *field = (OsdField){
        .element = element,
        .kind = kind,
        .item = context->item,
        .rect = {context->col, context->row, osd_reader_int(self, element, "cols", !has_text),
                 osd_reader_int(self, element, "rows", 1)},
        .look = context->look,
        .align = read_align(self, element),
        .text = osd_reader_text(self, element, osd_element_get(element, "text")),
        .source = kind == OSD_FIELD_PICTURE ? osd_reader_path(self, element, "src")
                                            : osd_reader_word(self, element, "name"),
        .max_colours = osd_reader_int(self, element, "colours", 0),
        .dither = osd_reader_says(self, element, "dither", "yes"),
    };
    if (field->look.focus_colour == NULL || field->item == NULL)
        field->look.focus_colour = field->look.colour;
    gboolean whole = kind == OSD_FIELD_LABEL || field->source != NULL;
    if (kind == OSD_FIELD_VALUE || kind == OSD_FIELD_BAR) {
        field->setting = read_shown_setting(self, element, context->item);
        whole = field->setting != NULL;
    }
    if (!whole) {
        field->kind = OSD_FIELD_LABEL;
        field->text = (OsdText){.literal = "?"};
        field->rect.rows = 1;
    }
    g_ptr_array_add(context->screen->fields, field);
}

static const OsdNamed *read_action(OsdReader *self, const OsdElement *element) {
    const char *id = osd_reader_word(self, element, "action");
    const OsdNamed *known = id != NULL ? osd_reader_find(self, "action", id) : NULL;
    if (id == NULL || known != NULL)
        return known;
    OsdNamed *action = OSD_READER_NEW(self, OsdNamed);
    return osd_reader_declare(self, self->project->actions, "action", OSD_PROJECT_MAX_OF_A_KIND,
                              action, element, id)
               ? action
               : NULL;
}

static void read_children(OsdReader *self, const OsdElement *parent, const Context *context);

static void read_item(OsdReader *self, const OsdElement *element, Context *context) {
    const OsdProject *project = self->project;
    GPtrArray *items = context->screen->items;
    if (items->len == OSD_PROJECT_MAX_OF_A_KIND) {
        osd_reader_error(self, element->parent, "too many: the limit for a screen's items is %d",
                         OSD_PROJECT_MAX_OF_A_KIND);
        return;
    }
    OsdItem *item = OSD_READER_NEW(self, OsdItem);
    *item = (OsdItem){
        .element = element,
        .index = items->len,
        .setting =
            (const OsdSetting *)resolve(self, project->settings, "setting", element, "setting"),
        .opens = (const OsdScreen *)resolve(self, project->screens, "screen", element, "opens"),
        .action = read_action(self, element),
    };
    g_ptr_array_add(items, item);
    context->item = item;
    read_children(self, element, context);
}

static void read_children(OsdReader *self, const OsdElement *parent, const Context *context) {
    static const char *const field_names[] = {
        [OSD_FIELD_LABEL] = "label", [OSD_FIELD_VALUE] = "value",     [OSD_FIELD_BAR] = "bar",
        [OSD_FIELD_ICON] = "icon",   [OSD_FIELD_PICTURE] = "picture",
    };
    OSD_EACH (const OsdElement, element, parent->children) {
        Context own = inherit(self, element, context);
        if (osd_element_is(element, "window") && context->item == NULL)
            read_window(self, element, &own);
        if (osd_element_is(element, "item") && context->item == NULL)
            read_item(self, element, &own);
        for (guint kind = 0; kind < G_N_ELEMENTS(field_names); kind++) {
            if (osd_element_is(element, field_names[kind]))
                read_field(self, element, (OsdFieldKind)kind, &own);
        }
    }
}

static OsdScreen *declare_screen(OsdReader *self, const OsdElement *element) {
    OsdScreen *screen = OSD_READER_NEW(self, OsdScreen);
    *screen = (OsdScreen){
        .cols = osd_reader_int(self, element, "cols", G_MAXUINT8),
        .rows = osd_reader_int(self, element, "rows", G_MAXUINT8),
        .x = osd_reader_int(self, element, "x", -1),
        .y = osd_reader_int(self, element, "y", -1),
        .timeout_s = osd_reader_int(self, element, "timeout", 0),
        .opened_by_firmware = osd_reader_says(self, element, "opened-by", "firmware"),
        .windows = osd_reader_array(self),
        .items = osd_reader_array(self),
        .fields = osd_reader_array(self),
    };
    screen->dress = osd_read_screen_dress(self, element, screen->rows);
    osd_reader_declare(self, self->project->screens, "screen", OSD_PROJECT_MAX_OF_A_KIND,
                       &screen->named, element, osd_reader_word(self, element, "id"));
    return screen;
}

void osd_read_screens(OsdReader *self) {
    OsdProject *project = self->project;
    const OsdElement *root = project->document->root;
    g_autoptr(GPtrArray) written = g_ptr_array_new(); /* With those whose id was refused. */
    OSD_EACH (const OsdElement, element, root->children) {
        if (osd_element_is(element, "screen"))
            g_ptr_array_add(written, declare_screen(self, element));
    }
    OSD_EACH (OsdScreen, screen, written) {
        const Context defaults = {
            .screen = screen, .look = {.font = project->fonts->pdata[0], .colour = &default_ink}};
        const Context context = inherit(self, screen->named.element, &defaults);
        read_children(self, screen->named.element, &context);
    }
    project->start = (const OsdScreen *)resolve(self, project->screens, "screen", root, "start");
    if (project->start == NULL && project->screens->len > 0)
        project->start = project->screens->pdata[0];
    if (osd_element_child(root, "screen") == NULL)
        osd_reader_error(self, root, "the project has no <screen>");
}
