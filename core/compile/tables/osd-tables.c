#include "compile/tables/osd-tables.h"

#include "compile/osd-pace.h"
#include "compile/scene/osd-spans.h"
#include "compile/tables/osd-alphabet.h"
#include "compile/tables/osd-menu-table.h"
#include "compile/tables/osd-setting-table.h"
#include "compile/tables/osd-span-table.h"

typedef struct {
    OsdJob *job;
    const OsdAllocation *allocation;
    const OsdRamPlan *ram;
    OsdTableWriter *writer;
    guint language_count;
    GPtrArray *alphabets;
    /* By language, a GByteArray of places: of each text by its number, and of each screen. */
    GPtrArray *text_places, *screen_places;
    GHashTable *text_numbers; /* By the places that a content has in all languages. */
} Builder;

static const OsdContent *content_of(const OsdSheet *sheet, guint index) {
    return sheet != NULL && index < sheet->contents->len ? sheet->contents->pdata[index] : NULL;
}

static OsdTextReference write_content(Builder *self, OsdSheet *const *sheets, guint index) {
    OsdTextReference reference = {0};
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
    self->writer->uses |= reference.shares ? OSD_USE(SHARED_SLOTS) : 0;
    return reference;
}

static guint write_sheet(Builder *self, const OsdSheet *sheet, const OsdTextReference *references) {
    const OsdScene *scene = sheet->scene;
    g_autoptr(GByteArray) record = g_byte_array_new();
    osd_record_word(record, scene->grid->screen->timeout_s);
    GBytes *const scripts[] = {scene->setup, scene->show, scene->close, scene->driver_bytes};
    for (gsize i = 0; i < G_N_ELEMENTS(scripts); i++)
        osd_record_word(record, osd_write_script(self->writer, scripts[i]));
    osd_record_spans(self->writer, self->job, record, sheet, references);
    osd_record_menu(self->writer, record, scene, self->ram);
    self->writer->uses |=
        (scene->look != NULL ? OSD_USE(LOOK) : 0) | (scene->reveal != NULL ? OSD_USE(REVEALS) : 0);
    return osd_table_writer_add(self->writer, OSD_PART_SCREENS, record);
}

/* `sheets` are by language, and NULL for those with another edition of the screen. */
static void write_edition(Builder *self, OsdSheet *const *sheets) {
    guint count = 0;
    for (guint language = 0; language < self->language_count; language++)
        count = MAX(count, sheets[language] != NULL ? sheets[language]->contents->len : 0);
    g_autofree OsdTextReference *references = g_new0(OsdTextReference, count + 1);
    for (guint i = 0; i < count; i++)
        references[i] = write_content(self, sheets, i);
    for (guint language = 0; language < self->language_count; language++) {
        if (sheets[language] != NULL)
            osd_record_word(self->screen_places->pdata[language],
                            write_sheet(self, sheets[language], references));
    }
}

static void write_screen(Builder *self, OsdSheet *const *sheets) {
    g_autofree OsdSheet **left = g_memdup2(sheets, self->language_count * sizeof *sheets);
    for (guint first = 0; first < self->language_count; first++) {
        if (left[first] == NULL)
            continue;
        const OsdScreen *edition = left[first]->page->grid->screen;
        g_autofree OsdSheet **alike = g_new0(OsdSheet *, self->language_count);
        for (guint language = first; language < self->language_count; language++) {
            if (left[language] != NULL && left[language]->page->grid->screen == edition)
                alike[language] = g_steal_pointer(&left[language]);
        }
        write_edition(self, alike);
    }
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
        self->writer->uses |= osd_alphabet_is_wide(alphabet) ? OSD_USE(WIDE_LETTERS) : 0;
        self->writer->uses |= alphabet != self->alphabets->pdata[0] ? OSD_USE(ALPHABETS) : 0;
        self->writer->head[OSD_HEAD_LETTERS] = alphabet->place;
    }
    return osd_table_writer_add(self->writer, OSD_PART_TEXTS, records);
}

static void write_header(Builder *self, GBytes *start_script) {
    const OsdCompilerClass *compiler = self->job->chip->compiler;
    const OsdFontRam *ram = self->allocation->uses_ram ? compiler->font_ram : NULL;
    const guint languages = write_languages(self);
    const guint start = osd_write_script(self->writer, start_script);
    const OsdPace pace = osd_job_pace(self->job);
    guint16 *head = self->writer->head;
    head[OSD_HEAD_SCREEN_COUNT] =
        self->allocation->sheets->len > 0 ? self->job->project->screens->len : 0;
    head[OSD_HEAD_LANGUAGE_COUNT] = self->language_count;
    head[OSD_HEAD_FIXED_SLOTS] = self->allocation->fixed_slots;
    head[OSD_HEAD_FIRST_SLOT] = ram != NULL ? ram->first_code & 0xff : 0;
    head[OSD_HEAD_GLYPH_BYTES] = ram != NULL ? ram->glyph_bytes : 0;
    head[OSD_HEAD_CLEARS] = osd_job_clears(self->job);
    head[OSD_HEAD_LETTER_BYTES] = OSD_LETTER_AT_GLYPH + (ram != NULL ? 2 : 0);
    head[OSD_HEAD_POLL_BYTES] = pace.poll_bytes;
    head[OSD_HEAD_RUN_CELLS] = pace.run_cells;
    head[OSD_HEAD_GLYPH_PART] = pace.glyph_part;
    head[OSD_HEAD_LANGUAGES] = languages;
    head[OSD_HEAD_START_SCRIPT] = start;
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
    writer->uses = osd_project_uses(job->project) | (allocation->uses_ram ? OSD_USE(FONT_RAM) : 0) |
                   (allocation->uses_ram && allocation->fixed_slots < allocation->slots
                        ? OSD_USE(TURNING_SLOTS)
                        : 0);
    osd_write_settings(writer, job, ram);
    osd_write_menus(writer, job, ram);
    g_autoptr(GPtrArray) alphabets = osd_write_alphabets(writer, job, allocation);
    g_autoptr(GPtrArray) text_places = new_byte_arrays(languages);
    g_autoptr(GPtrArray) screen_places = new_byte_arrays(languages);
    g_autoptr(GHashTable) text_numbers =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    Builder builder = {job,       allocation,  ram,           writer,      languages,
                       alphabets, text_places, screen_places, text_numbers};
    for (guint first = 0; first < allocation->sheets->len; first += languages)
        write_screen(&builder, (OsdSheet **)allocation->sheets->pdata + first);
    write_header(&builder, start_script);
    OsdTables tables = {.uses = osd_uses_complete(writer->uses)};
    memcpy(tables.head, writer->head, sizeof tables.head);
    tables.bytes = g_bytes_new(writer->bytes->data, writer->bytes->len);
    memcpy(tables.part_bytes, writer->part_bytes, sizeof tables.part_bytes);
    return tables;
}
