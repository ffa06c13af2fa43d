#include "panel/osd-binding.h"

#include "base/osd-decimal.h"
#include "base/osd-error.h"
#include "video/osd-video-path.h"

#include <math.h>

/* Without `levels`: how far a control moves from the setting's min to its max. */
static const double usual_span = 128, usual_gamma_span = 0.8;
static const double dimmest_backlight = 16;

static const char *const control_names[OSD_CONTROLS] = {
    "red", "green", "blue", "contrast", "brightness", "gamma", "backlight"};

const char *osd_control_name(OsdControl control) {
    return control_names[control];
}

/* The level at each of a setting's values. */
typedef struct {
    const OsdSetting *setting;
    const GArray *listed; /* One a value, or NULL for a straight line. */
    int anchor;
    double at_anchor, span;
} Scale;

static double level_at(const Scale *scale, int value) {
    const OsdSetting *setting = scale->setting;
    if (scale->listed != NULL)
        return g_array_index(scale->listed, double, value - setting->min);
    return scale->at_anchor +
           scale->span * (value - scale->anchor) / MAX(setting->max - setting->min, 1);
}

static gboolean follow_levels(Scale *scale, OsdControl control, const GArray *levels,
                              GError **error) {
    const OsdSetting *setting = scale->setting;
    const double *numbers = &g_array_index(levels, double, 0);
    const gboolean is_gamma = control == OSD_CONTROL_GAMMA;
    for (guint i = 0; i < levels->len; i++) {
        if (is_gamma ? numbers[i] < 1 || numbers[i] > 4 : numbers[i] != MIN(floor(numbers[i]), 255))
            return osd_fail(error, "each level is %s",
                            is_gamma ? "a gamma from 1 to 4" : "a whole number from 0 to 255");
    }
    const guint values = setting->max - setting->min + 1;
    if (levels->len == values)
        scale->listed = levels;
    else if (levels->len == 2)
        *scale = (Scale){setting, NULL, setting->min, numbers[0], numbers[1] - numbers[0]};
    else
        return osd_fail(error,
                        "it has %u levels, and needs one for each end or for each of its %u "
                        "values, parted by spaces",
                        levels->len, values);
    return TRUE;
}

static gboolean fill_gammas(OsdBindings *self, const Scale *scale, GError **error) {
    const OsdSetting *setting = scale->setting;
    OsdBinding *binding = &self->of[OSD_CONTROL_GAMMA];
    const guint count = setting->max - setting->min + 1;
    if (count > OSD_MAX_GAMMAS)
        return osd_fail(error, "each of its %u values takes a table, and the limit is %d", count,
                        OSD_MAX_GAMMAS);
    binding->count = self->gamma_count = count;
    for (guint i = 0; i < count; i++) {
        binding->levels[i] = i;
        self->gammas[i] = level_at(scale, setting->min + (int)i);
    }
    return TRUE;
}

/* Where values share an entry, it has the level of the default, or else of the end that it holds.
 */
static void fill_levels(OsdBinding *binding, const Scale *scale) {
    const OsdSetting *setting = scale->setting;
    while ((setting->max - setting->min) >> binding->shift >= OSD_MAX_BOUND_LEVELS)
        binding->shift++;
    binding->count = ((setting->max - setting->min) >> binding->shift) + 1;
    for (guint i = 0; i < binding->count; i++) {
        int value =
            i + 1 < binding->count ? setting->min + (int)(i << binding->shift) : setting->max;
        if (i == (guint)(setting->initial - setting->min) >> binding->shift)
            value = setting->initial;
        binding->levels[i] = CLAMP(lround(level_at(scale, value)), 0, 255);
    }
}

static gboolean bind(OsdBindings *self, OsdControl control, const OsdSetting *setting,
                     const char *text, GError **error) {
    const OsdSetting *other = self->of[control].setting;
    if (other != NULL)
        return osd_fail(error, "the setting '%s' already does", other->named.id);
    Scale scale = {setting, NULL, setting->initial, OSD_NEUTRAL_LEVEL, usual_span};
    if (control == OSD_CONTROL_GAMMA)
        scale = (Scale){setting, NULL, setting->initial, self->gammas[0], usual_gamma_span};
    if (control == OSD_CONTROL_BACKLIGHT)
        scale = (Scale){setting, NULL, setting->max, OSD_NEUTRAL_LEVEL,
                        OSD_NEUTRAL_LEVEL - dimmest_backlight};
    g_autoptr(GArray) levels = text != NULL ? osd_decimals_parse(text, error) : NULL;
    if (text != NULL && (levels == NULL || !follow_levels(&scale, control, levels, error)))
        return FALSE;
    if (control != OSD_CONTROL_GAMMA)
        fill_levels(&self->of[control], &scale);
    else if (!fill_gammas(self, &scale, error))
        return FALSE;
    self->of[control].setting = setting;
    return TRUE;
}

static void read_binding(OsdBindings *self, const OsdProject *project, const OsdSetting *setting,
                         OsdDiagnostics *diagnostics) {
    const OsdElement *element = setting->named.element;
    const char *drives = setting->drives;
    const char *levels = setting->levels;
    if (drives == NULL && levels != NULL)
        osd_project_report(project, diagnostics, OSD_SEVERITY_WARNING, element,
                           "the setting '%s' has levels, but drives nothing", setting->named.id);
    for (OsdControl control = 0; drives != NULL && control < OSD_CONTROLS; control++) {
        g_autoptr(GError) error = NULL;
        if (g_ascii_strcasecmp(drives, control_names[control]) == 0 &&
            !bind(self, control, setting, levels, &error))
            osd_project_report(project, diagnostics, OSD_SEVERITY_ERROR, element,
                               "the setting '%s' cannot drive the %s: %s", setting->named.id,
                               control_names[control], error->message);
    }
}

void osd_bindings_read(OsdBindings *self, const OsdProject *project, double gamma,
                       OsdDiagnostics *diagnostics) {
    *self = (OsdBindings){.gammas = {gamma}, .gamma_count = 1};
    OSD_EACH (const OsdSetting, setting, project->settings) {
        if (setting->min <= setting->max)
            read_binding(self, project, setting, diagnostics);
    }
}

gboolean osd_bindings_any(const OsdBindings *self, OsdControl end) {
    for (OsdControl control = 0; control < end; control++) {
        if (self->of[control].setting != NULL)
            return TRUE;
    }
    return FALSE;
}

guint osd_bindings_level(const OsdBindings *self, OsdControl control, int value) {
    const OsdBinding *binding = &self->of[control];
    const OsdSetting *setting = binding->setting;
    if (setting == NULL)
        return control == OSD_CONTROL_GAMMA ? 0 : OSD_NEUTRAL_LEVEL;
    value = CLAMP(value, setting->min, setting->max);
    return binding->levels[(value - setting->min) >> binding->shift];
}
