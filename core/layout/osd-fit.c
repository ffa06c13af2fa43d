#include "layout/osd-fit.h"

#include "layout/osd-phrase.h"

static gboolean is_string(const OsdText *text, const char *id) {
    return text->string != NULL && g_str_equal(text->string->named.id, id);
}

static gboolean shows_string(const OsdField *field, const char *id) {
    if (field->kind != OSD_FIELD_VALUE || field->setting->options == NULL)
        return field->kind == OSD_FIELD_LABEL && is_string(&field->text, id);
    OSD_EACH (const OsdOption, option, field->setting->options) {
        if (is_string(&option->text, id))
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

guint osd_fit_room(const OsdProject *project, const char *string_id) {
    guint room = G_MAXUINT;
    OSD_EACH (const OsdScreen, screen, project->screens) {
        OSD_EACH (const OsdField, field, screen->fields) {
            if (shows_string(field, string_id))
                room = MIN(room, find_room(screen, field));
        }
    }
    return room != G_MAXUINT ? room : 0;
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
static void add_misfits(const OsdProject *project, const OsdTarget *target, const char *variant,
                        GPtrArray *all, GHashTable *known) {
    g_autoptr(OsdProject) own =
        osd_project_specialise((OsdProject *)project, target, NULL, variant, NULL);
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
        if (project->variants->len == 0)
            add_misfits(project, target, NULL, all, known);
        OSD_EACH (const OsdNamed, variant, project->variants)
            add_misfits(project, target, variant->id, all, known);
    }
    return all;
}
