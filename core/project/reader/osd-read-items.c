/* An item or a tab: what it does, its highlight bar, its markers and its help. */
#include "project/reader/osd-read-scope.h"

static const OsdColour black = {.named.id = "black"};

/* An item goes with whatever it needs that the variant lacks. */
gboolean osd_reader_has_item(OsdReader *self, const OsdElement *element, const OsdScope *outer) {
    if (!self->project->varies)
        return TRUE;
    const char *setting = osd_reader_word(self, element, "setting");
    const OsdNamed *choice = setting != NULL ? osd_reader_find(self, "setting", setting)
                                             : (const OsdNamed *)outer->setting;
    g_autofree char *kind = choice != NULL ? osd_kind_in("option", choice) : NULL;
    return osd_reader_has(self, element) && !osd_reader_left_out(self, "setting", setting) &&
           !osd_reader_left_out(self, "screen", osd_reader_word(self, element, "opens")) &&
           (kind == NULL ||
            !osd_reader_left_out(self, kind, osd_reader_word(self, element, "option")));
}

static const OsdScreen *read_screen(OsdReader *self, const OsdElement *element, const char *name) {
    return (const OsdScreen *)osd_reader_follow(self, self->project->screens, "screen", element,
                                                name);
}

/* The choice that enter makes comes before all else. */
static void read_commands(OsdReader *self, OsdItem *item, const OsdScope *scope) {
    const OsdElement *element = item->element;
    const OsdSetting *setting = scope->setting;
    GPtrArray *instructions = osd_reader_array(self);
    item->instructions = instructions;
    if (scope->option != NULL) {
        const int option = (int)scope->option->named.index;
        osd_reader_instruct(self, instructions,
                            (OsdInstruction){OSD_DO_SET, &setting->named, option});
        item->can_be_first = TRUE;
        item->first =
            osd_reader_test(self, (OsdTest){.setting = setting, .low = option, .high = option});
    } else if (setting != NULL && !setting->is_reading) {
        item->setting = setting;
        item->adjusts = osd_setting_is_text(setting) ? setting->characters->len > 0
                                                     : scope->adjusts && !setting->is_toggle;
        if (setting->is_toggle)
            osd_reader_instruct(self, instructions,
                                (OsdInstruction){OSD_DO_INCREASE, &setting->named, 0});
    }
    g_ptr_array_extend(instructions, osd_read_instructions(self, element), NULL, NULL);
    item->opens = read_screen(self, element, "opens");
    item->asks = read_screen(self, element, "ask");
    item->action = osd_read_action(self, element);
    if (osd_reader_says(self, element, "first", "yes")) {
        item->can_be_first = TRUE;
        item->first = NULL;
    }
}

static void read_conditions(OsdReader *self, OsdItem *item, const OsdScope *scope) {
    const OsdScreenReading *reading = scope->reading;
    item->shown = scope->shown;
    item->enabled = scope->enabled;
    item->takes_focus = osd_reader_both(self, item->element, item->shown, item->enabled);
    if (item->index >= reading->tab_count)
        item->takes_focus = osd_reader_both(self, item->element, item->takes_focus, reading->open);
    /* A page opens on its tab. */
    item->can_be_first &= reading->tab_count == 0;
}

static void add_plate(OsdReader *self, const OsdScope *scope, OsdCellRect area) {
    OsdField *plate = osd_scope_new_field(self, scope->item->element, scope, OSD_FIELD_PLATE);
    gboolean has_paper = FALSE;
    for (guint state = 0; state < OSD_STATES; state++)
        has_paper |= plate->look.pens[state].paper != NULL;
    plate->rect = area;
    if (has_paper)
        osd_scope_add_field(self, scope, plate);
}

static void add_marker(OsdReader *self, const OsdScope *item_scope, guint state,
                       const OsdCondition *moment) {
    const OsdStateLook *look = &item_scope->states[state];
    if (look->marker == NULL)
        return;
    OsdScope scope = *item_scope;
    if (state == OSD_STATE_FOCUSED || state == OSD_STATE_ADJUSTING)
        osd_scope_need_focus(self, look->element, &scope);
    scope.shown = osd_reader_both(self, look->element, scope.shown, moment);
    scope.use = scope.use != NULL ? scope.use : scope.item->element;
    osd_scope_add_icon(self, look->element, &scope, look->marker);
}

static void add_markers(OsdReader *self, const OsdScope *scope) {
    const OsdItem *item = scope->item;
    OsdTest adjusting = {.subject = OSD_SUBJECT_ADJUSTING};
    const gboolean has_two = item->adjusts && scope->states[OSD_STATE_ADJUSTING].marker != NULL;
    add_marker(self, scope, OSD_STATE_FOCUSED, has_two ? osd_reader_test(self, adjusting) : NULL);
    adjusting.negated = TRUE;
    if (has_two)
        add_marker(self, scope, OSD_STATE_ADJUSTING, osd_reader_test(self, adjusting));
    const OsdCondition *elsewhere = osd_reader_test(self, osd_focus_test(item, TRUE));
    if (item->index < scope->reading->tab_count && item->index == scope->reading->own_tab)
        add_marker(self, scope, OSD_STATE_SELECTED, elsewhere);
    else if (item->enabled != NULL && scope->states[OSD_STATE_DISABLED].marker != NULL)
        add_marker(self, scope, OSD_STATE_DISABLED,
                   osd_reader_both(self, item->element, elsewhere,
                                   osd_reader_not(self, item->element, item->enabled)));
}

static void add_help(OsdReader *self, const OsdScope *item_scope) {
    const OsdScreenReading *reading = item_scope->reading;
    const OsdItem *item = item_scope->item;
    const char *text = osd_reader_get(self, item->element, "help");
    if (text == NULL || (item->index < reading->tab_count && item->index != reading->own_tab))
        return;
    if (reading->help == NULL) {
        osd_reader_warn(self, item->element, "<%s> has a help text, but its screen has no <help>",
                        item->element->name);
        return;
    }
    OsdScope scope = *reading->help;
    scope.shown = osd_reader_test(self, osd_focus_test(item, FALSE));
    OsdField *label = osd_scope_new_field(self, reading->help_element, &scope, OSD_FIELD_LABEL);
    label->text = osd_reader_text(self, item->element, text);
    label->rect.cols = osd_reader_int(self, label->element, "cols", 1);
    label->align = osd_reader_align(self, label->element);
    osd_scope_add_label(self, &scope, label, osd_reader_int(self, label->element, "rows", 1));
}

/* What an item with no part and no fields of its own shows. */
static void add_plain_content(OsdReader *self, const OsdScope *scope, OsdCellRect area) {
    const OsdElement *element = scope->item->element;
    const gboolean is_tab = osd_element_is(element, "tab");
    OsdScope inner = *scope;
    inner.col += !is_tab && scope->states[OSD_STATE_FOCUSED].marker != NULL;
    if (scope->option != NULL) {
        OsdField *mark = osd_scope_new_field(self, element, &inner, OSD_FIELD_MARK);
        mark->setting = scope->setting;
        mark->marked_option = scope->option->named.index;
        mark->source = "radio-on";
        mark->unmarked = "radio-off";
        osd_scope_add_field(self, &inner, mark);
        inner.col += 2;
    }
    const gboolean shows_icon = scope->icon != NULL && (is_tab || !scope->has_text);
    if (!shows_icon && !scope->has_text)
        return;
    OsdField *field =
        osd_scope_new_field(self, element, &inner, shows_icon ? OSD_FIELD_ICON : OSD_FIELD_LABEL);
    field->source = scope->icon;
    field->text = shows_icon ? field->text : scope->text;
    if (is_tab || shows_icon) {
        field->rect.cols = MAX(area.cols, inner.col - area.col) - (inner.col - area.col);
        field->rect.row += (area.rows - 1) / 2;
        field->align = OSD_ALIGN_CENTRE;
    }
    osd_scope_add_field(self, &inner, field);
}

static void read_content(OsdReader *self, const OsdScope *scope, const char *part,
                         OsdCellRect area) {
    const OsdElement *element = scope->item->element;
    const GPtrArray *fields = scope->reading->screen->fields;
    const guint first = fields->len;
    osd_read_part(self, element, part, scope);
    if (osd_element_is(element, "item"))
        osd_read_children(self, element, scope);
    gboolean shows = part != NULL;
    for (guint i = first; i < fields->len; i++)
        shows |= !osd_element_is(((const OsdField *)fields->pdata[i])->element->parent, "detail");
    if (!shows)
        add_plain_content(self, scope, area);
}

static OsdScope enter_item(OsdReader *self, const OsdElement *element, const OsdScope *outer,
                           const OsdItemPlace *place) {
    OsdScope scope =
        osd_element_is(element, "list") ? *outer : osd_scope_enter(self, element, outer);
    if (place == NULL)
        return scope;
    scope.col = place->rect.col;
    scope.row = place->rect.row;
    scope.end_col = place->rect.col + place->rect.cols;
    scope.scrolls = place->scrolls;
    osd_scope_make_origin(&scope);
    if (place->option != NULL) {
        scope.option = place->option;
        scope.has_text = TRUE;
        scope.text = place->option->text;
        scope.icon = place->option->icon;
    }
    return scope;
}

OsdItem *osd_read_item(OsdReader *self, const OsdElement *element, const OsdScope *outer,
                       const OsdItemPlace *place) {
    OsdScreen *screen = outer->reading->screen;
    if (screen->items->len == OSD_PROJECT_MAX_OF_A_KIND) {
        osd_reader_error(self, screen->named.element,
                         "too many: the limit for a screen's items is %d",
                         OSD_PROJECT_MAX_OF_A_KIND);
        return NULL;
    }
    OsdScope scope = enter_item(self, element, outer, place);
    OsdItem *item = scope.item = OSD_READER_NEW(self, OsdItem);
    item->element = element;
    item->index = screen->items->len;
    g_ptr_array_add(screen->items, item);
    read_commands(self, item, &scope);
    read_conditions(self, item, &scope);
    if (scope.scrolls)
        scope.shown = NULL;
    const OsdCellRect area =
        place != NULL
            ? place->rect
            : (OsdCellRect){scope.col, scope.row, osd_reader_int(self, element, "cols", 0),
                            osd_reader_int(self, element, "rows", 1)};
    if (area.cols != 0)
        scope.end_col = area.col + area.cols;
    const char *part = osd_reader_word(self, element, "part");
    add_plate(self, &scope, area);
    add_markers(self, &scope);
    read_content(self, &scope, part == NULL && place != NULL ? place->part : part, area);
    add_help(self, &scope);
    return item;
}

static const OsdColour *colour_behind(const OsdScreen *screen, const OsdField *field) {
    const OsdColour *colour = &black;
    OSD_EACH (const OsdWindow, window, screen->windows) {
        if (field->rect.col - window->rect.col < window->rect.cols &&
            field->rect.row - window->rect.row < window->rect.rows)
            colour = window->fill;
    }
    return colour;
}

static gboolean follows_adjusting(const OsdCondition *condition) {
    for (guint i = 0; condition != NULL && i < condition->count; i++) {
        if (condition->tests[i].subject == OSD_SUBJECT_ADJUSTING)
            return TRUE;
    }
    return FALSE;
}

static gboolean shows_state(const OsdScreen *screen, const OsdItem *item, guint state,
                            guint other) {
    OSD_EACH (const OsdField, field, screen->fields) {
        const gboolean is_marker = state == OSD_STATE_DISABLED
                                       ? osd_element_is(field->element, "disabled")
                                       : follows_adjusting(field->shown);
        if (field->item == item &&
            (is_marker || !osd_pen_equal(&field->look.pens[state], &field->look.pens[other])))
            return TRUE;
    }
    return FALSE;
}

/* Returns whether there was such a field that could be inverted. */
static gboolean invert_while_adjusting(OsdScreen *screen, const OsdItem *item, OsdFieldKind kind) {
    gboolean found = FALSE;
    OSD_EACH (OsdField, field, screen->fields) {
        const OsdPen *focused = &field->look.pens[OSD_STATE_FOCUSED];
        OsdPen *adjusting = &field->look.pens[OSD_STATE_ADJUSTING];
        if (field->item != item || (field->unit_of != NULL ? OSD_FIELD_VALUE : field->kind) != kind)
            continue;
        found = TRUE;
        /* A blank character shows only its paper. */
        if (adjusting->paper != focused->paper)
            continue;
        adjusting->paper = adjusting->colour;
        adjusting->colour = focused->paper != NULL ? focused->paper : colour_behind(screen, field);
    }
    return found;
}

void osd_finish_items(OsdReader *self, OsdScreen *screen) {
    OSD_EACH (const OsdItem, item, screen->items) {
        if (item->adjusts && (osd_setting_is_text(item->setting) ||
                              !shows_state(screen, item, OSD_STATE_ADJUSTING, OSD_STATE_FOCUSED))) {
            if (!invert_while_adjusting(screen, item, OSD_FIELD_VALUE) &&
                !invert_while_adjusting(screen, item, OSD_FIELD_LABEL))
                invert_while_adjusting(screen, item, OSD_FIELD_ICON);
        }
        if (item->enabled != NULL && item->page == NULL &&
            !shows_state(screen, item, OSD_STATE_DISABLED, OSD_STATE_NORMAL))
            osd_reader_warn(self, item->element,
                            "<%s> looks the same when it is disabled: give its style a <disabled>",
                            item->element->name);
    }
}
