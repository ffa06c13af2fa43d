/* One screen in one language: its register sequence in three forms, and its picture. */
#include "export/osd-export.h"

#include "export/osd-source-text.h"
#include "preview/osd-preview.h"
#include "report/osd-strips.h"

enum { END = 0x00, WAIT = 0xfe, MARGIN_PIXELS = 12 };

static const char *const legend[] = {
    "Each transfer is a count of bytes, then those bytes, without the bus address.",
    "A count of 254 is followed by a number of frames to wait. A count of 0 is the end.",
};

typedef void (*AppendBytes)(GString *text, const guint8 *bytes, gsize count);

/* Reads are left out: a table cannot act on them. */
static void append_steps(GString *text, const OsdRecording *recording, AppendBytes append) {
    for (guint i = 0; i < osd_recording_length(recording); i++) {
        const OsdTransfer transfer = osd_recording_get(recording, i);
        g_autoptr(GByteArray) step = g_byte_array_new();
        if (osd_transfer_has_bytes(&transfer))
            g_byte_array_append(g_byte_array_append(step, OSD_BYTES(transfer.count)),
                                transfer.bytes, transfer.count);
        else if (transfer.kind == OSD_TRANSFER_FRAMES)
            g_byte_array_append(step, OSD_BYTES(WAIT, MIN(transfer.count, G_MAXUINT8)));
        append(text, step->data, step->len);
    }
    append(text, OSD_BYTES(END));
}

static void add_tables(OsdBundle *bundle, const OsdPage *page, const char *title,
                       const OsdRecording *recording) {
    g_autofree char *stem = osd_export_stem(page);
    g_autofree char *screen = osd_id_to_c_name(page->grid->screen->named.id);
    g_autofree char *language = osd_id_to_c_name(page->language->named.id);
    /* The number keeps "a_b" in "c" apart from "a" in "b_c". */
    g_autofree char *label =
        g_strdup_printf("OSD_%u_%s_%s", page->grid->screen->named.index, screen, language);
    g_autofree char *name = g_ascii_strdown(label, -1);
    g_autofree char *safe_title = osd_comment_safe(title);

    GString *c = g_string_new(NULL);
    g_string_printf(c, "/* %s.\n * %s\n * %s */\n", safe_title, legend[0], legend[1]);
    osd_append_code_space(c);
    g_string_append_printf(c, "const unsigned char OSD_CODE %s[] = {\n", name);
    append_steps(c, recording, osd_append_c_bytes);
    g_autofree char *c_path = g_strdup_printf("tables/%s.c", stem);
    osd_bundle_add_text(bundle, c_path, g_string_append(c, "};\n"));

    GString *a51 = g_string_new(NULL);
    g_string_printf(a51, "; %s.\n; %s\n; %s\n%s:\n", safe_title, legend[0], legend[1], label);
    append_steps(a51, recording, osd_append_a51_bytes);
    g_autofree char *a51_path = g_strdup_printf("tables/%s.a51", stem);
    osd_bundle_add_text(bundle, a51_path, a51);
}

static GBytes *take_picture(OsdPreview *preview, const OsdModeline *modeline, OsdRect place) {
    g_autoptr(OsdFrame) frame =
        osd_frame_new(modeline->h.active, modeline->v.active, OSD_REPORT_BACKDROP);
    osd_preview_draw(preview, frame);
    g_autoptr(OsdFrame) part =
        osd_frame_crop(frame, place.x - MARGIN_PIXELS, place.y - MARGIN_PIXELS,
                       place.width + 2 * MARGIN_PIXELS, place.height + 2 * MARGIN_PIXELS);
    return osd_frame_to_png(part);
}

void osd_export_screen(OsdBundle *bundle, OsdBuild *build, const OsdSheet *sheet) {
    const OsdPage *page = sheet->page;
    const OsdJob *job = build->job;
    g_autoptr(OsdRecording) recording = osd_recording_new();
    g_autoptr(OsdPreview) preview = osd_preview_new(build, recording);
    osd_preview_set_language(preview, page->language);
    osd_preview_open(preview, page->grid->screen);
    osd_preview_settle(preview);

    g_autofree char *title =
        g_strdup_printf("The %s from power-on to the screen '%s' in %s", job->chip->id,
                        page->grid->screen->named.id, page->language->named.id);
    const OsdTraceHeader header = {.title = title,
                                   .chip = job->chip,
                                   .modeline = job->modeline,
                                   .rom_path =
                                       build->allocation->rom != NULL ? "../font.rom" : NULL};
    g_autofree char *trace = osd_recording_to_trace(recording, &header);
    g_autofree char *stem = osd_export_stem(page);
    g_autofree char *trace_path = g_strdup_printf("screens/%s.bus", stem);
    g_autofree char *picture_path = g_strdup_printf("screens/%s.png", stem);
    osd_bundle_add_text(bundle, trace_path, g_string_new(trace));
    osd_bundle_add(bundle, picture_path,
                   take_picture(preview, &job->modeline, osd_scene_outline(sheet->scene)));
    add_tables(bundle, page, title, recording);
}
