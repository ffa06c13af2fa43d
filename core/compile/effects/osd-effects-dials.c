#include "compile/effects/osd-effects-dials.h"

#include "compile/effects/osd-effects.h"

static OsdDial dial_for(const OsdSetting *setting) {
    return setting != NULL && setting->min < setting->max
               ? (OsdDial){OSD_DIAL_SETTING, setting->named.index}
               : (OsdDial){OSD_DIAL_NONE, 0};
}

/* A pop-up that moves often takes small steps. The two full strides share no factor, so that it
 * comes everywhere. */
static void plan_wandering(OsdEffectsPlan *plan, guint period_ms) {
    enum { FULL_STRIDE_MS = 1000, STRIDE_X = 37, STRIDE_Y = 23 };
    const guint ms = MIN(period_ms, FULL_STRIDE_MS);
    plan->x = (OsdDial){OSD_DIAL_WANDER, MAX(STRIDE_X * ms / FULL_STRIDE_MS, 2)};
    plan->y = (OsdDial){OSD_DIAL_WANDER, MAX(STRIDE_Y * ms / FULL_STRIDE_MS, 1)};
}

static void plan_moves(const OsdProject *project, const OsdScreen *screen, OsdEffectsPlan *plan) {
    if (screen->wander_ms != 0)
        plan_wandering(plan, screen->wander_ms);
    if (screen->is_popup || screen->anchor.is_given)
        return;
    plan->x = dial_for(screen->x < 0 ? project->roles[OSD_ROLE_X] : NULL);
    plan->y = dial_for(screen->y < 0 ? project->roles[OSD_ROLE_Y] : NULL);
}

static void check_first_mode(OsdJob *job, const OsdSetting *setting, const OsdModeline *first) {
    if (memcmp(&first->h, &job->modeline.h, sizeof first->h) != 0 ||
        memcmp(&first->v, &job->modeline.v, sizeof first->v) != 0)
        osd_job_warn(job, setting->named.element,
                     "the default of '%s' is not the mode with the raster of the %s's panel, so "
                     "the menu is out of place until the firmware sets the mode",
                     setting->named.id, job->chip->id);
}

/* By the setting's options; empty if the chip needs none. */
static GPtrArray *list_modes(OsdJob *job) {
    const OsdSetting *setting = job->project->roles[OSD_ROLE_INPUT_MODE];
    GPtrArray *modes = g_ptr_array_new();
    if (setting == NULL || setting->options == NULL || !osd_display_follows_input(job->display))
        return modes;
    OSD_EACH (const OsdOption, option, setting->options) {
        g_autoptr(GError) error = NULL;
        const OsdInputMode *mode = osd_display_find_mode(job->display, option->named.id, &error);
        if (mode == NULL)
            osd_job_error(job, option->named.element,
                          "<option>: the <target> of %s needs a <mode> for each input mode: %s",
                          job->chip->id, error->message);
        g_ptr_array_add(modes, (gpointer)(mode != NULL ? &mode->modeline : &job->modeline));
    }
    if ((guint)setting->initial < modes->len)
        check_first_mode(job, setting, modes->pdata[setting->initial]);
    return modes;
}

GPtrArray *osd_scenes_plan_dials(OsdJob *job, const GPtrArray *scenes) {
    const OsdProject *project = job->project;
    const OsdSetting *transparency = project->roles[OSD_ROLE_TRANSPARENCY];
    if (transparency != NULL &&
        osd_chip_feature(job->chip, OSD_FEATURE_OPACITY)->support == OSD_LACKING) {
        osd_job_warn(job, transparency->named.element,
                     "%s has no opacity, so the setting '%s' does nothing there", job->chip->id,
                     transparency->named.id);
        transparency = NULL;
    }
    GPtrArray *modes = list_modes(job);
    OSD_EACH (const OsdScene, scene, scenes) {
        OsdEffectsPlan *plan = &scene->effects->plan;
        plan_moves(project, scene->grid->screen, plan);
        plan->transparency = dial_for(transparency);
        plan->input_modes = (const OsdModeline *const *)modes->pdata;
        plan->input_mode_count = modes->len;
        if (modes->len > 0)
            plan->input =
                (OsdDial){OSD_DIAL_SETTING, project->roles[OSD_ROLE_INPUT_MODE]->named.index};
    }
    return modes;
}

static gboolean has_dials(const OsdEffectsPlan *plan) {
    return plan->x.kind != OSD_DIAL_NONE || plan->y.kind != OSD_DIAL_NONE ||
           plan->input.kind != OSD_DIAL_NONE;
}

void osd_scenes_report_dials(OsdJob *job, const GPtrArray *scenes) {
    gboolean moves[2] = {FALSE, FALSE};
    OSD_EACH (const OsdScene, scene, scenes) {
        const OsdEffectsPlan *plan = &scene->effects->plan;
        const OsdNamed *screen = &scene->grid->screen->named;
        moves[0] |= plan->x.kind == OSD_DIAL_SETTING;
        moves[1] |= plan->y.kind == OSD_DIAL_SETTING;
        if (has_dials(plan) && scene->look == NULL)
            osd_job_warn(job, screen->element,
                         "%s cannot move the screen '%s' while the firmware runs, so it stays",
                         job->chip->id, screen->id);
    }
    for (guint axis = 0; axis < G_N_ELEMENTS(moves); axis++) {
        const OsdSetting *setting = job->project->roles[axis == 0 ? OSD_ROLE_X : OSD_ROLE_Y];
        if (dial_for(setting).kind != OSD_DIAL_NONE && !moves[axis])
            osd_job_warn(
                job, setting->named.element,
                "the setting '%s' moves nothing, since every screen has a place of its own",
                setting->named.id);
    }
}
