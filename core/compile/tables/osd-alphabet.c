#include "compile/tables/osd-alphabet.h"

#include "compile/glyphs/osd-slot-demand.h"
#include "compile/osd-uses.h"
#include "osd_format.h"

static gint64 key_of(const OsdLetter *letter) {
    return (gint64)letter->flags << 48 | (gint64)letter->code << 32 | letter->tile->index;
}

static void add_letter(OsdAlphabet *self, const OsdLetter *letter) {
    const gint64 key = key_of(letter);
    if (g_hash_table_contains(self->numbers, &key))
        return;
    g_hash_table_insert(self->numbers, g_memdup2(&key, sizeof key),
                        GUINT_TO_POINTER(self->letters->len));
    g_array_append_vals(self->letters, letter, 1);
}

static void add_letters(OsdAlphabet *self, const GArray *letters) {
    for (guint i = 0; i < letters->len; i++)
        add_letter(self, &g_array_index(letters, OsdLetter, i));
}

static void clear_alphabet(gpointer data) {
    OsdAlphabet *self = data;
    g_array_unref(self->letters);
    g_hash_table_unref(self->numbers);
}

static void release_alphabet(gpointer data) {
    g_rc_box_release_full(data, clear_alphabet);
}

static OsdAlphabet *gather(const OsdAllocation *allocation, guint language, guint language_count) {
    OsdAlphabet *self = g_rc_box_new0(OsdAlphabet);
    self->letters = g_array_new(FALSE, FALSE, sizeof(OsdLetter));
    self->numbers = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    add_letter(self, &allocation->blank);
    for (guint i = language; i < allocation->sheets->len; i += language_count) {
        const OsdSheet *sheet = allocation->sheets->pdata[i];
        OSD_EACH (const OsdContent, content, sheet->contents) {
            OSD_EACH (const GArray, text, content->texts)
                add_letters(self, text);
        }
    }
    return self;
}

static gboolean has_room_for(const OsdAlphabet *self, const OsdAlphabet *other) {
    guint count = self->letters->len;
    for (guint i = 0; i < other->letters->len; i++) {
        const gint64 key = key_of(&g_array_index(other->letters, OsdLetter, i));
        count += !g_hash_table_contains(self->numbers, &key);
    }
    return count <= G_MAXUINT8 + 1;
}

static guint write_glyph(OsdTableWriter *writer, const OsdFontRam *ram, const OsdTile *tile) {
    const guint planes = osd_tile_slots(tile);
    const guint size = planes * ram->glyph_bytes;
    g_autoptr(GByteArray) record = g_byte_array_new_take(g_malloc0(size), size);
    g_autofree guint8 *dots = g_malloc(tile->dot_count);
    for (guint plane = 0; plane < planes; plane++) {
        for (gsize i = 0; i < tile->dot_count; i++)
            dots[i] = tile->dots[i] >> (planes - 1 - plane) & 1;
        ram->pack(dots, record->data + plane * ram->glyph_bytes);
    }
    return osd_table_writer_add(writer, OSD_PART_GLYPHS, record);
}

static void write_alphabet(OsdAlphabet *self, OsdTableWriter *writer, const OsdFontRam *ram) {
    g_autoptr(GByteArray) record = g_byte_array_new();
    for (guint i = 0; i < self->letters->len; i++) {
        const OsdLetter *letter = &g_array_index(self->letters, OsdLetter, i);
        osd_record_byte(record, letter->code);
        osd_record_byte(record, letter->code >> 8 | letter->flags);
        writer->uses |= letter->flags & OSD_LETTER_TRIPLE ? OSD_USE(TRIPLE_GLYPHS) : 0;
        if (ram != NULL)
            osd_record_word(record, letter->in_ram ? write_glyph(writer, ram, letter->tile) : 0);
    }
    self->place = osd_table_writer_add(writer, OSD_PART_TEXTS, record);
}

GPtrArray *osd_write_alphabets(OsdTableWriter *writer, const OsdJob *job,
                               const OsdAllocation *allocation) {
    const guint count = job->project->languages->len;
    GPtrArray *alphabets = g_ptr_array_new_with_free_func(release_alphabet);
    for (guint language = 0; language < count; language++) {
        OsdAlphabet *own = gather(allocation, language, count);
        guint host = 0;
        while (host < language && !has_room_for(alphabets->pdata[host], own))
            host++;
        if (host < language) {
            add_letters(alphabets->pdata[host], own->letters);
            release_alphabet(own);
            own = g_rc_box_acquire(alphabets->pdata[host]);
        }
        g_ptr_array_add(alphabets, own);
    }
    OSD_EACH (OsdAlphabet, alphabet, alphabets) {
        if (alphabet->place == 0)
            write_alphabet(alphabet, writer,
                           allocation->uses_ram ? job->chip->compiler->font_ram : NULL);
    }
    return alphabets;
}

guint osd_alphabet_write_text(const OsdAlphabet *self, OsdTableWriter *writer, const GArray *text) {
    g_autoptr(GByteArray) record = g_byte_array_new();
    osd_record_byte(record, text->len);
    for (guint i = 0; i < text->len; i++) {
        const gint64 key = key_of(&g_array_index(text, OsdLetter, i));
        (osd_alphabet_is_wide(self) ? osd_record_word : osd_record_byte)(
            record, GPOINTER_TO_UINT(g_hash_table_lookup(self->numbers, &key)));
    }
    return osd_table_writer_add(writer, OSD_PART_TEXTS, record);
}
