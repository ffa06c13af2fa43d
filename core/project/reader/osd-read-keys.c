/* The standard keys, the project's own, and its encoder. */
#include "osd.h"
#include "project/reader/osd-reader.h"

enum { LONG_PRESS_MS = 1000 };

static const char *const meanings[] = {"menu", "up",       "down", "left", "right", "enter", "back",
                                       "next", "previous", "0",    "1",    "2",     "3",     "4",
                                       "5",    "6",        "7",    "8",    "9",     "usual"};
G_STATIC_ASSERT(G_N_ELEMENTS(meanings) == OSD_MEANS_USUAL + 1);

guint osd_meaning_of_word(const char *word) {
    for (guint i = 0; word != NULL && i < G_N_ELEMENTS(meanings); i++) {
        if (g_ascii_strcasecmp(word, meanings[i]) == 0)
            return i;
    }
    return OSD_NONE;
}

static void declare_key(OsdReader *self, const OsdElement *element, const char *id, guint meaning) {
    OsdKey *key = OSD_READER_NEW(self, OsdKey);
    key->meaning = meaning;
    key->pin = osd_reader_pin(self, element, "pin");
    key->repeats = osd_reader_word(self, element, "repeats") != NULL
                       ? osd_reader_says(self, element, "repeats", "yes")
                       : (meaning >= OSD_KEY_UP && meaning <= OSD_KEY_RIGHT) ||
                             meaning == OSD_MEANS_NEXT || meaning == OSD_MEANS_PREVIOUS;
    static const char *const reserved[] = {"any", "digit", "wait", "hold", NULL};
    if (id != NULL && element != NULL &&
        (osd_meaning_of_word(id) < OSD_BOARD_KEYS || osd_codes_hold((char *const *)reserved, id)))
        osd_reader_error(self, element, "<key>: the name '%s' has a meaning already", id);
    else if (key->pin.present && self->project->keys->len == OSD_PIN_KEYS)
        osd_reader_error(self, element, "too many: the limit for own keys on pins is %d",
                         OSD_PIN_KEYS - OSD_BOARD_KEYS);
    else
        osd_reader_declare(self, self->project->keys, "key", OSD_BINDING_DIGIT, &key->named,
                           element, id);
}

static void declare_own_keys(OsdReader *self, const GPtrArray *elements, gboolean on_pins) {
    OSD_EACH (const OsdElement, element, elements) {
        if (osd_reader_pin(self, element, "pin").present == on_pins)
            declare_key(self, element, osd_reader_word(self, element, "id"),
                        osd_meaning_of_word(osd_reader_word(self, element, "means")));
    }
}

static void read_gesture(OsdReader *self, OsdKey *key) {
    const OsdElement *element = key->named.element;
    g_auto(GStrv) ids = osd_reader_list(self, element, "press");
    for (char **id = ids; *id != NULL; id++) {
        const OsdKey *part =
            (const OsdKey *)osd_reader_resolve(self, self->project->keys, "key", element, *id);
        if (part != NULL && (part->named.index < OSD_BOARD_KEYS || part->pin.present))
            key->pressed |= 1U << part->named.index;
        else if (part != NULL)
            osd_reader_error(self, element, "<key>: '%s' is on no pin, so it cannot be held", *id);
    }
    key->hold_ms =
        osd_reader_int(self, element, "hold", g_strv_length(ids) == 1 ? LONG_PRESS_MS : 0);
    if (ids[0] != NULL && key->pin.present)
        osd_reader_error(self, element, "<key> can have a pin or `press`, but not both");
    else if (ids[0] == NULL && key->hold_ms != 0)
        osd_reader_error(self, element, "<key>: `hold` needs `press`, to say which keys are held");
}

static void read_encoder(OsdReader *self, const OsdElement *element) {
    OsdProject *project = self->project;
    const OsdNamed *with = osd_reader_follow(self, project->keys, "key", element, "clockwise");
    const OsdNamed *against =
        osd_reader_follow(self, project->keys, "key", element, "anticlockwise");
    if (project->encoder.element != NULL && !osd_reader_is_general(self))
        osd_reader_error(self, element, "the project has an <encoder> already, on line %u",
                         project->encoder.element->line);
    else if (with != NULL && against != NULL)
        project->encoder =
            (OsdEncoder){element, osd_reader_pin(self, element, "a"),
                         osd_reader_pin(self, element, "b"), with->index, against->index};
}

GPtrArray *osd_reader_in_keys(OsdReader *self, const char *name) {
    GPtrArray *found = osd_reader_array(self);
    OSD_EACH (const OsdElement, group, self->project->document->root->children) {
        for (guint i = 0; osd_element_is(group, "keys") && i < group->children->len; i++) {
            const OsdElement *element = group->children->pdata[i];
            if (osd_element_is(element, name) && osd_reader_has(self, element))
                g_ptr_array_add(found, (gpointer)element);
            else if (osd_element_is(element, name))
                osd_reader_leave_out(self, name, osd_element_get(element, "id"));
        }
    }
    return found;
}

void osd_read_keys(OsdReader *self) {
    for (guint key = 0; key < OSD_BOARD_KEYS; key++)
        declare_key(self, NULL, meanings[key], key);
    /* Those on pins first, so that a key's number is its bit for osd_keypad(). */
    const GPtrArray *own = osd_reader_in_keys(self, "key");
    declare_own_keys(self, own, TRUE);
    declare_own_keys(self, own, FALSE);
    OSD_EACH (OsdKey, key, self->project->keys)
        read_gesture(self, key);
    const GPtrArray *encoders = osd_reader_in_keys(self, "encoder");
    OSD_EACH (const OsdElement, element, encoders)
        read_encoder(self, element);
}
