#include "report/osd-strips.h"

#include "video/osd-frame-difference.h"

struct OsdStrips {
    OsdFrame *backdrop;
    OsdFrame *canvas;    /* Like the backdrop again after each picture. */
    GHashTable *numbers; /* A strip's runs → its number, from 1. */
    GPtrArray *pngs;
};

OsdStrips *osd_strips_new(const OsdModeline *raster) {
    OsdStrips *self = g_new(OsdStrips, 1);
    *self = (OsdStrips){
        osd_frame_new(raster->h.active, raster->v.active, OSD_REPORT_BACKDROP),
        osd_frame_new(raster->h.active, raster->v.active, OSD_REPORT_BACKDROP),
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL),
        g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref),
    };
    return self;
}

void osd_strips_free(OsdStrips *self) {
    osd_frame_free(self->backdrop);
    osd_frame_free(self->canvas);
    g_hash_table_unref(self->numbers);
    g_ptr_array_unref(self->pngs);
    g_free(self);
}

/* The width, then a length and a colour for each run of pixels: short, and the whole strip. */
static GBytes *runs_of(const OsdFrame *strip) {
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_array_append_val(runs, strip->width);
    const OsdRgb *end = strip->pixels + (gsize)strip->width * strip->height;
    for (const OsdRgb *pixel = strip->pixels; pixel < end;) {
        const OsdRgb colour = *pixel;
        guint32 length = 0;
        for (; pixel < end && *pixel == colour && length < G_MAXUINT8; pixel++)
            length++;
        const guint32 run = length << 24 | colour;
        g_array_append_val(runs, run);
    }
    const gsize size = runs->len * sizeof(guint32);
    return g_bytes_new_take(g_array_free(runs, FALSE), size);
}

static guint number_of(OsdStrips *self, const OsdFrame *strip) {
    g_autoptr(GBytes) runs = runs_of(strip);
    const guint known = GPOINTER_TO_UINT(g_hash_table_lookup(self->numbers, runs));
    if (known != 0)
        return known - 1;
    g_ptr_array_add(self->pngs, osd_frame_to_png(strip));
    g_hash_table_insert(self->numbers, g_steal_pointer(&runs), GUINT_TO_POINTER(self->pngs->len));
    return self->pngs->len - 1;
}

OsdStripPicture osd_strips_take(OsdStrips *self, const OsdEmulator *chip) {
    g_autoptr(OsdEmulator) drawing = osd_emulator_copy(chip);
    osd_emulator_draw(drawing, self->canvas);
    const OsdRect rect = osd_frame_difference(self->canvas, self->backdrop);
    GArray *strips = g_array_new(FALSE, FALSE, sizeof(guint));
    for (int top = 0; top < rect.height; top += OSD_STRIP_LINES) {
        g_autoptr(OsdFrame) strip = osd_frame_crop(self->canvas, rect.x, rect.y + top, rect.width,
                                                   MIN(rect.height - top, OSD_STRIP_LINES));
        const guint number = number_of(self, strip);
        g_array_append_val(strips, number);
    }
    osd_frame_fill(self->canvas, rect, OSD_REPORT_BACKDROP);
    return (OsdStripPicture){rect, strips};
}

const GPtrArray *osd_strips_pngs(const OsdStrips *self) {
    return self->pngs;
}
