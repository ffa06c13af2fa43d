#include "layout/osd-measure.h"

#include "layout/osd-wrap.h"

static void note_misfit(const OsdEdition *self, const OsdPhrase *phrase, guint cells, guint room) {
    if (phrase->string == NULL)
        return;
    const OsdMisfit misfit = {phrase->string->named.id, phrase->language->named.id, cells, room};
    g_ptr_array_add(self->misfits, g_memdup2(&misfit, sizeof misfit));
}

static void report_rows(const OsdEdition *self, const OsdPhrase *whole, const GArray *lines) {
    const OsdField *field = whole->field;
    g_autofree char *name = osd_phrase_describe(whole);
    osd_job_error(self->job, field->element,
                  "%s is too long: it needs %u rows of %u cells, and has %u", name, lines->len,
                  field->rect.cols, field->lines);
    const OsdPhrase *last = &g_array_index(lines, OsdPhrase, lines->len - 1);
    note_misfit(self, whole,
                (lines->len - 1) * field->rect.cols + osd_lettering_measure(self->lettering, last),
                field->lines * field->rect.cols);
}

GArray *osd_edition_phrases(const OsdEdition *self, const OsdField *field,
                            const OsdLanguage *language) {
    GArray *phrases = osd_field_phrases(self->job, field, language);
    if (field->lines == 0)
        return phrases;
    OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, 0);
    g_autoptr(GArray) lines = osd_wrap(self->job, self->lettering, phrase, field->rect.cols);
    if (field->line == 0 && lines->len > field->lines)
        report_rows(self, phrase, lines);
    phrase->text =
        field->line < lines->len ? g_array_index(lines, OsdPhrase, field->line).text : "";
    if (*phrase->text == '\0')
        phrase->kind = OSD_PHRASE_LETTERS;
    return phrases;
}

static guint measure_number(const OsdEdition *self, const OsdField *field, guint room) {
    const guint cells = osd_number_width(field);
    if (cells > room)
        osd_job_error(self->job, field->element,
                      "<value> of '%s' is too long at %d: it needs %u cells, and has %u",
                      field->setting->named.id, osd_number_widest(field), cells, room);
    return cells;
}

static guint measure_texts(const OsdEdition *self, const OsdField *field, guint room) {
    guint widest = 0;
    OSD_EACH (const OsdLanguage, language, self->languages) {
        g_autoptr(GArray) phrases = osd_edition_phrases(self, field, language);
        for (guint i = 0; i < phrases->len; i++) {
            const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
            const guint cells =
                osd_lettering_measure(self->lettering, phrase) * MAX(field->repeats, 1);
            widest = MAX(widest, cells);
            if (cells <= room)
                continue;
            g_autofree char *name = osd_phrase_describe(phrase);
            osd_job_error(self->job, field->element,
                          "%s is too long: it needs %u cells, and has %u", name, cells, room);
            note_misfit(self, phrase, cells, room);
        }
    }
    return widest;
}

static guint measure_field(const OsdEdition *self, const OsdField *field) {
    if (field->kind == OSD_FIELD_ROM_GLYPH)
        return field->repeats;
    /* A free cell is as wide as it is, and the grid says what it runs into. */
    const guint room = field->repeats != 0 && field->rect.cols == 0
                           ? G_MAXUINT8
                           : osd_field_room(self->screen, field);
    const guint cells =
        (osd_field_is_number(field) ? measure_number : measure_texts)(self, field, room);
    return field->rect.cols != 0 ? room : CLAMP(cells, 1, room);
}

/* The digits keep their places, and the two are aligned as one. */
static void measure_with_unit(const OsdEdition *self, const OsdField *unit, OsdFieldPlace *places) {
    const OsdField *number = unit->unit_of;
    const guint room = osd_field_room(self->screen, number);
    const guint digits = MIN(measure_number(self, number, room), room);
    const guint tail = MIN(measure_texts(self, unit, room - digits), room - digits);
    const guint spare = number->rect.cols != 0 ? room - digits - tail : 0;
    const OsdCellRect block = {number->rect.col + osd_align_indent(number->align, spare),
                               number->rect.row, digits + tail, 1};
    places[0] = (OsdFieldPlace){{block.col, block.row, digits, 1}, block, OSD_ALIGN_RIGHT};
    places[1] = (OsdFieldPlace){{block.col + digits, block.row, tail, 1}, block, OSD_ALIGN_LEFT};
}

/* Over all that its item has in its rows. */
static void measure_plate(const OsdScreen *screen, guint index, OsdFieldPlace *places) {
    const OsdField *plate = screen->fields->pdata[index];
    OsdCellRect *rect = &places[index].rect;
    guint first = osd_element_get(plate->element, "col") != NULL ? rect->col : G_MAXUINT;
    guint end = 0;
    for (guint i = index + 1; i < screen->fields->len; i++) {
        const OsdCellRect own = places[i].rect;
        if (((const OsdField *)screen->fields->pdata[i])->item == plate->item && own.cols > 0 &&
            own.row - rect->row < rect->rows) {
            first = MIN(first, own.col);
            end = MAX(end, own.col + own.cols);
        }
    }
    if (first < end)
        *rect = (OsdCellRect){first, rect->row, end - first, rect->rows};
}

OsdFieldPlace *osd_measure_fields(const OsdEdition *self) {
    const GPtrArray *fields = self->screen->fields;
    OsdFieldPlace *places = g_new(OsdFieldPlace, fields->len);
    for (guint i = 0; i < fields->len; i++) {
        const OsdField *field = fields->pdata[i];
        places[i] = (OsdFieldPlace){field->rect, field->block, field->align};
        if (field->unit_of != NULL)
            measure_with_unit(self, field, &places[i - 1]);
        else if (field->kind != OSD_FIELD_PLATE && !field->format.has_unit)
            places[i].rect.cols = measure_field(self, field);
    }
    for (guint i = 0; i < fields->len; i++) {
        if (((const OsdField *)fields->pdata[i])->kind == OSD_FIELD_PLATE &&
            places[i].rect.cols == 0)
            measure_plate(self->screen, i, places);
    }
    return places;
}
