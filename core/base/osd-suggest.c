#include "base/osd-suggest.h"

#include "base/osd-each.h"

enum { LONGEST_NAME = 64, LONGEST_LIST = 12 };

/* Levenshtein's distance, in any letter case. */
static guint count_typos(const char *a, const char *b) {
    const gsize length = strnlen(b, LONGEST_NAME);
    guint row[LONGEST_NAME + 1];
    for (gsize j = 0; j <= length; j++)
        row[j] = j;
    for (gsize i = 0; a[i] != '\0' && i < LONGEST_NAME; i++) {
        guint diagonal = row[0]++;
        for (gsize j = 0; j < length; j++) {
            const guint replaced = diagonal + (g_ascii_tolower(a[i]) != g_ascii_tolower(b[j]));
            diagonal = row[j + 1];
            row[j + 1] = MIN(replaced, MIN(row[j], row[j + 1]) + 1);
        }
    }
    return row[length];
}

char *osd_suggest(const char *typed, const GPtrArray *known) {
    const char *best = NULL;
    guint fewest = strlen(typed) > 3 ? 3 : 2;
    OSD_EACH (const char, name, known) {
        const guint typos = count_typos(typed, name);
        if (typos < fewest) {
            best = name;
            fewest = typos;
        }
    }
    if (best != NULL)
        return g_strdup_printf(" (did you mean '%s'?)", best);
    if (known->len == 0 || known->len > LONGEST_LIST)
        return g_strdup("");
    GString *list = g_string_new(" (there are: ");
    for (guint i = 0; i < known->len; i++)
        g_string_append_printf(list, "%s%s", (const char *)known->pdata[i],
                               i + 1 < known->len ? ", " : ")");
    return g_string_free(list, FALSE);
}
