#include "compile/scene/osd-span-look.h"

#include "compile/effects/osd-effects-attribute.h"
#include "compile/scene/osd-spans.h"

typedef struct {
    OsdScene *scene;
    OsdJob *job;
    const OsdField *field;
} Painter;

static void check_contrast(const Painter *self, const OsdSceneCell *cell, const OsdPen *pen,
                           OsdInking shown) {
    const OsdField *field = self->field;
    const OsdColour *back = pen->paper ? pen->paper : cell->paper ? cell->paper : cell->behind;
    const OsdRgb seen = shown.paper != OSD_CLEAR
                            ? shown.paper
                            : osd_scene_shown_behind(self->scene, self->job->chip->compiler, cell);
    if (back == NULL || seen != shown.ink || field->repeats != 0 ||
        osd_field_has_own_colours(self->scene, field))
        return;
    const char *holder = pen->paper != NULL ? "its paper" : "the window's fill";
    if (back->rgb == pen->colour->rgb)
        osd_job_error(self->job, field->element,
                      "<%s> cannot be seen: its colour '%s' is that of %s '%s'",
                      field->element->name, pen->colour->named.id, holder, back->named.id);
    else
        osd_job_error(self->job, field->element,
                      "<%s> cannot be seen on %s: its colour '%s' and %s '%s' both show as %06x",
                      field->element->name, self->job->chip->id, pen->colour->named.id, holder,
                      back->named.id, osd_rgb_solid(seen));
}

static void check_paper(const Painter *self, const OsdSceneCell *cell, const OsdPen *pen,
                        OsdInking shown) {
    if (pen->paper != NULL && shown.paper == OSD_CLEAR &&
        (cell->behind == NULL || cell->behind->rgb != pen->paper->rgb))
        osd_job_warn(self->job,
                     pen->paper->named.element != NULL ? pen->paper->named.element
                                                       : self->field->element,
                     "%s cannot give cells the paper '%s', and shows what lies behind them",
                     self->job->chip->id, pen->paper->named.id);
}

static gboolean is_built(const Painter *self, OsdFeatureId id) {
    return osd_chip_feature(self->job->chip, id)->support == OSD_BUILT;
}

/* The state that this one is a change from. */
static guint usual_state(guint state) {
    return state == OSD_STATE_ADJUSTING ? OSD_STATE_FOCUSED : OSD_STATE_NORMAL;
}

static void check_state(const Painter *self, const OsdSpan *span, guint state) {
    static const char *const names[OSD_STATES] = {NULL, "its focus", "its adjusting",
                                                  "that it is disabled"};
    const guint other = usual_state(state);
    const OsdField *field = self->field;
    const OsdPen *pen = &field->look.pens[state];
    const OsdPen *usual = &field->look.pens[other];
    if (pen->colour->rgb != usual->colour->rgb &&
        span->attributes[state] == span->attributes[other] &&
        !osd_field_has_own_colours(self->scene, field)) {
        OsdInking shown = {pen->colour->rgb, OSD_CLEAR};
        self->job->chip->compiler->attribute(&self->scene->palette, &shown);
        osd_job_warn(self->job, field->item->element,
                     "<%s>: %s cannot be seen on %s, where '%s' and '%s' both show as %06x",
                     field->item->element->name, names[state], self->job->chip->id,
                     usual->colour->named.id, pen->colour->named.id, osd_rgb_solid(shown.ink));
    }
    if ((pen->dress.effects.underline != usual->dress.effects.underline &&
         is_built(self, OSD_FEATURE_UNDERLINE)) ||
        (pen->dress.effects.italic != usual->dress.effects.italic &&
         is_built(self, OSD_FEATURE_ITALIC)))
        osd_job_warn(self->job, field->item->element,
                     "<%s>: %s draws underlines and italics into the glyphs, so they stay as in "
                     "the normal state",
                     field->item->element->name, self->job->chip->id);
}

static void choose_for_state(const Painter *self, OsdSpan *span, const OsdSceneCell *cells,
                             guint state) {
    const OsdField *field = self->field;
    const OsdPen *pen = field != NULL ? &field->look.pens[state] : &(const OsdPen){0};
    const gboolean has_ink = field != NULL && field->kind != OSD_FIELD_PLATE;
    OsdCellWish wish = {.paper = pen->paper != NULL ? pen->paper : cells->paper};
    if (has_ink)
        wish = (OsdCellWish){field, pen->colour, wish.paper, pen->dress};
    OsdInking shown;
    span->attributes[state] = osd_scene_attribute(self->scene, self->job, &wish, &shown);
    span->papers[state] = shown.paper;
    span->decorated |= wish.dress.effects.blink || wish.dress.effects.underline;
    if (field != NULL)
        check_paper(self, cells, pen, shown);
    for (guint i = 0; has_ink && i < span->count; i++)
        check_contrast(self, &cells[i], pen, shown);
    if (has_ink && state != OSD_STATE_NORMAL)
        check_state(self, span, state);
}

void osd_span_choose_look(OsdSpan *span, OsdScene *scene, OsdJob *job, const OsdField *field,
                          const OsdSceneCell *cells) {
    const Painter painter = {scene, job, field};
    for (guint state = 0; state < OSD_STATES; state++) {
        const guint like = usual_state(state);
        if (state != OSD_STATE_NORMAL &&
            (field == NULL || osd_pen_equal(&field->look.pens[state], &field->look.pens[like]))) {
            span->attributes[state] = span->attributes[like];
            span->papers[state] = span->papers[like];
            continue;
        }
        choose_for_state(&painter, span, cells, state);
        if (field != NULL && span->attributes[state] != span->attributes[OSD_STATE_NORMAL])
            span->item = field->item;
        if (span->decorated || span->papers[state] != span->papers[OSD_STATE_NORMAL] ||
            (osd_job_clears(job) && span->papers[state] != OSD_CLEAR))
            span->flags |= OSD_SPAN_PAINTED;
    }
}
