#include "video/panel/osd-edid.h"

#include "base/osd-error.h"
#include "base/osd-text.h"

/* Offsets in the base block. */
enum {
    VERSION = 18,
    REVISION = 19,
    INPUT = 20,
    SIZE_CM = 21,
    GAMMA = 23,
    COLOUR_LOW_BITS = 25,
    COLOUR_HIGH_BITS = 27,
    DESCRIPTORS = 54,
    DESCRIPTOR_BYTES = 18,
    DESCRIPTOR_COUNT = 4,
    BLOCK_BYTES = 128,
};

enum { TAG_NAME = 0xfc, TAG_RANGES = 0xfd, TAG_TEXT = 0xfe, TEXT_BYTES = 13, DUMP_ROW_BYTES = 16 };

static const guint8 header[] = {0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00};

static gboolean append_hex(GByteArray *bytes, const char *word) {
    word += g_ascii_strncasecmp(word, "0x", 2) == 0 ? 2 : 0;
    if (strlen(word) % 2 != 0 || word[strspn(word, "0123456789abcdefABCDEF")] != '\0')
        return FALSE;
    for (; *word != '\0'; word += 2) {
        const guint8 byte = g_ascii_xdigit_value(word[0]) << 4 | g_ascii_xdigit_value(word[1]);
        g_byte_array_append(bytes, &byte, 1);
    }
    return TRUE;
}

/* A dump's row begins with its offset, which ends in a colon or is longer than the bytes after
 * it. Such a row may end with the same bytes as letters. */
static void append_row(GByteArray *bytes, const char *line) {
    g_auto(GStrv) words = g_regex_split_simple("[\\s,;{}]+", line + strspn(line, " \t{"), 0, 0);
    if (words[0] == NULL)
        return;
    const gboolean has_offset =
        g_str_has_suffix(words[0], ":") ||
        (words[1] != NULL && words[1][0] != '\0' && strlen(words[0]) > strlen(words[1]));
    const guint end = has_offset ? bytes->len + DUMP_ROW_BYTES : G_MAXUINT;
    char **word = words + has_offset;
    while (*word != NULL && bytes->len < end && append_hex(bytes, *word))
        word++;
}

/* From the header on. */
static GBytes *find_block(GBytes *file) {
    gsize size = 0;
    const guint8 *raw = g_bytes_get_data(file, &size);
    if (size >= sizeof header && memcmp(raw, header, sizeof header) == 0)
        return g_bytes_ref(file);
    g_autofree char *text = osd_text_decode(file, NULL);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    for (char *cursor = text, *line; text != NULL && (line = osd_text_next_line(&cursor)) != NULL;)
        append_row(bytes, line);
    const guint8 *start =
        bytes->len > 0 ? memmem(bytes->data, bytes->len, header, sizeof header) : NULL;
    return start != NULL ? g_bytes_new(start, bytes->data + bytes->len - start) : NULL;
}

static gboolean check_block(const guint8 *block, gsize size, GError **error) {
    if (size < BLOCK_BYTES)
        return osd_fail(error, "the EDID ends after %zu of its %d bytes", size, BLOCK_BYTES);
    guint8 sum = 0;
    for (guint i = 0; i < BLOCK_BYTES - 1; i++)
        sum -= block[i];
    if (sum != block[BLOCK_BYTES - 1])
        return osd_fail(error, "the EDID's checksum is %02x, but its bytes need %02x",
                        block[BLOCK_BYTES - 1], sum);
    return block[VERSION] == 1 ||
           osd_fail(error, "the EDID is of version %u, and only 1 is read", block[VERSION]);
}

/* The first with this tag, or for 0 the first timing, which is the preferred one. May be NULL. */
static const guint8 *find_descriptor(const guint8 *block, guint8 tag) {
    for (gsize i = 0; i < DESCRIPTOR_COUNT; i++) {
        const guint8 *bytes = block + DESCRIPTORS + i * DESCRIPTOR_BYTES;
        const gboolean is_timing = bytes[0] != 0 || bytes[1] != 0;
        if (tag == 0 ? is_timing : !is_timing && bytes[3] == tag)
            return bytes;
    }
    return NULL;
}

/* `sizes` are the descriptor's three bytes of active and blanking. */
static OsdAxisTiming read_axis(const guint8 *sizes, guint front_porch, guint sync,
                               gboolean positive) {
    const guint active = (sizes[2] >> 4) << 8 | sizes[0];
    const guint blanking = (sizes[2] & 15) << 8 | sizes[1];
    return (OsdAxisTiming){active, active + front_porch, active + front_porch + sync,
                           active + blanking, positive};
}

static gboolean read_timing(const guint8 *bytes, OsdModeline *modeline, GError **error) {
    if (bytes == NULL)
        return osd_fail(error, "the EDID has no detailed timing to take the raster from");
    if (bytes[17] & 0x80)
        return osd_fail(error, "the EDID's preferred timing is interlaced, which no panel is");
    const guint high = bytes[11];
    const gboolean digital_sync = (bytes[17] & 0x10) != 0;
    const gboolean separate_syncs = (bytes[17] & 0x18) == 0x18;
    const OsdModeline read = {
        10 * (bytes[1] << 8 | bytes[0]),
        read_axis(bytes + 2, (high >> 6) << 8 | bytes[8], (high >> 4 & 3) << 8 | bytes[9],
                  digital_sync && bytes[17] & 2),
        read_axis(bytes + 5, (high >> 2 & 3) << 4 | bytes[10] >> 4,
                  (high & 3) << 4 | (bytes[10] & 15), separate_syncs && bytes[17] & 4),
    };
    /* By way of its text, it is held to the same rules as one that is typed. */
    g_autofree char *text = osd_modeline_to_text(&read);
    if (osd_modeline_parse(text, modeline, error))
        return TRUE;
    g_prefix_error(error, "the EDID's preferred timing cannot be: ");
    return FALSE;
}

/* A bare panel often has no name, but a line of text. NULL if it has neither. */
static char *read_name(const guint8 *block) {
    const guint8 *bytes = find_descriptor(block, TAG_NAME);
    if (bytes == NULL)
        bytes = find_descriptor(block, TAG_TEXT);
    if (bytes == NULL)
        return NULL;
    char *name = g_strndup((const char *)bytes + 5, TEXT_BYTES);
    for (char *letter = name; *letter != '\0'; letter++)
        *letter = g_ascii_isprint(*letter) && strchr("#\"", *letter) == NULL ? *letter : ' ';
    return g_strstrip(name);
}

static void read_size(OsdPanel *panel, const guint8 *block, const guint8 *timing) {
    guint width_mm = (timing[14] >> 4) << 8 | timing[12];
    guint height_mm = (timing[14] & 15) << 8 | timing[13];
    /* Some give only their shape there, as 16 by 9. */
    if (height_mm == 0 || width_mm <= 5U * block[SIZE_CM]) {
        width_mm = 10 * block[SIZE_CM];
        height_mm = 10 * block[SIZE_CM + 1];
    }
    if (width_mm == 0 || height_mm == 0)
        return;
    panel->width_mm = width_mm;
    panel->height_mm = height_mm;
    panel->given |= 1U << OSD_PANEL_SIZE;
}

static double read_coordinate(const guint8 *block, guint index) {
    const guint low = block[COLOUR_LOW_BITS + index / 4] >> (6 - 2 * (index % 4)) & 3;
    return (block[COLOUR_HIGH_BITS + index] << 2 | low) / 1024.0;
}

static void read_colours(OsdPanel *panel, const guint8 *block) {
    OsdPanel trial = *panel;
    for (guint i = 0; i < 4; i++)
        *(i < 3 ? &trial.primaries[i] : &trial.white) =
            (OsdChromaticity){read_coordinate(block, 2 * i), read_coordinate(block, 2 * i + 1)};
    trial.given |= 15U << OSD_PANEL_RED;
    gboolean are_colours = TRUE; /* Some leave them all 0. */
    for (guint i = 0; i < 8; i++)
        are_colours &=
            read_coordinate(block, i) >= OSD_CIE_MIN && read_coordinate(block, i) <= OSD_CIE_MAX;
    double luminances[3];
    if (are_colours && osd_panel_white_balance(&trial, luminances))
        *panel = trial;
    if (block[GAMMA] != 0xff) {
        panel->gamma = (block[GAMMA] + 100) / 100.0;
        panel->given |= 1U << OSD_PANEL_GAMMA;
    }
    const guint depth = block[INPUT] >> 4 & 7;
    if (block[REVISION] >= 4 && block[INPUT] & 0x80 && depth != 0 && depth != 7) {
        panel->bits = MIN(4 + 2 * depth, 8);
        panel->given |= 1U << OSD_PANEL_BITS;
    }
}

static void set_limit(OsdPanel *panel, OsdPanelFact fact, guint min, guint max) {
    if (max == 0 || min > max)
        return;
    panel->limits[fact].min = min;
    panel->limits[fact].max = max;
    panel->given |= 1U << fact;
}

/* From revision 4 on, two bits for each rate say which of its ends is 255 more. */
static void read_ranges(OsdPanel *panel, const guint8 *block) {
    const guint8 *bytes = find_descriptor(block, TAG_RANGES);
    if (bytes == NULL)
        return;
    const guint more = block[REVISION] >= 4 ? bytes[4] : 0;
    set_limit(panel, OSD_PANEL_REFRESH, bytes[5] + ((more & 3) == 3 ? 255 : 0),
              bytes[6] + (more & 2 ? 255 : 0));
    set_limit(panel, OSD_PANEL_LINE_RATE, bytes[7] + ((more & 12) == 12 ? 255 : 0),
              bytes[8] + (more & 8 ? 255 : 0));
    set_limit(panel, OSD_PANEL_CLOCK, 0, 10 * bytes[9]);
}

OsdPanel *osd_edid_parse(const char *id, GBytes *bytes, GError **error) {
    g_autoptr(GBytes) found = find_block(bytes);
    if (found == NULL) {
        osd_fail(error, "it is no EDID, which begins 00 ff ff ff ff ff ff 00; and the name of a "
                        "panel's file ends in .osdpanel");
        return NULL;
    }
    gsize size = 0;
    const guint8 *block = g_bytes_get_data(found, &size);
    OsdModeline modeline;
    if (!check_block(block, size, error) ||
        !read_timing(find_descriptor(block, 0), &modeline, error))
        return NULL;
    g_autofree char *name = read_name(block);
    OsdPanel *panel = osd_panel_new(id, name != NULL && *name != '\0' ? name : id, &modeline);
    read_size(panel, block, find_descriptor(block, 0));
    read_colours(panel, block);
    read_ranges(panel, block);
    return panel;
}
