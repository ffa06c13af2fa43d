#include "panel/osd-display.h"

#include "base/osd-decimal.h"
#include "base/osd-error.h"

typedef struct {
    OsdDisplay *display;
    OsdDiagnostics *diagnostics;
} Reader;

#define report(self, severity, ...)                                                                \
    osd_project_report((self)->display->project, (self)->diagnostics, severity, __VA_ARGS__)

/* A fault in a panel's own file keeps its place there. */
static void report_error(const Reader *self, const OsdElement *element, const GError *error) {
    if (g_error_matches(error, OSD_ERROR, OSD_ERROR_LOCATED))
        osd_diagnostics_add_error(self->diagnostics, self->display->project->document->path, error);
    else
        report(self, OSD_SEVERITY_ERROR, element, "%s", error->message);
}

/* NULL if it is absent, or the schema has refused it. Free with g_free(). */
static char *word_of(const Reader *self, const OsdElement *element, const char *name) {
    const OsdAttribute *attribute = element != NULL ? osd_element_attribute(element, name) : NULL;
    if (attribute == NULL || g_hash_table_contains(self->display->project->faulty, attribute))
        return NULL;
    return g_strstrip(g_strdup(attribute->value));
}

/* NULL if the target names none, or for a fault. */
static OsdPanel *open_own_panel(const Reader *self) {
    const OsdTarget *target = self->display->target;
    g_autofree char *edid = word_of(self, target->element, "edid");
    if (edid == NULL && target->panel == NULL)
        return NULL;
    if (edid != NULL && target->panel != NULL)
        report(self, OSD_SEVERITY_ERROR, target->element,
               "<target> has both a panel and an EDID: keep one");
    g_autofree char *name =
        edid != NULL ? g_strconcat(osd_panel_is_file(edid) ? "" : "./", edid, NULL) : NULL;
    g_autoptr(GError) error = NULL;
    OsdPanel *panel = osd_panel_open(name != NULL ? name : target->panel,
                                     self->display->project->document->path, &error);
    /* Beside a modeline, the panel only adds its limits and its look. */
    if (panel == NULL && edid == NULL && target->modeline != NULL &&
        !g_error_matches(error, OSD_ERROR, OSD_ERROR_LOCATED))
        report(self, OSD_SEVERITY_WARNING, target->element, "%s", error->message);
    else if (panel == NULL)
        report_error(self, target->element, error);
    return panel;
}

static void choose_panel(const Reader *self, const char *chosen) {
    OsdDisplay *display = self->display;
    const OsdTarget *target = display->target;
    g_autoptr(GError) error = NULL;
    display->panel = chosen != NULL ? osd_panel_open(chosen, NULL, &error) : open_own_panel(self);
    const gboolean has_modeline = chosen == NULL && target->modeline != NULL &&
                                  osd_modeline_parse(target->modeline, &display->modeline, &error);
    if (error != NULL)
        report_error(self, target->element, error);
    if (display->panel == NULL && has_modeline) {
        g_autofree char *size =
            g_strdup_printf("%ux%u", display->modeline.h.active, display->modeline.v.active);
        display->panel = osd_panel_new(size, size, &display->modeline);
    } else if (display->panel == NULL) {
        const OsdPanel *usual = osd_panel_find(display->chip->default_panel, NULL);
        display->panel = osd_panel_ref(usual != NULL ? usual : osd_panel_get(0));
    }
    if (!has_modeline)
        display->modeline = display->panel->modeline;
}

static gboolean read_mode_raster(const Reader *self, OsdInputMode *mode, GError **error) {
    g_autofree char *modeline = word_of(self, mode->named.element, "modeline");
    g_autofree char *raster = word_of(self, mode->named.element, "raster");
    if (modeline != NULL && raster != NULL)
        return osd_fail(error, "it has both a raster and a modeline: keep one");
    if (modeline != NULL)
        return osd_modeline_parse(modeline, &mode->modeline, error);
    g_autoptr(OsdPanel) panel = osd_panel_open(raster != NULL ? raster : mode->named.id,
                                               self->display->project->document->path, error);
    if (panel != NULL)
        mode->modeline = panel->modeline;
    return panel != NULL;
}

static gboolean has_room_for(const GPtrArray *modes, const char *id, GError **error) {
    if (modes->len == OSD_DISPLAY_MAX_MODES)
        return osd_fail(error, "the limit for a target's modes is %d", OSD_DISPLAY_MAX_MODES);
    g_autofree char *name = osd_id_to_c_name(id);
    OSD_EACH (const OsdNamed, other, modes) {
        g_autofree char *other_name = osd_id_to_c_name(other->id);
        if (g_str_equal(name, other_name))
            return osd_fail(error, "its id collides with the mode '%s' on line %u", other->id,
                            other->element->line);
    }
    return TRUE;
}

static void read_mode(const Reader *self, const OsdElement *element) {
    GPtrArray *modes = self->display->modes;
    g_autofree char *id = word_of(self, element, "id");
    if (id == NULL)
        return;
    OsdInputMode mode = {.named = {element, id, modes->len}};
    g_autoptr(GError) error = NULL;
    if (has_room_for(modes, id, &error) && read_mode_raster(self, &mode, &error)) {
        mode.named.id = g_steal_pointer(&id);
        g_ptr_array_add(modes, g_memdup2(&mode, sizeof mode));
        return;
    }
    if (!g_error_matches(error, OSD_ERROR, OSD_ERROR_LOCATED))
        g_prefix_error(&error, "the mode '%s': ", id);
    report_error(self, element, error);
}

static void free_mode(gpointer data) {
    OsdInputMode *mode = data;
    g_free((char *)mode->named.id);
    g_free(mode);
}

static void read_scaler(const Reader *self) {
    OsdDisplay *display = self->display;
    display->scaler = osd_element_child(display->target->element, "scaler");
    if (display->scaler != NULL && osd_display_follows_input(display)) {
        report(self, OSD_SEVERITY_ERROR, display->scaler, "%s has no scaler to set up",
               display->chip->id);
        display->scaler = NULL;
    }
    g_autofree char *dither = word_of(self, display->scaler, "dither");
    display->dithers = dither == NULL || g_ascii_strcasecmp(dither, "yes") == 0;
    g_autofree char *gamma = word_of(self, display->scaler, "gamma");
    g_autoptr(GArray) numbers = gamma != NULL ? osd_decimals_parse(gamma, NULL) : NULL;
    display->gamma = numbers != NULL ? g_array_index(numbers, double, 0) : display->panel->gamma;
}

OsdDisplay *osd_display_new(const OsdProject *project, const OsdTarget *target, const OsdChip *chip,
                            const char *panel, OsdDiagnostics *diagnostics) {
    OsdDisplay *self = g_new(OsdDisplay, 1);
    *self = (OsdDisplay){project, target, chip, .modes = g_ptr_array_new_with_free_func(free_mode)};
    const Reader reader = {self, diagnostics};
    choose_panel(&reader, panel);
    OSD_EACH (const OsdElement, child, target->element->children) {
        if (osd_element_is(child, "mode"))
            read_mode(&reader, child);
    }
    read_scaler(&reader);
    osd_bindings_read(&self->bindings, project, self->gamma, diagnostics);
    return self;
}

void osd_display_free(OsdDisplay *self) {
    osd_panel_unref(self->panel);
    g_ptr_array_unref(self->modes);
    g_free(self);
}

const OsdInputMode *osd_display_find_mode(const OsdDisplay *self, const char *id, GError **error) {
    return (const OsdInputMode *)osd_named_find(self->modes, "mode", id, error);
}

OsdModeline osd_display_output(const OsdDisplay *self, const OsdInputMode *mode) {
    if (mode != NULL && !osd_display_follows_input(self) &&
        osd_chip_scaler(self->chip)->is_frame_locked)
        return osd_scaler_locked_raster(&self->modeline, &mode->modeline);
    return *osd_display_raster(self, mode);
}
