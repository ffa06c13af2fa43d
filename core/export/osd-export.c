#include "export/osd-export.h"

#include "base/osd-file.h"
#include "export/osd-export-scaler.h"
#include "export/osd-source-text.h"
#include "font/osd-ihex.h"
#include "font/osd-image-file.h"

char *osd_export_stem(const OsdPage *page) {
    return g_strconcat(page->grid->screen->named.id, ".", page->language->named.id, NULL);
}

/* In parts, since an 8051's compiler allows no array of 64 KB. */
static GString *rom_as_c(const OsdBuild *build) {
    enum { PART_BYTES = 32768 };
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(build->allocation->rom, &size);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "/* font.rom, the font image for the %s. */\n", build->job->chip->id);
    osd_append_code_space(text);
    for (gsize start = 0; start < size; start += PART_BYTES) {
        const gsize count = MIN(size - start, PART_BYTES);
        g_string_append(text, "const unsigned char OSD_CODE osd_font_rom");
        if (start > 0)
            g_string_append_printf(text, "_%zx", start);
        g_string_append_printf(text, "[%zu] = {\n", count);
        osd_append_c_bytes(text, bytes + start, count);
        g_string_append(text, "};\n");
    }
    return text;
}

/* A stock ROM keeps its own map, which may be the very file that the export replaces. */
static void export_character_map(OsdBundle *bundle, const OsdBuild *build) {
    const char *made = build->allocation->character_map;
    GBytes *map = made != NULL ? g_bytes_new(made, strlen(made))
                               : osd_file_read(build->job->target->map_path, OSD_MEBIBYTE, NULL);
    if (map != NULL)
        osd_bundle_add(bundle, "font.map", map);
}

static void export_rom(OsdBundle *bundle, const OsdBuild *build) {
    const OsdAllocation *allocation = build->allocation;
    if (allocation->rom == NULL)
        return;
    osd_bundle_add(bundle, "font.rom", g_bytes_ref(allocation->rom));
    osd_bundle_add(bundle, "font.hex", osd_ihex_write(allocation->rom));
    const char *extension = "";
    GBytes *native = osd_image_file_encode(build->job->chip, allocation->rom, &extension);
    g_autofree char *name = g_strconcat("font.", extension, NULL);
    if (native != NULL)
        osd_bundle_add(bundle, name, native);
    osd_bundle_add_text(bundle, "font.c", rom_as_c(build));
    export_character_map(bundle, build);
}

OsdBundle *osd_export_bundle(OsdBuild *build, OsdProgress progress, gpointer user_data) {
    OsdBundle *bundle = osd_bundle_new();
    const GPtrArray *sheets = build->allocation->sheets;
    export_rom(bundle, build);
    osd_export_firmware(bundle, build);
    osd_export_scaler(bundle, build->job->display);
    for (guint i = 0; i < sheets->len; i++) {
        const OsdSheet *sheet = sheets->pdata[i];
        if (sheet->page->theme == osd_project_first_theme(build->project))
            osd_export_screen(bundle, build, sheet);
        if (progress != NULL)
            progress(i + 1, sheets->len, user_data);
    }
    osd_export_report(bundle, build);
    return bundle;
}
