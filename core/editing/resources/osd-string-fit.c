#include "editing/resources/osd-string-fit.h"

#include "layout/osd-fit.h"
#include "layout/osd-font-shelf.h"
#include "layout/osd-lettering.h"

struct OsdStringFits {
    GHashTable *by_text; /* "id language" → OsdStringFit */
};

static OsdStringFit *fit_of(OsdStringFits *self, const char *id, const char *language) {
    g_autofree char *key = g_strconcat(id, " ", language, NULL);
    OsdStringFit *fit = g_hash_table_lookup(self->by_text, key);
    if (fit == NULL)
        g_hash_table_insert(self->by_text, g_steal_pointer(&key), fit = g_new0(OsdStringFit, 1));
    return fit;
}

static gunichar find_lacking(OsdFontShelf *shelf, const OsdPhrase *phrase) {
    for (const char *next = phrase->text; *next != '\0'; next = g_utf8_next_char(next)) {
        const gunichar character = g_utf8_get_char(next);
        if (!g_unichar_isspace(character) && !osd_character_is_invisible(character) &&
            osd_font_shelf_supplier(shelf, phrase, character, NULL) == NULL &&
            osd_font_shelf_lacks(shelf, phrase, character))
            return character;
    }
    return 0;
}

static void measure_phrases(OsdStringFits *self, OsdJob *job) {
    g_autoptr(OsdLettering) lettering = osd_lettering_new(job);
    OsdFontShelf *shelf = osd_font_shelf_new(job);
    const GArray *phrases = osd_font_shelf_phrases(shelf);
    for (guint i = 0; i < phrases->len; i++) {
        const OsdPhrase *phrase = &g_array_index(phrases, OsdPhrase, i);
        if (phrase->string == NULL)
            continue;
        const OsdNamed *string = &phrase->string->named;
        OsdStringFit *fit = fit_of(self, string->id, phrase->language->named.id);
        if (fit->room == 0)
            fit->room = osd_fit_room(job->project, phrase->string, phrase->language);
        fit->cells = MAX(fit->cells, osd_lettering_measure(lettering, phrase));
        if (fit->lacking == 0 && job->stock == NULL)
            fit->lacking = find_lacking(shelf, phrase);
    }
    osd_font_shelf_free(shelf);
}

OsdStringFits *osd_string_fits_new(OsdProject *project, const OsdTarget *target,
                                   const char *variant) {
    OsdStringFits *self = g_new(OsdStringFits, 1);
    self->by_text = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    if (target == NULL)
        return self;
    g_autoptr(OsdProject) own = osd_project_specialise(project, target, NULL, variant, NULL);
    g_autoptr(OsdJob) job = osd_job_new(own, osd_project_match_target(own, target), NULL, NULL);
    if (job == NULL)
        return self;
    measure_phrases(self, job);
    g_autoptr(OsdLayout) layout = osd_layout_new(job);
    OSD_EACH (const OsdMisfit, misfit, layout->misfits) {
        OsdStringFit *fit = fit_of(self, misfit->string_id, misfit->language);
        if (!fit->is_too_long || misfit->cells - misfit->room > fit->cells - fit->room)
            *fit = (OsdStringFit){misfit->cells, misfit->room, TRUE, fit->lacking};
    }
    return self;
}

void osd_string_fits_free(OsdStringFits *self) {
    g_hash_table_unref(self->by_text);
    g_free(self);
}

OsdStringFit osd_string_fits_get(const OsdStringFits *self, const char *id, const char *language) {
    g_autofree char *key = g_strconcat(id, " ", language, NULL);
    const OsdStringFit *fit = self != NULL ? g_hash_table_lookup(self->by_text, key) : NULL;
    return fit != NULL ? *fit : (OsdStringFit){0};
}
