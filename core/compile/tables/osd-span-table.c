#include "compile/tables/osd-span-table.h"

#include "compile/osd-uses.h"
#include "compile/tables/osd-menu-table.h"

enum { MAX_LOOKS = 256, NO_MARK = G_MAXUINT };

typedef struct {
    OsdTableWriter *writer;
    GByteArray *spans, *looks;
    guint open_case, open_item; /* Where the marks begin whose length is not known yet. */
} Recorder;

static guint find_look(GByteArray *looks, const guint8 attributes[OSD_STATES]) {
    guint look = 0;
    while (look * OSD_STATES < looks->len &&
           memcmp(looks->data + look * OSD_STATES, attributes, OSD_STATES) != 0)
        look++;
    if (look * OSD_STATES == looks->len)
        g_byte_array_append(looks, attributes, OSD_STATES);
    return look;
}

static void put_word(guint8 *bytes, guint value) {
    bytes[0] = value & 0xff;
    bytes[1] = value >> 8 & 0xff;
}

static void record_mark(Recorder *self, const OsdSpan *mark) {
    const gboolean is_of_list = mark->flags == OSD_MARK_ITEM || mark->flags == OSD_MARK_LIST_END;
    const gboolean is_end = mark->flags == OSD_MARK_DONE || mark->flags == OSD_MARK_LIST_END;
    guint *open = is_of_list ? &self->open_item : &self->open_case;
    if (*open != NO_MARK)
        put_word(self->spans->data + *open + OSD_MARK_AT_LENGTH, self->spans->len - *open);
    *open = is_end ? NO_MARK : self->spans->len;
    osd_record_byte(self->spans, mark->flags);
    if (is_end)
        return;
    osd_record_word(self->spans, osd_write_condition(self->writer, mark->condition));
    osd_record_word(self->spans, 0);
}

static void record_span(Recorder *self, const OsdSpan *span, const OsdSheet *sheet,
                        const OsdTextReference *references) {
    const OsdField *field = span->field;
    guint8 flags = span->flags;
    if (field != NULL)
        flags |= ((const OsdContent *)sheet->contents->pdata[span->content])->span_flags |
                 references[span->content].shares;
    g_byte_array_append(self->spans, OSD_BYTES(flags, span->row, span->col, span->count,
                                               find_look(self->looks, span->attributes),
                                               span->item ? span->item->index : OSD_NO_ITEM));
    if (field == NULL)
        return;
    osd_record_name(self->spans, (const OsdNamed *)field->setting);
    osd_record_word(self->spans, references[span->content].text_number);
    if (flags & OSD_SPAN_LONG) {
        g_byte_array_append(self->spans, OSD_BYTES(span->width, span->skip, span->format));
        self->writer->uses |= OSD_USE(LONG_SPANS);
    }
}

void osd_record_spans(OsdTableWriter *writer, OsdJob *job, GByteArray *record,
                      const OsdSheet *sheet, const OsdTextReference *references) {
    const OsdScene *scene = sheet->scene;
    g_autoptr(GByteArray) spans = g_byte_array_new();
    g_autoptr(GByteArray) looks = g_byte_array_new();
    Recorder recorder = {writer, spans, looks, NO_MARK, NO_MARK};
    for (guint i = 0; i < scene->spans->len; i++) {
        const OsdSpan *span = &g_array_index(scene->spans, OsdSpan, i);
        if (osd_span_is_mark(span))
            record_mark(&recorder, span);
        else
            record_span(&recorder, span, sheet, references);
    }
    osd_record_byte(spans, OSD_SPAN_END);
    if (looks->len > MAX_LOOKS * OSD_STATES)
        osd_job_error(job, scene->grid->screen->named.element,
                      "the screen '%s' has %u different looks, and can have %d",
                      scene->grid->screen->named.id, looks->len / OSD_STATES, MAX_LOOKS);
    osd_record_word(record, osd_table_writer_add(writer, OSD_PART_SCREENS, spans));
    osd_record_word(record, osd_table_writer_add(writer, OSD_PART_SCREENS, looks));
}
