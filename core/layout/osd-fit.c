#include "layout/osd-fit.h"

#include "layout/osd-phrase.h"

static gboolean shows_string(const OsdField *field, const OsdString *string) {
    if (field->kind != OSD_FIELD_VALUE || field->setting->options == NULL)
        return field->kind == OSD_FIELD_LABEL && field->text.string == string;
    OSD_EACH (const OsdOption, option, field->setting->options) {
        if (option->text.string == string)
            return TRUE;
    }
    return FALSE;
}

static guint find_room(const OsdScreen *screen, const OsdField *field) {
    if (field->unit_of == NULL)
        return osd_field_room(screen, field) * MAX(field->lines, 1);
    const guint room = osd_field_room(screen, field->unit_of);
    return room - MIN(osd_number_width(field->unit_of), room);
}

/* 0 stands for no limit. */
static guint narrower(guint a, guint b) {
    return a == 0 || b == 0 ? MAX(a, b) : MIN(a, b);
}

guint osd_fit_room(const OsdProject *project, const OsdString *string,
                   const OsdLanguage *language) {
    guint room = 0;
    for (guint theme = 0; theme < osd_project_theme_count(project); theme++) {
        OSD_EACH (const OsdScreen, screen, project->screens) {
            const OsdScreen *edition = osd_project_edition(project, screen, language, theme);
            OSD_EACH (const OsdField, field, edition->fields) {
                if (shows_string(field, string))
                    room = narrower(room, find_room(edition, field));
            }
        }
    }
    return room;
}

static guint count_variants(const OsdProject *project) {
    return MAX(project->variants->len, 1);
}

static OsdProject *specialise(const OsdProject *project, const OsdTarget *target, guint variant) {
    const OsdNamed *named = project->variants->len > 0 ? project->variants->pdata[variant] : NULL;
    return osd_project_specialise((OsdProject *)project, target, NULL,
                                  named != NULL ? named->id : NULL, NULL);
}

/* Every target and variant has the same strings. */
static void narrow_rooms(const OsdProject *own, const OsdLanguage *language, guint *rooms) {
    OSD_EACH (const OsdString, string, own->strings)
        rooms[string->named.index] =
            narrower(rooms[string->named.index], osd_fit_room(own, string, language));
}

guint *osd_fit_rooms(const OsdProject *project, const char *const *codes, guint count) {
    guint *rooms = g_new0(guint, project->strings->len);
    OSD_EACH (const OsdTarget, target, project->targets) {
        for (guint variant = 0; variant < count_variants(project); variant++) {
            g_autoptr(OsdProject) own = specialise(project, target, variant);
            for (guint i = 0; i < count; i++) {
                const OsdLanguage *language =
                    osd_project_find_language(project, codes[i], NULL) != NULL
                        ? osd_project_find_language(own, codes[i], NULL)
                        : own->languages->pdata[0];
                if (language != NULL)
                    narrow_rooms(own, language, rooms);
            }
        }
        if (!project->varies)
            break;
    }
    return rooms;
}

/* Keeps the worst for each string and language. */
static void merge(GPtrArray *all, GHashTable *known, const OsdMisfit *misfit) {
    g_autofree char *key = g_strconcat(misfit->string_id, " ", misfit->language, NULL);
    OsdMisfit *kept = g_hash_table_lookup(known, key);
    if (kept == NULL) {
        kept = g_memdup2(misfit, sizeof *misfit);
        g_ptr_array_add(all, kept);
        g_hash_table_insert(known, g_steal_pointer(&key), kept);
    } else if (misfit->cells - misfit->room > kept->cells - kept->room) {
        *kept = *misfit;
    }
}

/* Their ids are made those of `project`, which outlasts the variant's. */
static void add_misfits(const OsdProject *project, const OsdTarget *target, guint variant,
                        GPtrArray *all, GHashTable *known) {
    g_autoptr(OsdProject) own = specialise(project, target, variant);
    g_autoptr(OsdJob) job = osd_job_new(own, osd_project_match_target(own, target), NULL, NULL);
    if (job == NULL)
        return;
    g_autoptr(OsdLayout) layout = osd_layout_new(job);
    OSD_EACH (OsdMisfit, misfit, layout->misfits) {
        misfit->string_id = osd_named_find(project->strings, "", misfit->string_id, NULL)->id;
        misfit->language = osd_named_find(project->languages, "", misfit->language, NULL)->id;
        merge(all, known, misfit);
    }
}

GPtrArray *osd_fit_misfits(const OsdProject *project) {
    GPtrArray *all = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    OSD_EACH (const OsdTarget, target, project->targets) {
        for (guint variant = 0; variant < count_variants(project); variant++)
            add_misfits(project, target, variant, all, known);
    }
    return all;
}
