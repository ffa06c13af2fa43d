/* Labels, values, bars, icons, marks, pictures and free cells. */
#include "project/osd-own-glyph.h"
#include "project/reader/osd-read-scope.h"

OsdField *osd_scope_new_field(OsdReader *self, const OsdElement *element, const OsdScope *scope,
                              OsdFieldKind kind) {
    OsdField *field = OSD_READER_NEW(self, OsdField);
    *field = (OsdField){.element = element,
                        .kind = kind,
                        .item = scope->item,
                        .rect = {scope->col, scope->row, 0, 1},
                        .look = osd_scope_look(self, scope),
                        .text.literal = "",
                        .use = scope->use,
                        .shown = scope->shown,
                        .scrolls = scope->scrolls,
                        .end_col = scope->end_col};
    return field;
}

static void make_picture(OsdField *field, const OsdOwnGlyph *glyph) {
    const guint cols = field->rect.cols != 0 ? MIN(field->rect.cols, glyph->cols) : glyph->cols;
    field->kind = OSD_FIELD_PICTURE;
    field->rect.col += osd_align_indent(field->align, MAX(field->rect.cols, cols) - cols);
    field->rect.cols = cols;
    field->rect.rows = glyph->rows;
}

void osd_scope_add_field(OsdReader *self, const OsdScope *scope, OsdField *field) {
    GPtrArray *fields = scope->reading->screen->fields;
    self->visits++;
    g_ptr_array_add(fields, field);
    g_autoptr(OsdOwnGlyph) glyph =
        field->kind == OSD_FIELD_ICON ? osd_own_glyph_find(field->look.font, field->source) : NULL;
    if (glyph == NULL)
        return;
    if (osd_own_dots_have_colours(glyph->picture) && !osd_own_glyph_is_colour_icon(glyph)) {
        make_picture(field, glyph);
        return;
    }
    for (guint row = 1; row < glyph->rows; row++) {
        OsdField *below = OSD_READER_COPY(self, field);
        below->rect.row += row;
        below->source = osd_reader_keep(self, osd_own_glyph_row_name(field->source, row));
        g_ptr_array_add(fields, below);
    }
}

void osd_scope_add_label(OsdReader *self, const OsdScope *scope, OsdField *label, guint rows) {
    if (rows > 1 && label->rect.cols == 0)
        label->rect.cols = MAX(scope->end_col, label->rect.col + 1) - label->rect.col;
    label->lines = rows > 1 ? rows : 0;
    osd_scope_add_field(self, scope, label);
    for (guint line = 1; line < rows; line++) {
        OsdField *below = OSD_READER_COPY(self, label);
        below->line = line;
        below->rect.row += line;
        osd_scope_add_field(self, scope, below);
    }
}

void osd_scope_add_icon(OsdReader *self, const OsdElement *element, const OsdScope *scope,
                        const char *name) {
    OsdField *field = osd_scope_new_field(self, element, scope, OSD_FIELD_ICON);
    field->source = name;
    osd_scope_add_field(self, scope, field);
}

/* Each of these adds the field and any that go with it, or returns FALSE. */
typedef gboolean (*ReadField)(OsdReader *self, const OsdScope *scope, OsdField *field);

static gboolean read_label(OsdReader *self, const OsdScope *scope, OsdField *field) {
    if (!scope->has_text) {
        osd_reader_error(self, field->element,
                         "<label> needs the attribute 'text', or an <item> that has it");
        return FALSE;
    }
    field->text = scope->text;
    osd_scope_add_label(self, scope, field, osd_reader_int(self, field->element, "rows", 1));
    return TRUE;
}

static gboolean take_setting(OsdReader *self, const OsdScope *scope, OsdField *field) {
    if (!scope->names_setting)
        osd_reader_error(self, field->element,
                         "<%s> has no setting to show: give it or its <item> one",
                         field->element->name);
    field->setting = scope->setting;
    return field->setting != NULL;
}

static void add_characters(OsdReader *self, const OsdScope *scope, const OsdField *field) {
    const GPtrArray *characters = field->setting->characters;
    const guint room = field->rect.cols != 0 ? field->rect.cols : characters->len;
    if (room < characters->len)
        osd_reader_error(self, field->element,
                         "<value> of '%s' is too long: it needs %u cells, and has %u",
                         field->setting->named.id, characters->len, room);
    const guint count = MIN(room, characters->len);
    const guint first = field->rect.col + osd_align_indent(field->align, room - count);
    for (guint i = 0; i < count; i++) {
        OsdField *cell = OSD_READER_COPY(self, field);
        cell->setting = characters->pdata[i];
        cell->rect = (OsdCellRect){first + i, field->rect.row, 1, 1};
        cell->block = (OsdCellRect){first, field->rect.row, count, 1};
        cell->align = OSD_ALIGN_LEFT;
        cell->look.typeset = (OsdTypesetRule){.element = field->element};
        osd_scope_add_field(self, scope, cell);
    }
}

static gboolean read_value(OsdReader *self, const OsdScope *scope, OsdField *field) {
    if (!take_setting(self, scope, field))
        return FALSE;
    if (osd_setting_is_text(field->setting)) {
        add_characters(self, scope, field);
        return TRUE;
    }
    osd_scope_add_field(self, scope, field);
    if (field->setting->options != NULL)
        return TRUE;
    OsdNumberFormat *format = &field->format;
    *format = osd_read_number_format(self, field->element, field->setting->format);
    format->digits = MAX(format->digits, format->decimals + 1);
    if (format->has_unit) {
        OsdField *unit = osd_scope_new_field(self, field->element, scope, OSD_FIELD_LABEL);
        unit->text = format->unit;
        unit->unit_of = field;
        osd_scope_add_field(self, scope, unit);
    }
    return TRUE;
}

/* Zero lies between two cells, so that each side is a plain bar. */
static void split_bar(OsdReader *self, const OsdScope *scope, OsdField *field) {
    const OsdSetting *setting = field->setting;
    const int range = setting->max - setting->min;
    const int cols = (int)field->rect.cols;
    const int below = setting->max == 0 ? cols : (-setting->min * cols + range / 2) / range;
    OsdField *above = OSD_READER_COPY(self, field);
    field->bar_part = OSD_BAR_BELOW_ZERO;
    field->align = OSD_ALIGN_RIGHT;
    field->rect.cols = setting->max == 0 ? cols : CLAMP(below, 1, cols - 1);
    osd_scope_add_field(self, scope, field);
    above->bar_part = OSD_BAR_ABOVE_ZERO;
    above->rect.col += field->rect.cols;
    above->rect.cols -= field->rect.cols;
    if (above->rect.cols > 0)
        osd_scope_add_field(self, scope, above);
}

static gboolean read_bar(OsdReader *self, const OsdScope *scope, OsdField *field) {
    if (!take_setting(self, scope, field))
        return FALSE;
    const OsdSetting *setting = field->setting;
    field->rect.cols = MAX(field->rect.cols, 1);
    if (osd_setting_is_text(setting)) {
        osd_reader_error(self, field->element, "<bar> cannot show the text '%s'",
                         setting->named.id);
        return FALSE;
    }
    if (!osd_reader_says(self, field->element, "from", "zero") || setting->min == 0) {
        osd_scope_add_field(self, scope, field);
    } else if (setting->min > 0 || setting->max < 0 || field->rect.cols < 2) {
        osd_reader_error(self, field->element,
                         "<bar from=\"zero\"> needs two cells, and a range with zero in it; '%s' "
                         "goes from %d to %d",
                         setting->named.id, setting->min, setting->max);
        return FALSE;
    } else {
        split_bar(self, scope, field);
    }
    return TRUE;
}

static gboolean read_icon(OsdReader *self, const OsdScope *scope, OsdField *field) {
    const gboolean is_named = osd_reader_get(self, field->element, "name") != NULL;
    field->source = is_named ? osd_reader_word(self, field->element, "name") : scope->icon;
    /* A part serves items with and without an icon. */
    if (!is_named && field->source == NULL && scope->part != NULL)
        return TRUE;
    if (field->source == NULL)
        osd_reader_error(self, field->element,
                         "<icon> needs the attribute 'name', or an <item> that has an icon");
    else
        osd_scope_add_field(self, scope, field);
    return field->source != NULL;
}

static const char *read_mark_icon(OsdReader *self, const OsdField *field, const char *attribute,
                                  const char *usual) {
    const char *name = osd_reader_word(self, field->element, attribute);
    return name == NULL ? usual : g_str_equal(name, "none") ? NULL : name;
}

static gboolean read_mark(OsdReader *self, const OsdScope *scope, OsdField *field) {
    if (!take_setting(self, scope, field))
        return FALSE;
    const gboolean is_radio = scope->option != NULL;
    if (!is_radio && !field->setting->is_toggle) {
        osd_reader_error(self, field->element, "<mark> needs a toggle, or an option of '%s'",
                         field->setting->named.id);
        return FALSE;
    }
    field->marked_option = is_radio ? scope->option->named.index : 1;
    field->source = read_mark_icon(self, field, "on", is_radio ? "radio-on" : "checkbox-on");
    field->unmarked = read_mark_icon(self, field, "off", is_radio ? "radio-off" : "checkbox-off");
    osd_scope_add_field(self, scope, field);
    return TRUE;
}

static gboolean read_picture(OsdReader *self, const OsdScope *scope, OsdField *field) {
    const OsdElement *element = field->element;
    field->rect.cols = MAX(field->rect.cols, 1);
    field->rect.rows = osd_reader_int(self, element, "rows", 1);
    field->source = osd_reader_path(self, element, "src");
    field->max_colours = osd_reader_int(self, element, "colours", 0);
    field->dither = osd_reader_says(self, element, "dither", "yes");
    if (field->source != NULL)
        osd_scope_add_field(self, scope, field);
    return field->source != NULL;
}

static gboolean read_cell(OsdReader *self, const OsdScope *scope, OsdField *field) {
    const OsdElement *element = field->element;
    const char *character = osd_reader_get(self, element, "char");
    const char *code = osd_reader_word(self, element, "code");
    field->source = osd_reader_word(self, element, "name");
    field->repeats = osd_reader_int(self, element, "repeat", 1);
    field->look.typeset = (OsdTypesetRule){.element = element};
    field->text.literal = character != NULL ? osd_reader_line(self, element, character) : " ";
    if ((character != NULL) + (code != NULL) + (field->source != NULL) > 1 ||
        g_utf8_strlen(field->text.literal, -1) != 1) {
        osd_reader_error(self, element, "<cell> takes one character, or a name, or a code");
        return FALSE;
    }
    field->rom_code = code != NULL ? g_ascii_strtoull(code, NULL, 16) : 0;
    field->kind = code != NULL            ? OSD_FIELD_ROM_GLYPH
                  : field->source != NULL ? OSD_FIELD_ICON
                                          : OSD_FIELD_LABEL;
    osd_scope_add_field(self, scope, field);
    /* A glyph of several colours has become a picture, which shows once. */
    for (guint i = 1; field->kind == OSD_FIELD_PICTURE && i < field->repeats; i++) {
        OsdField *next = OSD_READER_COPY(self, field);
        next->rect.col += i * field->rect.cols;
        osd_scope_add_field(self, scope, next);
    }
    return TRUE;
}

gboolean osd_read_field(OsdReader *self, const OsdElement *element, const OsdScope *scope) {
    static const struct {
        const char *name;
        OsdFieldKind kind;
        ReadField read;
    } readers[] = {
        {"label", OSD_FIELD_LABEL, read_label}, {"value", OSD_FIELD_VALUE, read_value},
        {"bar", OSD_FIELD_BAR, read_bar},       {"icon", OSD_FIELD_ICON, read_icon},
        {"mark", OSD_FIELD_MARK, read_mark},    {"picture", OSD_FIELD_PICTURE, read_picture},
        {"cell", OSD_FIELD_LABEL, read_cell},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(readers); i++) {
        if (!osd_element_is(element, readers[i].name))
            continue;
        OsdField *field = osd_scope_new_field(self, element, scope, readers[i].kind);
        field->rect.cols = osd_reader_int(self, element, "cols", 0);
        field->align = osd_reader_align(self, element);
        if (!readers[i].read(self, scope, field)) {
            /* A stand-in keeps it on the screen, where an editor can select it. */
            field->kind = OSD_FIELD_LABEL;
            field->setting = NULL;
            field->text = (OsdText){.literal = "?"};
            field->rect.rows = 1;
            osd_scope_add_field(self, scope, field);
        }
        return TRUE;
    }
    return FALSE;
}
