#include "bus/osd-trace-text.h"

const char *osd_trace_keyword(OsdTransferKind kind) {
    static const char *const keywords[] = {[OSD_TRANSFER_I2C_WRITE] = "i2c",
                                           [OSD_TRANSFER_I2C_READ] = "i2c-read",
                                           [OSD_TRANSFER_SPI] = "spi",
                                           [OSD_TRANSFER_FRAMES] = "frames"};
    return keywords[kind];
}

static void append_title(GString *text, const char *title) {
    g_auto(GStrv) lines = g_strsplit_set(title, "\r\n", -1);
    for (char **line = lines; *line != NULL; line++) {
        if (**line != '\0')
            g_string_append_printf(text, "# %s\n", *line);
    }
}

/* A name that a bare line would not keep whole is quoted. */
static void append_name(GString *text, const char *keyword, const char *name) {
    if (name == NULL)
        return;
    if (strpbrk(name, "#,\"\\ \t\r\n") == NULL) {
        g_string_append_printf(text, "%s %s\n", keyword, name);
        return;
    }
    g_string_append_printf(text, "%s \"", keyword);
    for (; *name != '\0'; name++) {
        if (*name == '\n' || *name == '\r')
            g_string_append_printf(text, "\\x%02x", *name);
        else
            g_string_append_printf(text, "%s%c", strchr("\"\\", *name) != NULL ? "\\" : "", *name);
    }
    g_string_append(text, "\"\n");
}

void osd_trace_append_header(GString *text, const OsdTraceHeader *header) {
    if (header->title != NULL)
        append_title(text, header->title);
    if (header->chip != NULL)
        g_string_append_printf(text, "chip %s\n", header->chip->id);
    g_autofree char *modeline = osd_modeline_to_text(&header->modeline);
    g_string_append_printf(text, "modeline %s\n", modeline);
    append_name(text, "rom", header->rom_path);
    append_name(text, "video", header->video);
    g_string_append_c(text, '\n');
}

void osd_trace_append_bytes(GString *text, const guint8 *bytes, gsize count) {
    static const char digits[] = "0123456789abcdef";
    for (gsize i = 0; i < count; i++) {
        if (i > 0)
            g_string_append_c(text, ' ');
        g_string_append_c(text, digits[bytes[i] >> 4]);
        g_string_append_c(text, digits[bytes[i] & 15]);
    }
}

void osd_trace_append_transfer(GString *text, const OsdTransfer *transfer) {
    const OsdTransferKind kind = transfer->kind;
    g_string_append(text, osd_trace_keyword(kind));
    if (osd_transfer_has_address(transfer))
        g_string_append_printf(text, " %02x", transfer->address);
    if (!osd_transfer_has_bytes(transfer)) {
        g_string_append_printf(text, " %" G_GUINT64_FORMAT, transfer->count);
    } else if (transfer->count > 0) {
        g_string_append_c(text, ' ');
        osd_trace_append_bytes(text, transfer->bytes, transfer->count);
    }
}
