#include "compile/osd-tables.h"

#include "compile/osd-alphabet.h"
#include "compile/osd-navigation.h"
#include "compile/osd-setting-table.h"
#include "compile/osd-spans.h"
#include "osd.h"
#include "osd_format.h"

typedef struct {
    OsdJob *job;
    const OsdAllocation *allocation;
    const OsdRamPlan *ram;
    OsdTables *tables;
    OsdTableWriter *writer;
    guint language_count;
    GPtrArray *alphabets;
    /* By language, a GByteArray of places: of each text by its number, and of each screen. */
    GPtrArray *text_places, *screen_places;
    GHashTable *text_numbers; /* By the places that a content has in all languages. */
} Builder;

/* What the spans of a screen say of a content, in every language alike. */
typedef struct {
    guint text_number;
    guint8 shares;
} Reference;

static const OsdContent *content_of(const OsdSheet *sheet, guint index) {
    return index < sheet->contents->len ? sheet->contents->pdata[index] : NULL;
}

static Reference write_content(Builder *self, OsdSheet *const *sheets, guint index) {
    Reference reference = {0};
    guint count = 0;
    for (guint language = 0; language < self->language_count; language++) {
        const OsdContent *content = content_of(sheets[language], index);
        count = content != NULL ? content->texts->len : count;
        reference.shares |= content != NULL ? content->span_flags & OSD_SPAN_SHARES : 0;
    }
    g_autoptr(GByteArray) places = g_byte_array_new();
    for (guint i = 0; i < self->language_count * count; i++) {
        const OsdContent *content = content_of(sheets[i / count], index);
        osd_record_word(places, content == NULL
                                    ? 0
                                    : osd_alphabet_write_text(self->alphabets->pdata[i / count],
                                                              self->writer,
                                                              content->texts->pdata[i % count]));
    }
    g_autoptr(GBytes) key = g_bytes_new(places->data, places->len);
    gpointer number = NULL;
    if (count > 0 && !g_hash_table_lookup_extended(self->text_numbers, key, NULL, &number)) {
        number = GUINT_TO_POINTER(((GByteArray *)self->text_places->pdata[0])->len / 2);
        g_hash_table_insert(self->text_numbers, g_steal_pointer(&key), number);
        for (guint language = 0; language < self->language_count; language++)
            g_byte_array_append(self->text_places->pdata[language],
                                places->data + language * count * 2, count * 2);
    }
    reference.text_number = GPOINTER_TO_UINT(number);
    return reference;
}

static guint index_or_none(const OsdNamed *named) {
    return named != NULL ? named->index : OSD_NONE;
}

static void record_span(Builder *self, GByteArray *record, const OsdSpan *span,
                        const OsdSheet *sheet, const Reference *references) {
    const OsdField *field = span->field;
    const guint8 own = field == NULL ? 0
                                     : content_of(sheet, span->content)->span_flags |
                                           references[span->content].shares;
    g_byte_array_append(
        record, OSD_BYTES(span->flags | own, span->row, span->col, span->count, span->attribute));
    if (field == NULL)
        return;
    const gboolean has_focus = field->item != NULL && span->focused != span->attribute;
    g_byte_array_append(record, OSD_BYTES(span->focused, has_focus ? field->item->index : OSD_NONE,
                                          index_or_none((const OsdNamed *)field->setting)));
    osd_record_word(record, references[span->content].text_number);
    if (span->flags & OSD_SPAN_PART)
        g_byte_array_append(record, OSD_BYTES(span->width, span->skip));
    self->tables->uses_numbers |= (span->flags & OSD_SPAN_KIND) == OSD_SPAN_NUMBER;
    self->tables->uses_bars |= (span->flags & OSD_SPAN_KIND) == OSD_SPAN_BAR;
}

static guint write_bytes(Builder *self, GBytes *bytes) {
    g_autoptr(GByteArray) record = g_bytes_unref_to_array(g_bytes_ref(bytes));
    return osd_table_writer_add(self->writer, OSD_PART_SCREENS, record);
}

/* One with too many openers is an error, and the preview could not find its way back from it. */
static guint screen_to_open(const Builder *self, const OsdItem *item) {
    if (item->opens == NULL ||
        1U << self->ram->openers[item->opens->named.index].width > OSD_MAX_OPENERS)
        return OSD_NONE;
    return item->opens->named.index;
}

static guint write_sheet(Builder *self, const OsdSheet *sheet, const Reference *references) {
    const OsdScene *scene = sheet->scene;
    const OsdScreen *screen = scene->grid->screen;
    g_autoptr(GByteArray) spans = g_byte_array_new();
    for (guint i = 0; i < scene->spans->len; i++)
        record_span(self, spans, &g_array_index(scene->spans, OsdSpan, i), sheet, references);
    osd_record_byte(spans, OSD_SPAN_END);

    g_autoptr(GByteArray) record = g_byte_array_new();
    osd_record_word(record, screen->timeout_s);
    osd_record_word(record, write_bytes(self, scene->setup));
    osd_record_word(record, write_bytes(self, scene->show));
    osd_record_word(record, write_bytes(self, scene->close));
    osd_record_word(record, write_bytes(self, scene->driver_bytes));
    osd_record_word(record, osd_table_writer_add(self->writer, OSD_PART_SCREENS, spans));
    osd_record_byte(record, screen->items->len);
    OSD_EACH (const OsdItem, item, screen->items)
        g_byte_array_append(record,
                            OSD_BYTES(index_or_none((const OsdNamed *)item->setting),
                                      screen_to_open(self, item), index_or_none(item->action)));
    return osd_table_writer_add(self->writer, OSD_PART_SCREENS, record);
}

/* `sheets` are the screen's, by language. */
static void write_screen(Builder *self, OsdSheet *const *sheets) {
    guint count = 0;
    for (guint language = 0; language < self->language_count; language++)
        count = MAX(count, sheets[language]->contents->len);
    g_autofree Reference *references = g_new0(Reference, count + 1);
    for (guint i = 0; i < count; i++)
        references[i] = write_content(self, sheets, i);
    for (guint language = 0; language < self->language_count; language++)
        osd_record_word(self->screen_places->pdata[language],
                        write_sheet(self, sheets[language], references));
}

static guint write_languages(Builder *self) {
    g_autoptr(GByteArray) records = g_byte_array_new();
    for (guint i = 0; i < self->language_count; i++) {
        const OsdAlphabet *alphabet = self->alphabets->pdata[i];
        osd_record_word(records, osd_table_writer_add(self->writer, OSD_PART_SCREENS,
                                                      self->screen_places->pdata[i]));
        osd_record_word(records, osd_table_writer_add(self->writer, OSD_PART_TEXTS,
                                                      self->text_places->pdata[i]));
        osd_record_word(records, alphabet->place);
        osd_record_byte(records, self->allocation->pinned_slots[i]);
        osd_record_byte(records, osd_alphabet_is_wide(alphabet));
        self->tables->uses_wide_letters |= osd_alphabet_is_wide(alphabet);
    }
    return osd_table_writer_add(self->writer, OSD_PART_TEXTS, records);
}

static void write_header(Builder *self, GBytes *start_script) {
    const OsdCompilerClass *compiler = self->job->chip->compiler;
    const OsdFontRam *ram = self->allocation->uses_ram ? compiler->font_ram : NULL;
    const guint languages = write_languages(self);
    const guint start = write_bytes(self, start_script);
    guint8 *head = self->writer->bytes->data;
    head[OSD_HEAD_START_SCREEN] = index_or_none((const OsdNamed *)self->job->project->start);
    head[OSD_HEAD_SCREEN_COUNT] = self->allocation->sheets->len / self->language_count;
    head[OSD_HEAD_LANGUAGE_COUNT] = self->language_count;
    head[OSD_HEAD_FIXED_SLOTS] = self->allocation->fixed_slots;
    head[OSD_HEAD_FIRST_SLOT] = ram != NULL ? ram->first_code & 0xff : 0;
    head[OSD_HEAD_GLYPH_BYTES] = ram != NULL ? ram->glyph_bytes : 0;
    head[OSD_HEAD_CLEARS] = osd_job_clears(self->job);
    head[OSD_HEAD_LETTER_SHIFT] = ram != NULL ? 2 : 1;
    head[OSD_HEAD_RUN_CELLS] = compiler->driver->run_cells;
    osd_put_word(head + OSD_HEAD_LANGUAGES, languages);
    osd_put_word(head + OSD_HEAD_START_SCRIPT, start);
}

static void write_ways(OsdTableWriter *writer, OsdJob *job, const OsdRamPlan *ram) {
    g_autoptr(GByteArray) records = g_byte_array_new();
    OSD_EACH (const OsdScreen, screen, job->project->screens) {
        g_autoptr(GArray) openers = osd_find_openers(job->project, screen);
        if (openers->len > OSD_MAX_OPENERS)
            osd_job_error(job, screen->named.element,
                          "%u items open the screen '%s'; the most is %d", openers->len,
                          screen->named.id, OSD_MAX_OPENERS);
        g_autoptr(GByteArray) list = g_byte_array_new();
        g_byte_array_append(list, (const guint8 *)openers->data, openers->len * sizeof(OsdOpener));
        osd_record_bits(records, ram->openers[screen->named.index]);
        osd_record_word(records, osd_table_writer_add(writer, OSD_PART_SCREENS, list));
    }
    const guint place = osd_table_writer_add(writer, OSD_PART_SCREENS, records);
    osd_put_word(writer->bytes->data + OSD_HEAD_WAYS, place);
}

static GPtrArray *new_byte_arrays(guint count) {
    GPtrArray *arrays = g_ptr_array_new_with_free_func((GDestroyNotify)g_byte_array_unref);
    while (arrays->len < count)
        g_ptr_array_add(arrays, g_byte_array_new());
    return arrays;
}

OsdTables osd_tables_write(OsdJob *job, const OsdAllocation *allocation, const OsdRamPlan *ram,
                           GBytes *start_script) {
    const guint languages = job->project->languages->len;
    g_autoptr(OsdTableWriter) writer = osd_table_writer_new();
    OsdTables tables = {0};
    osd_write_settings(writer, job, ram);
    write_ways(writer, job, ram);
    g_autoptr(GPtrArray) alphabets = osd_write_alphabets(writer, job, allocation);
    g_autoptr(GPtrArray) text_places = new_byte_arrays(languages);
    g_autoptr(GPtrArray) screen_places = new_byte_arrays(languages);
    g_autoptr(GHashTable) text_numbers =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    Builder builder = {job,       allocation, ram,         &tables,       writer,
                       languages, alphabets,  text_places, screen_places, text_numbers};
    for (guint first = 0; first < allocation->sheets->len; first += languages)
        write_screen(&builder, (OsdSheet **)allocation->sheets->pdata + first);
    write_header(&builder, start_script);
    tables.bytes = g_bytes_new(writer->bytes->data, writer->bytes->len);
    memcpy(tables.part_bytes, writer->part_bytes, sizeof tables.part_bytes);
    return tables;
}
