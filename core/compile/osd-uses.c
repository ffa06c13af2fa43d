#include "compile/osd-uses.h"

#include "layout/osd-phrase.h"

/* tests/firmware/test-budgets.c prints what SDCC makes of each part. Several parts deepen the
 * stack, but no path leads through all of them. */
enum { MOST_EXTRA_STACK_BYTES = 24, BASE_CODE_BYTES = 4600, BASE_RAM_BYTES = 105 };

static const struct {
    const char *name;
    OsdUses needs;
    guint code_bytes, ram_bytes, stack_bytes;
} parts[OSD_USE_COUNT] = {
    [OSD_USE_FONT_RAM] = {"FONT_RAM", 0, 700, 0, 0},
    [OSD_USE_TURNING_SLOTS] = {"TURNING_SLOTS", OSD_USE(FONT_RAM), 50, 0, 0},
    [OSD_USE_TRIPLE_GLYPHS] = {"TRIPLE_GLYPHS", OSD_USE(FONT_RAM), 100, 1, 0},
    [OSD_USE_ALPHABETS] = {"ALPHABETS", 0, 80, 2, 0},
    [OSD_USE_WIDE_VALUES] = {"WIDE_VALUES", 0, 650, 3, 2},
    [OSD_USE_LONG_SPANS] = {"LONG_SPANS", 0, 80, 0, 0},
    [OSD_USE_SHARED_SLOTS] = {"SHARED_SLOTS", OSD_USE(TURNING_SLOTS), 220, 1, 0},
    [OSD_USE_WIDE_LETTERS] = {"WIDE_LETTERS", 0, 160, 2, 0},
    [OSD_USE_NUMBERS] = {"NUMBERS", 0, 150, 0, 0},
    [OSD_USE_BARS] = {"BARS", 0, 250, 0, 0},
    [OSD_USE_FORMATS] = {"FORMATS", OSD_USE(LONG_SPANS), 300, 0, 0},
    [OSD_USE_LOOK] = {"LOOK", OSD_USE(MORE), 900, 1, 3},
    [OSD_USE_REVEALS] = {"REVEALS", OSD_USE(MORE), 80, 0, 0},
    [OSD_USE_WANDER] = {"WANDER", OSD_USE(LOOK) | OSD_USE(POPUPS), 300, 3, 0},
    [OSD_USE_MORE] = {"MORE", 0, 100, 2, 4},
    [OSD_USE_CONDITIONS] = {"CONDITIONS", 0, 700, 5, 0},
    [OSD_USE_RULES] = {"RULES", OSD_USE(CONDITIONS) | OSD_USE(MORE), 750, 1, 1},
    [OSD_USE_NEIGHBOURS] = {"NEIGHBOURS", OSD_USE(RULES), 100, 0, 0},
    [OSD_USE_LISTS] = {"LISTS", OSD_USE(RULES), 700, 7, 0},
    [OSD_USE_TABS] = {"TABS", OSD_USE(NEIGHBOURS), 500, 2, 3},
    [OSD_USE_ADJUSTING] = {"ADJUSTING", OSD_USE(RULES), 280, 2, 0},
    [OSD_USE_DIGITS] = {"DIGITS", OSD_USE(OWN_KEYS), 500, 4, 0},
    [OSD_USE_COMMANDS] = {"COMMANDS", OSD_USE(CONDITIONS), 250, 2, 4},
    [OSD_USE_BINDINGS] = {"BINDINGS", OSD_USE(COMMANDS) | OSD_USE(MORE), 400, 2, 4},
    [OSD_USE_OWN_KEYS] = {"OWN_KEYS", 0, 150, 7, 0},
    [OSD_USE_MANY_PINS] = {"MANY_PINS", OSD_USE(OWN_KEYS), 350, 12, 0},
    [OSD_USE_GESTURES] = {"GESTURES", OSD_USE(OWN_KEYS), 350, 6, 0},
    [OSD_USE_ENCODER] = {"ENCODER", OSD_USE(OWN_KEYS), 180, 3, 0},
    [OSD_USE_POPUPS] = {"POPUPS", OSD_USE(CONDITIONS) | OSD_USE(MORE), 600, 2, 3},
    [OSD_USE_BUSY_SCREENS] = {"BUSY_SCREENS", OSD_USE(MORE), 100, 0, 0},
    [OSD_USE_LINKS] = {"LINKS", 0, 750, 0, 9},
    [OSD_USE_TEXTS] = {"TEXTS", OSD_USE(LINKS), 200, 0, 0},
    [OSD_USE_THEMES] = {"THEMES", 0, 120, 1, 0},
    [OSD_USE_TIMEOUT_SETTING] = {"TIMEOUT_SETTING", OSD_USE(MORE), 50, 0, 0},
};

static const struct {
    const char *name;
    OsdUses users;
} files[] = {
    {"osd_adjust.c", OSD_USE(ADJUSTING) | OSD_USE(DIGITS)},
    {"osd_command.c", OSD_USE(COMMANDS)},
    {"osd_condition.c", OSD_USE(CONDITIONS)},
    {"osd_focus.c", OSD_USE(RULES)},
    {"osd_glyph.c", OSD_USE(FONT_RAM)},
    {"osd_links.c", OSD_USE(LINKS)},
    {"osd_list.c", OSD_USE(LISTS)},
    {"osd_look.c", OSD_USE(LOOK)},
    {"osd_mark.c", OSD_USE(CONDITIONS)},
    {"osd_popup.c", OSD_USE(POPUPS)},
    {"osd_scale.c", OSD_USE(LOOK)},
    {"osd_text.c", OSD_USE(TEXTS)},
};

static OsdUses when(gboolean holds, OsdUses uses) {
    return holds ? uses : 0;
}

gboolean osd_screen_has_rules(const OsdScreen *screen) {
    OSD_EACH (const OsdItem, item, screen->items) {
        if (item->takes_focus != NULL || item->can_be_first || item->adjusts ||
            item->asks != NULL || item->instructions->len > 0)
            return TRUE;
    }
    return screen->has_neighbours || screen->list.element != NULL;
}

guint8 osd_field_format(const OsdField *field) {
    const OsdNumberFormat *format = &field->format;
    if (!osd_field_is_number(field))
        return field->bar_part;
    return (format->digits > 1 ? format->digits : 0) | (format->plus ? OSD_FORMAT_PLUS : 0) |
           format->decimals << OSD_FORMAT_DECIMALS_SHIFT;
}

static OsdUses uses_of_bindings(const GPtrArray *bindings) {
    OsdUses uses = when(bindings->len > 0, OSD_USE(BINDINGS));
    OSD_EACH (const OsdKeyBinding, binding, bindings)
        uses |= when(binding->then == OSD_MEANS_NEXT || binding->then == OSD_MEANS_PREVIOUS,
                     OSD_USE(RULES));
    return uses;
}

static OsdUses uses_of_screen(const OsdScreen *screen) {
    OsdUses uses =
        uses_of_bindings(screen->bindings) | when(osd_screen_has_rules(screen), OSD_USE(RULES)) |
        when(screen->has_neighbours, OSD_USE(NEIGHBOURS)) |
        when(screen->list.element != NULL, OSD_USE(LISTS)) | when(screen->has_tabs, OSD_USE(TABS)) |
        when(screen->is_popup, OSD_USE(POPUPS)) | when(screen->is_busy, OSD_USE(BUSY_SCREENS)) |
        when(screen->wander_ms != 0, OSD_USE(WANDER)) |
        when(screen->timed_by_setting, OSD_USE(TIMEOUT_SETTING));
    OSD_EACH (const OsdItem, item, screen->items)
        uses |= when(item->adjusts, OSD_USE(ADJUSTING)) |
                when(item->instructions->len > 0, OSD_USE(COMMANDS));
    OSD_EACH (const OsdField, field, screen->fields)
        uses |= when(field->shown != NULL, OSD_USE(CONDITIONS)) |
                when(osd_field_is_number(field), OSD_USE(NUMBERS)) |
                when(field->kind == OSD_FIELD_BAR, OSD_USE(BARS)) |
                when(osd_field_format(field) != 0, OSD_USE(FORMATS));
    return uses;
}

static OsdUses uses_of_key(const OsdKey *key) {
    return when(key->named.index >= OSD_BOARD_KEYS, OSD_USE(OWN_KEYS)) |
           when(key->named.index >= CHAR_BIT && key->pin.present, OSD_USE(MANY_PINS)) |
           when(key->pressed != 0, OSD_USE(GESTURES)) |
           when(key->meaning == OSD_MEANS_NEXT || key->meaning == OSD_MEANS_PREVIOUS,
                OSD_USE(RULES)) |
           when(key->meaning >= OSD_MEANS_DIGIT && key->meaning < OSD_MEANS_USUAL, OSD_USE(DIGITS));
}

OsdUses osd_project_uses(const OsdProject *project) {
    const guint editions = osd_project_theme_count(project) * project->languages->len;
    OsdUses uses = uses_of_bindings(project->bindings) |
                   when(project->encoder.element != NULL, OSD_USE(ENCODER)) |
                   when(project->roles[OSD_ROLE_THEME] != NULL, OSD_USE(THEMES));
    OSD_EACH (const OsdKey, key, project->keys)
        uses |= uses_of_key(key);
    OSD_EACH (const OsdSetting, setting, project->settings)
        uses |= when(osd_setting_is_text(setting), OSD_USE(TEXTS)) |
                when(setting->per || setting->min_from || setting->max_from, OSD_USE(LINKS));
    OSD_EACH (const OsdSetting, value, project->values)
        uses |= when(value->min < 0 || value->max > G_MAXUINT8, OSD_USE(WIDE_VALUES));
    OSD_EACH (const OsdScreen, screen, project->screens) {
        for (guint i = 0; i < editions; i++) {
            if (i == 0 || screen->editions[i] != screen->editions[i - 1])
                uses |= uses_of_screen(screen->editions[i]);
        }
    }
    return osd_uses_complete(uses);
}

OsdUses osd_uses_complete(OsdUses uses) {
    for (OsdUses before = 0; uses != before;) {
        before = uses;
        for (guint use = 0; use < OSD_USE_COUNT; use++)
            uses |= when(uses >> use & 1, parts[use].needs);
    }
    return uses;
}

const char *osd_use_name(OsdUse use) {
    return parts[use].name;
}

gboolean osd_uses_need_file(OsdUses uses, const char *name) {
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        if (g_str_equal(files[i].name, name))
            return (uses & files[i].users) != 0;
    }
    return TRUE;
}

guint osd_uses_code_bytes(OsdUses uses) {
    guint bytes = BASE_CODE_BYTES;
    for (guint use = 0; use < OSD_USE_COUNT; use++)
        bytes += when(uses >> use & 1, parts[use].code_bytes);
    return bytes;
}

guint osd_uses_ram_bytes(OsdUses uses) {
    guint bytes = BASE_RAM_BYTES;
    guint stack_bytes = 0;
    for (guint use = 0; use < OSD_USE_COUNT; use++) {
        bytes += when(uses >> use & 1, parts[use].ram_bytes);
        stack_bytes += when(uses >> use & 1, parts[use].stack_bytes);
    }
    return bytes + MIN(stack_bytes, (guint)MOST_EXTRA_STACK_BYTES);
}
