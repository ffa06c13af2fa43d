#include "targets.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "bench/osd-firmware-image.h"
#include "bus/osd-replay.h"
#include "check/osd-check.h"
#include "chip/osd-chip-host.h"
#include "export/osd-export.h"
#include "font/osd-font-format.h"
#include "layout/osd-character-map.h"
#include "picture/osd-picture.h"
#include "preview/osd-key-list.h"
#include "strings/osd-import.h"
#include "video/panel/osd-edid.h"
#include "video/panel/osd-panel-file.h"

enum { CELL_WIDTH = 12, CELL_HEIGHT = 18, EXPORT_ONE_IN = 32 };

static gboolean has_errors(const OsdDiagnostics *diagnostics) {
    return osd_diagnostics_count(diagnostics, OSD_SEVERITY_ERROR) > 0;
}

/* There is a result or a reason, never both or neither. */
static gboolean judge(gconstpointer result, const GError *error) {
    g_assert_true((result == NULL) == (error != NULL));
    return result != NULL;
}

static char *read_text(const char *path) {
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static gboolean read_project(const FuzzTarget *self, const char *path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    g_assert_true(project != NULL || has_errors(diagnostics));
    return !has_errors(diagnostics);
}

/* The editor plays a design with errors too. */
static void play(OsdBuild *build) {
    g_autoptr(GArray) keys =
        osd_key_list_parse(NULL, "menu,down,right,enter,up,left,enter,right,back,wait:70", NULL);
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_key_list_play(keys, preview);
    const OsdModeline *raster = &build->job->modeline;
    g_autoptr(OsdFrame) frame = osd_frame_new(raster->h.active, raster->v.active, 0);
    osd_preview_draw(preview, frame);
}

/* One target a run, which the file's length picks. */
static gboolean build_project(const FuzzTarget *self, const char *path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    if (project == NULL || project->targets->len == 0)
        return FALSE;
    const OsdTarget *target =
        project->targets->pdata[strlen(project->document->text) % project->targets->len];
    g_autoptr(OsdBuild) build = osd_build_new(project, target, NULL, diagnostics);
    if (build != NULL)
        play(build);
    if (!has_errors(diagnostics) && g_str_hash(project->document->text) % EXPORT_ONE_IN == 0) {
        osd_build_measure_bus(build, diagnostics);
        osd_bundle_free(osd_export_bundle(build, NULL, NULL));
    }
    return !has_errors(diagnostics);
}

static void drop_lines(const char *lines, gpointer unused) {}

/* The input is its own ROM, since stand-in glyphs would take most of the time. */
static gboolean replay(const char *path, const OsdChip *chip, const OsdModeline *raster) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    const OsdReplayOptions options = {.playback = {.overrides = {chip, raster, .rom_path = path},
                                                   .explain = TRUE,
                                                   .print = drop_lines}};
    g_autoptr(OsdFrame) frame = osd_replay(path, &options, diagnostics);
    g_assert_true(frame != NULL || has_errors(diagnostics));
    return frame != NULL;
}

static gboolean read_trace(const FuzzTarget *self, const char *path) {
    return replay(path, NULL, NULL);
}

/* A capture names no chip. */
static gboolean read_capture(const FuzzTarget *self, const char *path) {
    return replay(path, osd_chip_find("mtv130", NULL),
                  &osd_panel_find("tft-320x240", NULL)->modeline);
}

/* Whatever is read must also be fit to write, in a format that its size picks. */
static void write_font(const OsdFont *font) {
    const OsdFontFormat *writers[] = {&osd_font_format_text, &osd_font_format_bdf,
                                      &osd_font_format_psf,  &osd_font_format_unifont,
                                      &osd_font_format_mcm,  &osd_font_format_c,
                                      &osd_font_format_sheet};
    const guint pick = (osd_font_length(font) + font->width + font->height) % G_N_ELEMENTS(writers);
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    const OsdFontOutput output = {.path = "out", .diagnostics = diagnostics};
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) written = writers[pick]->write(font, &output, &error);
    judge(written, error);
}

static gboolean read_font(const FuzzTarget *self, const char *path) {
    const OsdFontRequest request = {
        .cell_width = CELL_WIDTH, .cell_height = CELL_HEIGHT, .format = self->format};
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdFont) font = osd_font_load(path, &request, diagnostics, &error);
    if (!judge(font, error)) {
        g_assert_error(error, OSD_ERROR, OSD_ERROR_LOCATED);
        return FALSE;
    }
    guint8 dots[CELL_WIDTH * CELL_HEIGHT];
    for (guint i = 0; i < MIN(osd_font_length(font), 8); i++)
        osd_font_place(font, osd_font_get(font, i), CELL_WIDTH, CELL_HEIGHT, dots);
    if (osd_font_length(font) > 0)
        write_font(font);
    return TRUE;
}

static gboolean read_firmware(const FuzzTarget *self, const char *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdFirmwareImage) image = osd_firmware_image_load(path, &error);
    return judge(image, error);
}

static gboolean read_character_map(const FuzzTarget *self, const char *path) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(GError) error = NULL;
    OsdCharacterMap *map = osd_character_map_load(path, 512, diagnostics, &error);
    const gboolean good = judge(map, error) && !has_errors(diagnostics);
    g_clear_pointer(&map, osd_character_map_free);
    return good;
}

static gboolean read_picture(const FuzzTarget *self, const char *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdPicture) picture = osd_picture_load(path, 2 * CELL_WIDTH, CELL_HEIGHT, &error);
    return judge(picture, error);
}

static gboolean read_catalog(const FuzzTarget *self, const char *path) {
    static const char xml[] =
        "<osdproject languages='en de'><target chip='mtv130'/><strings>"
        "<string id='reset'><text lang='en'>Reset</text><text lang='de'>Neu</text></string>"
        "<string id='brightness'><text lang='en'>Brightness</text></string></strings>"
        "<screen id='main' cols='12' rows='1'><label text='@reset'/></screen></osdproject>";
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdDocument) document = osd_document_parse_text("t.osdproj", xml, NULL);
    g_autoptr(OsdProject) project = osd_project_new(document, diagnostics);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdCatalog) catalog = osd_catalog_load(path, project, diagnostics, &error);
    if (!judge(catalog, error))
        return FALSE;
    g_autoptr(OsdImport) import =
        osd_import_new(project, catalog, &(OsdImportOptions){.add_languages = TRUE}, diagnostics);
    g_assert_true(import != NULL || has_errors(diagnostics));
    return import != NULL;
}

/* What is read must be fit to write, and to read again. */
static gboolean check_panel(OsdPanel *panel, const GError *error) {
    if (!judge(panel, error))
        return FALSE;
    char *text = osd_panel_to_text(panel);
    g_autoptr(GBytes) written = g_bytes_new_take(text, strlen(text));
    g_autoptr(GError) failure = NULL;
    g_autoptr(OsdPanel) again = osd_panel_parse("written", "id", written, &failure);
    g_assert_no_error(failure);
    return again != NULL;
}

static gboolean read_panel(const FuzzTarget *self, const char *path) {
    g_autoptr(GBytes) file = osd_file_read(path, OSD_MEBIBYTE, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdPanel) panel = osd_panel_parse(path, "id", file, &error);
    return check_panel(panel, error);
}

/* A binary block is given the right checksum, or no change would get past it. */
static gboolean read_edid(const FuzzTarget *self, const char *path) {
    enum { BLOCK_BYTES = 128 };
    GByteArray *bytes = g_bytes_unref_to_array(osd_file_read(path, OSD_MEBIBYTE, NULL));
    if (bytes->len >= BLOCK_BYTES && bytes->data[0] == 0) {
        bytes->data[BLOCK_BYTES - 1] = 0;
        for (guint i = 0; i < BLOCK_BYTES - 1; i++)
            bytes->data[BLOCK_BYTES - 1] -= bytes->data[i];
    }
    g_autoptr(GBytes) file = g_byte_array_free_to_bytes(bytes);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdPanel) panel = osd_edid_parse("id", file, &error);
    return check_panel(panel, error);
}

/* What flags take: a list of keys, or a modeline. */
static gboolean read_argument(const FuzzTarget *self, const char *path) {
    g_autofree char *text = read_text(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) keys = osd_key_list_parse(NULL, g_strchomp(text), &error);
    OsdModeline modeline;
    return judge(keys, error) || osd_modeline_parse(text, &modeline, NULL);
}

const FuzzTarget fuzz_targets[] = {
    {"project-reader", "t.osdproj", read_project, .cost = 1},
    {"project", "t.osdproj", build_project, .cost = 4},
    {"trace", "t.bus", read_trace, .cost = 10},
    {"capture", "capture", read_capture, .cost = 10},
    {"osdfont", "t.osdfont", read_font, .cost = 1},
    {"bdf", "t.bdf", read_font, .cost = 1},
    {"psf", "t.psf", read_font, .cost = 1},
    {"unifont", "t.hex", read_font, .cost = 1},
    {"mcm", "t.mcm", read_font, .cost = 1},
    {"sheet", "t.png", read_font, .cost = 2},
    {"outline", "font", read_font, .cost = 4},
    {"c-table", "t.c", read_font, .cost = 1},
    {"a51-table", "t.a51", read_font, .cost = 1},
    {"chip-image", "image", read_font, "mtv130", .cost = 4},
    {"hex", "t.ihx", read_firmware, .cost = 1},
    {"character-map", "t.map", read_character_map, .cost = 1},
    {"picture", "picture", read_picture, .cost = 4},
    {"po", "de.po", read_catalog, .cost = 2},
    {"csv", "t.csv", read_catalog, .cost = 2},
    {"xliff", "t.xlf", read_catalog, .cost = 2},
    {"panel", "t.osdpanel", read_panel, .cost = 1},
    {"edid", "t.edid", read_edid, .cost = 1},
    {"argument", "argument", read_argument, .cost = 1},
    {NULL},
};

gboolean fuzz_target_run(const FuzzTarget *self, const char *folder, const guint8 *data,
                         gsize size) {
    g_autofree char *path = g_build_filename(folder, self->file_name, NULL);
    g_autoptr(GBytes) input = g_bytes_new_static(data, size);
    g_assert_true(osd_file_write(path, input, NULL));
    const gboolean good = self->read(self, path);
    g_assert_cmpint(remove(path), ==, 0);
    return good;
}
