#include "panel/osd-timing-check.h"

#include "panel/osd-scaler-program.h"

static void hold(GArray *findings, OsdTimingFinding finding, const OsdModeline *raster,
                 const OsdModeline *output) {
    if (finding.limit->min == 0 && finding.limit->max == 0)
        return;
    finding.value = osd_measure(finding.limit->measure, raster, output);
    finding.holds = osd_raster_limit_holds(finding.limit, finding.value);
    g_array_append_val(findings, finding);
}

static void hold_to_chip(GArray *findings, const OsdChip *chip, const OsdRasterLimit *limits,
                         const OsdModeline *raster, const OsdModeline *output) {
    for (; limits != NULL && limits->measure != OSD_MEASURE_NONE; limits++)
        hold(findings, (OsdTimingFinding){chip->id, TRUE, raster != output, .limit = limits},
             raster, output);
}

GArray *osd_display_findings(const OsdDisplay *display, const OsdInputMode *mode) {
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(OsdTimingFinding));
    const OsdModeline output = osd_display_output(display, mode);
    const OsdChip *chip = display->chip;
    const OsdPanel *panel = display->panel;
    if (mode != NULL && !osd_display_follows_input(display)) {
        /* A scaler takes a woven input a field at a time. */
        OsdModeline input = mode->modeline;
        input.v.active = osd_scaler_input_lines(&input);
        hold_to_chip(findings, chip, osd_chip_scaler(chip)->input_limits, &input, &output);
    }
    hold_to_chip(findings, chip, osd_chip_raster_limits(chip), &output, &output);
    for (OsdPanelFact fact = 0; fact < OSD_PANEL_LIMITS; fact++)
        hold(findings,
             (OsdTimingFinding){panel->id, .assumed = !osd_panel_states(panel, fact),
                                .limit = &panel->limits[fact]},
             &output, &output);
    return findings;
}

gboolean osd_display_suits_chip(const OsdDisplay *display, const OsdInputMode *mode) {
    g_autoptr(GArray) findings = osd_display_findings(display, mode);
    for (guint i = 0; i < findings->len; i++) {
        const OsdTimingFinding *finding = &g_array_index(findings, OsdTimingFinding, i);
        if (finding->is_the_chips && !finding->holds)
            return FALSE;
    }
    return TRUE;
}

static void report(const OsdDisplay *display, const OsdInputMode *mode,
                   const OsdTimingFinding *finding, OsdDiagnostics *diagnostics) {
    const OsdRasterLimit *limit = finding->limit;
    g_autofree char *value = osd_measure_format(limit->measure, finding->value);
    g_autofree char *range = osd_raster_limit_format(limit);
    g_autoptr(GString) text = g_string_new(NULL);
    if (mode != NULL)
        g_string_printf(text, "in the mode '%s', ", mode->named.id);
    const gboolean is_output = mode != NULL && !osd_display_follows_input(display);
    const gboolean is_zoom = limit->measure >= OSD_MEASURE_H_ZOOM;
    g_string_append_printf(text, "the %s%s is %s, and %s%s takes %s",
                           !is_output || is_zoom ? ""
                                                 : (finding->of_input ? "input's " : "output's "),
                           osd_measure_name(limit->measure), value,
                           finding->is_the_chips ? "" : "the panel ", finding->owner, range);
    if (limit->source != NULL || finding->assumed)
        g_string_append_printf(text, " (%s)", finding->assumed ? "assumed" : limit->source);
    const gboolean is_fatal = finding->is_the_chips && display->scaler != NULL;
    osd_project_report(
        display->project, diagnostics, is_fatal ? OSD_SEVERITY_ERROR : OSD_SEVERITY_WARNING,
        mode != NULL ? mode->named.element : display->target->element, "%s", text->str);
}

/* What a scaler's output has in every mode is said once, of the target. */
static void check_mode(const OsdDisplay *display, const OsdInputMode *mode,
                       OsdDiagnostics *diagnostics) {
    const OsdModeline *own = &display->modeline;
    g_autoptr(GArray) findings = osd_display_findings(display, mode);
    for (guint i = 0; i < findings->len; i++) {
        const OsdTimingFinding *finding = &g_array_index(findings, OsdTimingFinding, i);
        const gboolean is_echo = mode != NULL && !finding->of_input &&
                                 finding->value == osd_measure(finding->limit->measure, own, own);
        if (!finding->holds && !is_echo)
            report(display, mode, finding, diagnostics);
    }
}

/* A panel that limits its totals is bare glass, which shows only its own size. */
static void check_size(const OsdDisplay *display, const OsdInputMode *mode,
                       OsdDiagnostics *diagnostics) {
    const OsdPanel *panel = display->panel;
    const OsdModeline *raster = osd_display_raster(display, mode);
    if (panel->given & (1U << OSD_PANEL_LINE_TOTAL | 1U << OSD_PANEL_FRAME_TOTAL) &&
        (raster->h.active != panel->modeline.h.active ||
         raster->v.active != panel->modeline.v.active))
        osd_project_report(display->project, diagnostics, OSD_SEVERITY_WARNING,
                           mode != NULL ? mode->named.element : display->target->element,
                           "the picture has %u×%u pixels, and the panel %s has %u×%u",
                           raster->h.active, raster->v.active, panel->id, panel->modeline.h.active,
                           panel->modeline.v.active);
}

void osd_display_note_stand_ins(const OsdDisplay *display, OsdDiagnostics *diagnostics) {
    const char *chip = display->chip->id;
    if (osd_display_programs_scaler(display))
        osd_project_report(display->project, diagnostics, OSD_SEVERITY_NOTE,
                           display->target->element, "on %s the video path has stand-ins: %s", chip,
                           osd_chip_scaler(display->chip)->stand_ins);
    for (OsdControl control = 0; control < OSD_CONTROLS; control++) {
        const OsdSetting *setting = display->bindings.of[control].setting;
        if (setting != NULL &&
            (control == OSD_CONTROL_BACKLIGHT || osd_display_follows_input(display)))
            osd_project_report(display->project, diagnostics, OSD_SEVERITY_NOTE,
                               setting->named.element,
                               "%s has no %s control: the preview shows a stand-in, and on a board "
                               "osd_on_change() must apply '%s'",
                               chip, osd_control_name(control), setting->named.id);
    }
}

void osd_display_check(const OsdDisplay *display, OsdDiagnostics *diagnostics) {
    check_mode(display, NULL, diagnostics);
    check_size(display, NULL, diagnostics);
    OSD_EACH (const OsdInputMode, mode, display->modes) {
        check_mode(display, mode, diagnostics);
        if (osd_display_follows_input(display))
            check_size(display, mode, diagnostics);
    }
    if (display->scaler != NULL)
        osd_scaler_program_free(osd_scaler_program_new(display, FALSE, diagnostics));
}
