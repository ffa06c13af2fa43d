/* A <text> setting: a choice of its letters for each character. */
#include "project/reader/osd-reader.h"

enum { LAST_CHARACTER = 0xfffd };

static int find_letter(const GPtrArray *letters, gunichar character) {
    OSD_EACH (const OsdOption, letter, letters) {
        if (letter->character == character)
            return (int)letter->named.index;
    }
    return -1;
}

static void add_letter(OsdReader *self, const OsdElement *element, GPtrArray *letters,
                       gunichar character) {
    if (find_letter(letters, character) >= 0)
        return;
    if (character > LAST_CHARACTER || letters->len == OSD_PROJECT_MAX_OF_A_KIND) {
        osd_reader_error(self, element, "<text> can have %d letters, and none beyond U+%X",
                         OSD_PROJECT_MAX_OF_A_KIND, LAST_CHARACTER);
        return;
    }
    const char *text = osd_reader_keep(self, g_ucs4_to_utf8(&character, 1, NULL, NULL, NULL));
    OsdOption *letter = OSD_READER_NEW(self, OsdOption);
    *letter = (OsdOption){
        .named = {element, text, letters->len}, .text.literal = text, .character = character};
    g_ptr_array_add(letters, letter);
}

/* The space is always the first, and those of the default are among them. */
static GPtrArray *read_letters(OsdReader *self, const OsdElement *element, const char *initial) {
    const char *given = osd_reader_get(self, element, "letters");
    g_autofree char *all = g_strconcat(
        " ", given ? osd_reader_line(self, element, given) : "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789",
        initial, NULL);
    GPtrArray *letters = osd_reader_array(self);
    for (const char *next = all; *next != '\0'; next = g_utf8_next_char(next))
        add_letter(self, element, letters, g_utf8_get_char(next));
    return letters;
}

void osd_read_text_setting(OsdReader *self, const OsdElement *element, OsdSetting *setting) {
    const char *given = osd_reader_get(self, element, "default");
    const char *initial = osd_reader_line(self, element, given != NULL ? given : "");
    const int length = osd_reader_int(self, element, "length", 1);
    const int spare = length - (int)g_utf8_strlen(initial, -1);
    if (spare < 0)
        osd_reader_error(self, element,
                         "the text '%s' has a default of %d characters, above its %d",
                         setting->named.id, length - spare, length);
    setting->align = osd_reader_align(self, element);
    setting->characters = osd_reader_array(self);
    OsdSetting model = {.named = setting->named,
                        .step = 1,
                        .options = read_letters(self, element, initial),
                        .wraps = TRUE,
                        .is_reading = setting->is_reading};
    model.max = (int)model.options->len - 1;
    const int indent = (int)osd_align_indent(setting->align, MAX(spare, 0));
    for (int place = 0; place < length; place++) {
        model.initial = 0;
        if (place >= indent && *initial != '\0') {
            model.initial = MAX(find_letter(model.options, g_utf8_get_char(initial)), 0);
            initial = g_utf8_next_char(initial);
        }
        OsdSetting *character =
            osd_reader_add_value(self, &model, g_strdup_printf("%s[%d]", setting->named.id, place));
        if (character != NULL)
            g_ptr_array_add(setting->characters, character);
    }
}
