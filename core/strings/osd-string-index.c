#include "strings/osd-string-index.h"

/* Each table gives a GPtrArray of OsdString. */
struct OsdStringIndex {
    GHashTable *by_id; /* As C names, which no two ids share, so that letter case is free. */
    GHashTable *by_source;
};

static GHashTable *new_table(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                 (GDestroyNotify)g_ptr_array_unref);
}

static void add(GHashTable *table, const char *key, OsdString *string) {
    if (!g_hash_table_contains(table, key))
        g_hash_table_insert(table, g_strdup(key), g_ptr_array_new());
    g_ptr_array_add(g_hash_table_lookup(table, key), string);
}

OsdStringIndex *osd_string_index_new(const OsdProject *project) {
    OsdStringIndex *self = g_new(OsdStringIndex, 1);
    *self = (OsdStringIndex){new_table(), new_table()};
    OSD_EACH (OsdString, string, project->strings) {
        g_autofree char *name = osd_id_to_c_name(string->named.id);
        add(self->by_id, name, string);
        if (string->translations[0].text != NULL)
            add(self->by_source, string->translations[0].text, string);
    }
    return self;
}

void osd_string_index_free(OsdStringIndex *self) {
    g_hash_table_unref(self->by_id);
    g_hash_table_unref(self->by_source);
    g_free(self);
}

static const GPtrArray *find_id(const OsdStringIndex *self, const char *id) {
    g_autofree char *name = id != NULL ? osd_id_to_c_name(id) : NULL;
    return name != NULL ? g_hash_table_lookup(self->by_id, name) : NULL;
}

/* Only the id as typed: the English word "Input" is not the id "input" of a string "Source". */
static const GPtrArray *find_exact_id(const OsdStringIndex *self, const char *id) {
    const GPtrArray *found = find_id(self, id);
    return found != NULL && g_str_equal(((const OsdString *)found->pdata[0])->named.id, id) ? found
                                                                                            : NULL;
}

const GPtrArray *osd_string_index_find(const OsdStringIndex *self, const OsdCatalogEntry *entry,
                                       OsdMatch *match) {
    g_autofree char *source = entry->source != NULL ? osd_text_tidy(entry->source) : NULL;
    const GPtrArray *const found[] = {
        [OSD_MATCH_SOURCE_IS_ID] = entry->id == NULL ? find_exact_id(self, source) : NULL,
        [OSD_MATCH_SOURCE] = source != NULL ? g_hash_table_lookup(self->by_source, source) : NULL,
        [OSD_MATCH_ID] = find_id(self, entry->id),
    };
    *match = OSD_MATCH_ID;
    while (*match > OSD_MATCH_NONE && found[*match] == NULL)
        (*match)--;
    return found[*match];
}
