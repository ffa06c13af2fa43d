/* One plugin's file: whether it can be loaded, and whether it has all that the suite will call. */
#include "chip/osd-chip-host.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "chip/osd-compiler.h"
#include "chip/osd-font-image.h"
#include "chip/osd-inspector.h"
#include "chip/osd-scaler.h"

#include <glib/gstdio.h>
#include <link.h>

enum { HEADERS_ROOM = 4096 };

/* The loader maps a file that is cut short without a word, and the first touch then kills. */
static gboolean check_whole(const char *path, GError **error) {
    GStatBuf status;
    if (g_stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return osd_fail(error, "it is not a file");
    g_autoptr(GBytes) start = osd_file_read_start(path, HEADERS_ROOM, error);
    if (start == NULL)
        return FALSE;
    const ElfW(Ehdr) *header = g_bytes_get_region(start, sizeof *header, 0, 1);
    if (header == NULL || memcmp(header->e_ident, ELFMAG, SELFMAG) != 0)
        return osd_fail(error, "it is not a shared library");
    for (guint i = 0; header->e_phentsize == sizeof(ElfW(Phdr)) && i < header->e_phnum; i++) {
        ElfW(Phdr) segment;
        const guint8 *bytes =
            g_bytes_get_region(start, sizeof segment, header->e_phoff + i * sizeof segment, 1);
        if (bytes == NULL)
            break;
        memcpy(&segment, bytes, sizeof segment);
        if (segment.p_offset + segment.p_filesz > (guint64)status.st_size)
            return osd_fail(error, "it is cut short");
    }
    return TRUE;
}

static gboolean is_described(const OsdChip *chip) {
    return OSD_ABI_HAS(chip, compiler) && chip->id != NULL && chip->name != NULL &&
           chip->summary != NULL && chip->default_panel != NULL && chip->emulator != NULL;
}

static gboolean can_emulate(const OsdEmulatorClass *emulator) {
    return OSD_ABI_HAS(emulator, draw) && emulator->power_on != NULL && emulator->start != NULL &&
           emulator->write != NULL && emulator->advance != NULL && emulator->draw != NULL;
}

static gboolean can_store_glyphs(const OsdFontImage *image) {
    return image != NULL && OSD_ABI_HAS(image, write_glyph) && image->offset_of != NULL &&
           image->read_glyph != NULL && image->write_glyph != NULL;
}

static gboolean can_drive(const OsdDriver *driver) {
    return driver != NULL && OSD_ABI_HAS(driver, spi_half_bit_ns) && driver->sources != NULL &&
           driver->cells != NULL && driver->glyph != NULL && driver->command != NULL &&
           driver->release != NULL && driver->run_cells > 0;
}

static gboolean can_compile(const OsdCompilerClass *compiler) {
    return OSD_ABI_HAS(compiler, screen) && compiler->choose_palette != NULL &&
           compiler->attribute != NULL && compiler->start != NULL && compiler->screen != NULL &&
           (compiler->windows == 0 || compiler->fill != NULL);
}

static gboolean can_scale(const OsdScalerClass *scaler) {
    return OSD_ABI_HAS(scaler, video_path) && scaler->stand_ins != NULL && scaler->table != NULL &&
           OSD_ABI_HAS(scaler->table, close) && scaler->table->close != NULL &&
           scaler->dither != NULL && scaler->timing != NULL && scaler->video_path != NULL;
}

static gboolean can_inspect(const OsdInspectorClass *inspector) {
    return OSD_ABI_HAS(inspector, survey_memory) && inspector->word_legend != NULL &&
           inspector->survey_picture != NULL && inspector->survey_memory != NULL;
}

/* The part that is missing or incomplete, or NULL. */
static const char *find_gap(const OsdChip *chip) {
    if (!can_emulate(chip->emulator))
        return "emulator";
    if (chip->registers != NULL && chip->registers->locate == NULL)
        return "register map";
    if ((chip->font_image != NULL || chip->compiler != NULL) && !can_store_glyphs(chip->font_image))
        return "font image";
    if (osd_chip_scaler(chip) != NULL && !can_scale(chip->scaler))
        return "scaler";
    if (OSD_ABI_HAS(chip, inspector) && chip->inspector != NULL && !can_inspect(chip->inspector))
        return "inspector";
    if (chip->compiler == NULL)
        return NULL;
    if (chip->cell_width * chip->cell_height * chip->max_cols * chip->max_rows == 0)
        return "grid";
    if (!can_compile(chip->compiler))
        return "compiler";
    return can_drive(chip->compiler->driver) ? NULL : "driver";
}

gboolean osd_chip_check(const OsdChip *chip, GError **error) {
    if (chip->abi_version != OSD_CHIP_ABI_VERSION)
        return osd_fail(error, "it was built for version %u of the plugin ABI, and this is %d",
                        chip->abi_version, OSD_CHIP_ABI_VERSION);
    if (!is_described(chip))
        return osd_fail(error, "its description lacks a size, id, name, panel or emulator");
    const char *gap = find_gap(chip);
    return gap == NULL || osd_fail(error, "its %s is missing or incomplete", gap);
}

const OsdChip *osd_chip_load(const char *path, GError **error) {
    if (!check_whole(path, error))
        return NULL;
    GModule *module = g_module_open_full(path, G_MODULE_BIND_LOCAL, error);
    if (module == NULL)
        return NULL;
    gpointer chip = NULL;
    if (!g_module_symbol(module, "osd_chip", &chip) || chip == NULL) {
        osd_fail(error, "it does not export osd_chip");
    } else if (osd_chip_check(chip, error)) {
        g_module_make_resident(module);
        return chip;
    }
    g_module_close(module);
    return NULL;
}
