#include "bus/osd-trace-setup.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "chip/osd-chip-host.h"
#include "chip/osd-font-image.h"
#include "font/osd-ihex.h"
#include "font/osd-image-file.h"
#include "video/osd-video.h"
#include "video/panel/osd-panel.h"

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

/* A trace that names a device or a pipe must not get it read. */
static gboolean find_file(const Builder *self, const char *name, char **path, GError **error) {
    *path = osd_path_find_beside(self->path, name);
    return !osd_path_is_special(*path) || osd_fail(error, "'%s' is not a regular file", name);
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
        if (!find_file(self, name, &setup->rom_path, error))
            return FALSE;
    }
    const OsdFontImage *layout = setup->chip != NULL ? setup->chip->font_image : NULL;
    setup->rom = osd_file_read_start(setup->rom_path, OSD_IHEX_MAX_IMAGE_BYTES, error);
    if (setup->rom == NULL) {
        g_prefix_error(error, "the ROM '%s': ", setup->rom_path);
    } else {
        g_autoptr(GBytes) file = setup->rom;
        setup->rom =
            osd_image_file_decode(setup->rom_path, file, layout != NULL ? layout->fill : 0, error);
    }
    return setup->rom != NULL;
}

static gboolean load_video(Builder *self, GError **error) {
    OsdTraceSetup *setup = self->setup;
    setup->video_source = g_strdup(self->overrides->video);
    if (setup->video_source == NULL) {
        const char *name = setting(self, OSD_TRACE_VIDEO);
        if (!osd_video_is_file(name))
            setup->video_source = g_strdup(name);
        else if (!find_file(self, name, &setup->video_source, error))
            return FALSE;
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
