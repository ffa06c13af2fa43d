#include "picture/osd-picture-whole.h"

static guint32 big_endian(const guint8 *data, guint bytes) {
    guint32 value = 0;
    for (guint i = 0; i < bytes; i++)
        value = value << 8 | data[i];
    return value;
}

static guint32 little_endian(const guint8 *data, guint bytes) {
    guint32 value = 0;
    while (bytes > 0)
        value = value << 8 | data[--bytes];
    return value;
}

gboolean osd_png_is_whole(const guint8 *data, gsize size) {
    enum { SIGNATURE = 8, CHUNK_FRAME = 12 /* Its length, type and checksum. */ };
    for (guint64 at = SIGNATURE; at + CHUNK_FRAME <= size;
         at += (guint64)big_endian(data + at, 4) + CHUNK_FRAME) {
        if (memcmp(data + at + 4, "IEND", 4) == 0)
            return TRUE;
    }
    return FALSE;
}

/* Segments are stepped over, since one may hold a thumbnail with an end of its own. */
gboolean osd_jpeg_is_whole(const guint8 *data, gsize size) {
    enum { MARK = 0xff, FIRST_SEGMENT = 0xc0, RESTART = 0xd0, END_OF_IMAGE = 0xd9 };
    for (gsize at = 0; at + 1 < size; at++) {
        const guint8 marker = data[at] == MARK ? data[at + 1] : 0;
        if (marker == END_OF_IMAGE)
            return TRUE;
        const gboolean has_length = marker >= FIRST_SEGMENT && marker != MARK &&
                                    (marker < RESTART || marker > END_OF_IMAGE);
        if (has_length && at + 4 <= size)
            at += 1 + big_endian(data + at + 2, 2);
    }
    return FALSE;
}

enum { PIXELS_AT = 10, HEADER_SIZE_AT = 14 };

gboolean osd_bmp_has_header(const guint8 *data, gsize size) {
    return size >= HEADER_SIZE_AT + 4 && little_endian(data + PIXELS_AT, 4) <= size &&
           little_endian(data + HEADER_SIZE_AT, 4) <= size;
}

gboolean osd_bmp_is_whole(const guint8 *data, gsize size) {
    enum { WIDTH_AT = 18, PACKING_AT = 30, PACKED_SIZE_AT = 34 };
    enum { OS2_HEADER_SIZE = 12, RLE8 = 1, RLE4 = 2 };
    if (size < PACKING_AT || !osd_bmp_has_header(data, size))
        return FALSE;
    const guint64 start = little_endian(data + PIXELS_AT, 4);
    const gboolean os2 = little_endian(data + HEADER_SIZE_AT, 4) == OS2_HEADER_SIZE;
    if (!os2 && size < PACKED_SIZE_AT + 4)
        return FALSE;
    const guint32 packing = os2 ? 0 : little_endian(data + PACKING_AT, 4);
    if (packing == RLE8 || packing == RLE4)
        return start + little_endian(data + PACKED_SIZE_AT, 4) <= size;
    const guint field = os2 ? 2 : 4;
    const guint64 width = little_endian(data + WIDTH_AT, field);
    const gint64 height = (gint32)little_endian(data + WIDTH_AT + field, field);
    const guint64 depth = little_endian(data + WIDTH_AT + 2 * field + 2, 2);
    const guint64 row_bytes = (width * depth + 31) / 32 * 4;
    return row_bytes == 0 || (size - start) / row_bytes >= (guint64)ABS(height);
}
