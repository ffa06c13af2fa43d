/* Finds what alone needs the most glyphs: a language, its typesetting, a screen or a field. */
#include "compile/glyphs/osd-allocation.h"

typedef enum { BY_TYPESETTING, BY_LANGUAGE, BY_FIELD, BY_SCREEN, KIND_COUNT } Kind;

/* For each kind, the one user of each tile; a tile that several use is mapped to the table. */
typedef struct {
    GHashTable *users[KIND_COUNT];
} Ledger;

static void note_user(GHashTable *users, const OsdTile *tile, gconstpointer user) {
    gconstpointer known = g_hash_table_lookup(users, tile);
    const gboolean is_alone = user != NULL && (known == NULL || known == user);
    g_hash_table_insert(users, (gpointer)tile, is_alone ? (gpointer)user : users);
}

static void note_wording(Ledger *ledger, const OsdLayout *layout, const OsdSheet *sheet,
                         const OsdField *field, const OsdWording *wording) {
    const OsdLanguage *language = sheet->page->language;
    GHashTable *typeset = layout->typeset_tiles->pdata[language->named.index];
    OSD_EACH (const OsdTile, tile, wording) {
        note_user(ledger->users[BY_TYPESETTING], tile,
                  g_hash_table_contains(typeset, tile) ? language : NULL);
        note_user(ledger->users[BY_LANGUAGE], tile, language);
        note_user(ledger->users[BY_SCREEN], tile, sheet->page->grid->screen);
        /* A border is no element that the advice could name. */
        note_user(ledger->users[BY_FIELD], tile, field != &osd_border_field ? field : NULL);
    }
}

static void note_sheet(Ledger *ledger, const OsdLayout *layout, const OsdSheet *sheet) {
    const OsdScene *scene = sheet->scene;
    if (scene->window_tiles->len > 0)
        note_wording(
            ledger, layout, sheet,
            osd_scene_field_at(scene, scene->picture_window.col, scene->picture_window.row),
            scene->window_tiles);
    for (guint i = 0; i < scene->spans->len; i++) {
        const OsdSpan *span = &g_array_index(scene->spans, OsdSpan, i);
        if (span->field == NULL)
            continue;
        const OsdContent *content = sheet->contents->pdata[span->content];
        OSD_EACH (const OsdWording, wording, content->wordings)
            note_wording(ledger, layout, sheet, span->field, wording);
    }
}

static guint line_of(Kind kind, gconstpointer user) {
    return kind == BY_FIELD ? ((const OsdField *)user)->element->line
                            : ((const OsdNamed *)user)->index;
}

static guint find_greediest(const Ledger *ledger, Kind kind, gconstpointer *greediest) {
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    guint most = 0;
    GHashTableIter iterator;
    gpointer tile = NULL;
    gpointer user = NULL;
    g_hash_table_iter_init(&iterator, ledger->users[kind]);
    while (g_hash_table_iter_next(&iterator, &tile, &user)) {
        if (user == ledger->users[kind] || ((const OsdTile *)tile)->index == 0)
            continue;
        const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, user)) + 1;
        g_hash_table_insert(counts, user, GUINT_TO_POINTER(count));
        if (count > most || (count == most && line_of(kind, user) < line_of(kind, *greediest))) {
            most = count;
            *greediest = user;
        }
    }
    return most;
}

static char *phrase_advice(Kind kind, gconstpointer user, guint count) {
    if (kind == BY_FIELD) {
        const OsdElement *element = ((const OsdField *)user)->element;
        return g_strdup_printf("the <%s> of line %u alone needs %u", element->name, element->line,
                               count);
    }
    const char *id = ((const OsdNamed *)user)->id;
    if (kind == BY_TYPESETTING)
        return g_strdup_printf("typesetting in %s alone needs %u", id, count);
    return g_strdup_printf(kind == BY_LANGUAGE ? "the language %s alone needs %u"
                                               : "the screen '%s' alone needs %u",
                           id, count);
}

char *osd_advise_on_glyphs(const OsdLayout *layout, const GPtrArray *sheets) {
    Ledger ledger;
    for (Kind kind = 0; kind < KIND_COUNT; kind++)
        ledger.users[kind] = g_hash_table_new(NULL, NULL);
    OSD_EACH (const OsdSheet, sheet, sheets)
        note_sheet(&ledger, layout, sheet);
    GString *advice = g_string_new(NULL);
    for (Kind kind = 0; kind < KIND_COUNT; kind++) {
        gconstpointer user = NULL;
        const guint count = find_greediest(&ledger, kind, &user);
        if (count > 0 && (sheets->len > 1 || kind == BY_TYPESETTING || kind == BY_FIELD)) {
            g_autofree char *part = phrase_advice(kind, user, count);
            g_string_append_printf(advice, "%s%s", advice->len == 0 ? " (" : "; ", part);
        }
        g_hash_table_unref(ledger.users[kind]);
    }
    return g_string_free(g_string_append(advice, advice->len > 0 ? ")" : ""), FALSE);
}
