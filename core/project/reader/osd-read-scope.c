#include "project/reader/osd-read-scope.h"

static const OsdColour default_ink = {.named.id = "white", .rgb = 0xffffff};
static const OsdColour unknown_colour = {.named.id = "unknown", .rgb = 0xff00ff};

const OsdColour *osd_read_colour(OsdReader *self, const OsdElement *element, const char *attribute,
                                 const OsdColour *inherited) {
    if (osd_reader_get(self, element, attribute) == NULL)
        return inherited;
    const OsdNamed *colour =
        osd_reader_follow(self, self->project->colours, "colour", element, attribute);
    return colour != NULL ? (const OsdColour *)colour : &unknown_colour;
}

static void read_states(OsdReader *self, const OsdElement *style, OsdScope *scope) {
    static const char *const names[OSD_STYLE_STATES] = {[OSD_STATE_FOCUSED] = "focused",
                                                        [OSD_STATE_ADJUSTING] = "adjusting",
                                                        [OSD_STATE_DISABLED] = "disabled",
                                                        [OSD_STATE_SELECTED] = "selected"};
    for (guint state = OSD_STATE_FOCUSED; state < OSD_STYLE_STATES; state++) {
        const OsdElement *element = osd_element_child(style, names[state]);
        OsdStateLook *look = &scope->states[state];
        if (element != NULL)
            *look = (OsdStateLook){osd_read_colour(self, element, "colour", NULL),
                                   osd_read_colour(self, element, "paper", NULL),
                                   osd_reader_word(self, element, "marker"), element};
    }
}

static void read_look(OsdReader *self, const OsdElement *element, OsdScope *scope, guint depth) {
    const OsdNamed *style = osd_reader_follow(self, self->styles, "style", element, "style");
    if (style != NULL && depth > MIN(self->styles->len, OSD_DOCUMENT_MAX_DEPTH))
        osd_reader_error(self, style->element,
                         "the style '%s' is based on itself, or on more than %d others", style->id,
                         OSD_DOCUMENT_MAX_DEPTH);
    else if (style != NULL)
        read_look(self, style->element, scope, depth + 1);
    const OsdNamed *font = osd_reader_follow(self, self->project->fonts, "font", element, "font");
    scope->font = font != NULL ? (const OsdFontSource *)font : scope->font;
    scope->typeset = osd_reader_typeset(self, element, scope->typeset);
    scope->pen.colour = osd_read_colour(self, element, "colour", scope->pen.colour);
    scope->pen.paper = osd_read_colour(self, element, "paper", scope->pen.paper);
    scope->pen.dress = osd_read_cell_dress(self, element, scope->pen.dress);
    if (depth > 0)
        read_states(self, element, scope);
    OsdStateLook *focused = &scope->states[OSD_STATE_FOCUSED];
    focused->colour = osd_read_colour(self, element, "focus-colour", focused->colour);
}

void osd_scope_read_content(OsdReader *self, const OsdElement *element, OsdScope *scope) {
    if (osd_reader_get(self, element, "setting") != NULL) {
        scope->names_setting = TRUE;
        scope->setting = (const OsdSetting *)osd_reader_follow(self, self->project->settings,
                                                               "setting", element, "setting");
        scope->option = NULL;
    }
    const char *option = osd_reader_word(self, element, "option");
    if (option != NULL && scope->setting != NULL)
        scope->option = osd_reader_option(self, element, scope->setting, option);
    else if (option != NULL && !scope->names_setting)
        osd_reader_error(self, element, "<%s> has an option, but no setting", element->name);
    if (option != NULL && scope->option != NULL) {
        scope->has_text = TRUE;
        scope->text = scope->option->text;
        scope->icon = scope->option->icon != NULL ? scope->option->icon : scope->icon;
    }
    const char *text = osd_reader_get(self, element, "text");
    if (text != NULL) {
        scope->has_text = TRUE;
        scope->text = osd_reader_text(self, element, text);
    }
    if (osd_reader_word(self, element, "icon") != NULL)
        scope->icon = osd_reader_word(self, element, "icon");
    if (osd_reader_word(self, element, "adjust") != NULL)
        scope->adjusts = osd_reader_says(self, element, "adjust", "enter");
}

static void narrow(OsdReader *self, const OsdElement *element, OsdScope *scope, OsdTest test) {
    scope->shown = osd_reader_both(self, element, scope->shown, osd_reader_test(self, test));
}

void osd_scope_need_focus(OsdReader *self, const OsdElement *element, OsdScope *scope) {
    if (!scope->always_focused)
        narrow(self, element, scope, osd_focus_test(scope->item, FALSE));
    scope->always_focused = TRUE;
}

static void read_moment(OsdReader *self, const OsdElement *element, OsdScope *scope) {
    if (osd_reader_word(self, element, "when") == NULL)
        return;
    OsdTest test = {.low = 1, .high = 1};
    if (osd_reader_says(self, element, "when", "more-above")) {
        test.subject = OSD_SUBJECT_MORE_ABOVE;
    } else if (osd_reader_says(self, element, "when", "more-below")) {
        test.subject = OSD_SUBJECT_MORE_BELOW;
    } else if (scope->item == NULL) {
        osd_reader_error(self, element, "<%s>: when=\"%s\" needs an <item> around it",
                         element->name, osd_reader_word(self, element, "when"));
        return;
    } else if (osd_reader_says(self, element, "when", "unfocused")) {
        test = osd_focus_test(scope->item, TRUE);
        scope->never_focused = TRUE;
    } else {
        osd_scope_need_focus(self, element, scope);
        if (osd_reader_says(self, element, "when", "focused"))
            return;
        test.subject = OSD_SUBJECT_ADJUSTING;
    }
    narrow(self, element, scope, test);
}

OsdScope osd_scope_enter(OsdReader *self, const OsdElement *element, const OsdScope *outer) {
    OsdScope scope = *outer;
    scope.outer = outer;
    scope.col = outer->origin_col +
                osd_reader_int(self, element, "col", (int)(outer->col - outer->origin_col));
    scope.row = outer->origin_row +
                osd_reader_int(self, element, "row", (int)(outer->row - outer->origin_row));
    read_look(self, element, &scope, 0);
    osd_scope_read_content(self, element, &scope);
    scope.shown = osd_reader_both(self, element, scope.shown,
                                  osd_reader_condition(self, element, "shown-if"));
    scope.enabled = osd_reader_both(self, element, scope.enabled,
                                    osd_reader_condition(self, element, "enabled-if"));
    read_moment(self, element, &scope);
    return scope;
}

OsdScope osd_scope_of_screen(OsdReader *self, OsdScreenReading *reading,
                             const OsdElement *element) {
    OsdScope scope = {.reading = reading,
                      .end_col = reading->screen->cols,
                      .font = self->project->fonts->pdata[0],
                      .pen.colour = &default_ink};
    read_look(self, element, &scope, 0);
    osd_scope_read_content(self, element, &scope);
    return scope;
}

static OsdPen dress_up(OsdReader *self, OsdPen pen, const OsdStateLook *look) {
    pen.colour = look->colour != NULL ? look->colour : pen.colour;
    pen.paper = look->paper != NULL ? look->paper : pen.paper;
    if (look->element != NULL)
        pen.dress = osd_read_cell_dress(self, look->element, pen.dress);
    return pen;
}

static void choose_pens(OsdReader *self, const OsdScope *scope, OsdPen pens[OSD_STATES]) {
    const OsdItem *item = scope->item;
    const OsdStateLook *selected = &scope->states[OSD_STATE_SELECTED];
    const gboolean is_tab = item->index < scope->reading->tab_count;
    const gboolean is_open_tab = is_tab && item->index == scope->reading->own_tab;
    OsdPen focused = dress_up(self, scope->pen, &scope->states[OSD_STATE_FOCUSED]);
    OsdPen normal = scope->pen;
    if (is_open_tab)
        normal = selected->element != NULL ? dress_up(self, normal, selected) : focused;
    if (scope->always_focused)
        normal = focused;
    else if (scope->never_focused || (is_tab && !is_open_tab))
        focused = normal;
    pens[OSD_STATE_NORMAL] = pens[OSD_STATE_DISABLED] = normal;
    pens[OSD_STATE_FOCUSED] = pens[OSD_STATE_ADJUSTING] = focused;
    if (item->adjusts && !scope->never_focused)
        pens[OSD_STATE_ADJUSTING] = dress_up(self, focused, &scope->states[OSD_STATE_ADJUSTING]);
    if (item->enabled != NULL && !scope->always_focused)
        pens[OSD_STATE_DISABLED] = dress_up(self, scope->pen, &scope->states[OSD_STATE_DISABLED]);
}

OsdLook osd_scope_look(OsdReader *self, const OsdScope *scope) {
    OsdLook look = {.font = scope->font, .typeset = scope->typeset};
    for (guint state = 0; state < OSD_STATES; state++)
        look.pens[state] = scope->pen;
    if (scope->item != NULL)
        choose_pens(self, scope, look.pens);
    look.colour = look.pens[OSD_STATE_NORMAL].colour;
    look.focus_colour = look.pens[OSD_STATE_FOCUSED].colour;
    look.dress = look.pens[OSD_STATE_NORMAL].dress;
    return look;
}
