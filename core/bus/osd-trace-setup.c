#include "bus/osd-trace-setup.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"
#include "font/osd-ihex.h"
#include "video/osd-panel.h"
#include "video/osd-video.h"

typedef struct {
    const OsdTrace *trace;
    const char *path;
    const OsdTraceOverrides *overrides;
    OsdTraceSetup *setup;
    guint line; /* That of the setting at hand; 0 if it is overridden or absent. */
} Builder;

static const char *setting(Builder *self, OsdTraceKey key) {
    return self->trace != NULL ? osd_trace_setting(self->trace, key, &self->line) : NULL;
}

/* The entry of a folder that has this name in any letter case, or else the name as it is. */
static char *match_case(const char *folder, const char *name) {
    g_autofree char *exact = g_build_filename(folder, name, NULL);
    g_autoptr(GDir) entries = g_file_test(exact, G_FILE_TEST_EXISTS)
                                  ? NULL
                                  : g_dir_open(*folder != '\0' ? folder : ".", 0, NULL);
    for (const char *entry; entries != NULL && (entry = g_dir_read_name(entries)) != NULL;) {
        if (g_ascii_strcasecmp(entry, name) == 0)
            return g_build_filename(folder, entry, NULL);
    }
    return g_steal_pointer(&exact);
}

/* Letter case does not matter in a trace, and one from Windows may have backslashes. */
static char *find_file(const char *trace_path, const char *name) {
    g_autofree char *exact = osd_path_beside(trace_path, name);
    if (g_file_test(exact, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&exact);
    g_autofree char *found = g_strdup(g_path_is_absolute(exact) ? "/" : "");
    g_auto(GStrv) parts = g_strsplit_set(exact, "/\\", -1);
    for (char **part = parts; *part != NULL && g_strv_length(parts) < 256; part++) {
        g_autofree char *folder = found;
        found = match_case(folder, *part);
    }
    return g_file_test(found, G_FILE_TEST_IS_REGULAR) ? g_steal_pointer(&found)
                                                      : g_steal_pointer(&exact);
}

static gboolean choose_chip(Builder *self, GError **error) {
    self->setup->chip = self->overrides->chip;
    if (self->setup->chip != NULL)
        return TRUE;
    const char *id = setting(self, OSD_TRACE_CHIP);
    if (id == NULL)
        return FALSE;
    self->setup->chip = osd_chip_find(id, error);
    return self->setup->chip != NULL;
}

static gboolean choose_modeline(Builder *self, GError **error) {
    if (self->overrides->modeline != NULL) {
        self->setup->modeline = *self->overrides->modeline;
        return TRUE;
    }
    const char *text = setting(self, OSD_TRACE_MODELINE);
    if (text != NULL)
        return osd_modeline_parse(text, &self->setup->modeline, error);
    if (self->setup->chip == NULL)
        return FALSE;
    const OsdPanel *panel = osd_panel_find(self->setup->chip->default_panel, error);
    if (panel != NULL)
        self->setup->modeline = panel->modeline;
    return panel != NULL;
}

static gboolean load_rom(Builder *self, GError **error) {
    OsdTraceSetup *setup = self->setup;
    setup->rom_path = g_strdup(self->overrides->rom_path);
    if (setup->rom_path == NULL) {
        const char *name = setting(self, OSD_TRACE_ROM);
        if (name == NULL)
            return TRUE;
        setup->rom_path = find_file(self->path, name);
    }
    const OsdFontImage *layout = setup->chip != NULL ? setup->chip->font_image : NULL;
    setup->rom = osd_file_read_start(setup->rom_path, OSD_IHEX_MAX_IMAGE_BYTES, error);
    if (setup->rom == NULL) {
        g_prefix_error(error, "the ROM '%s': ", setup->rom_path);
    } else if (osd_ihex_recognise(setup->rom)) {
        g_autoptr(GBytes) file = setup->rom;
        setup->rom = osd_ihex_read(setup->rom_path, file, layout != NULL ? layout->fill : 0, error);
    }
    return setup->rom != NULL;
}

static gboolean load_video(Builder *self, GError **error) {
    OsdTraceSetup *setup = self->setup;
    setup->video_source = g_strdup(self->overrides->video);
    if (setup->video_source == NULL) {
        const char *name = setting(self, OSD_TRACE_VIDEO);
        setup->video_source =
            osd_video_is_file(name) ? find_file(self->path, name) : g_strdup(name);
    }
    /* After a bad modeline, one pixel is enough to check the source. */
    setup->video = osd_video_new(setup->video_source, MAX(setup->modeline.h.active, 1),
                                 MAX(setup->modeline.v.active, 1), error);
    return setup->video != NULL;
}

OsdTraceSetup *osd_trace_setup_new(const OsdTrace *trace, const char *path,
                                   const OsdTraceOverrides *overrides,
                                   OsdDiagnostics *diagnostics) {
    static gboolean (*const steps[])(Builder *, GError **) = {choose_chip, choose_modeline,
                                                              load_rom, load_video};
    g_autoptr(OsdTraceSetup) setup = g_new0(OsdTraceSetup, 1);
    gboolean whole = TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++) {
        Builder builder = {trace, path, overrides, setup, 0};
        g_autoptr(GError) error = NULL;
        whole &= steps[i](&builder, &error);
        osd_error_locate(&error, path, builder.line);
        if (error != NULL)
            osd_diagnostics_add_error(diagnostics, path, error);
    }
    return whole ? g_steal_pointer(&setup) : NULL;
}

void osd_trace_setup_free(OsdTraceSetup *self) {
    g_free(self->rom_path);
    g_clear_pointer(&self->rom, g_bytes_unref);
    g_free(self->video_source);
    g_clear_pointer(&self->video, osd_frame_free);
    g_free(self);
}
