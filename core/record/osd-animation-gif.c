/* GIF89a through giflib. Each patch has its own colours, and index 0 leaves a pixel as it was. */
#include "record/osd-animation-formats.h"

#include "base/osd-error.h"
#include "picture/osd-picture.h"

#include <gif_lib.h>

enum { COLOURS = 255, SAMPLED_PIXELS = 1 << 15, KEEP = 0 };

typedef struct {
    OsdRgb colours[COLOURS];
    guint count;
    GHashTable *indices; /* A colour that has been met → its index. */
} Palette;

static gboolean is_changed(OsdRgb pixel) {
    return (pixel & OSD_CLEAR) == 0;
}

static gsize pixel_count(const OsdFrame *frame) {
    return (gsize)frame->width * frame->height;
}

/* FALSE if there are too many. */
static gboolean take_all_colours(Palette *self, const OsdFrame *patch) {
    g_autoptr(GHashTable) met = g_hash_table_new(NULL, NULL);
    for (gsize i = 0; i < pixel_count(patch); i++) {
        const OsdRgb pixel = patch->pixels[i];
        if (!is_changed(pixel) || (i > 0 && pixel == patch->pixels[i - 1]) ||
            !g_hash_table_add(met, GUINT_TO_POINTER(pixel)))
            continue;
        if (self->count == COLOURS)
            return FALSE;
        self->colours[self->count++] = pixel;
    }
    return TRUE;
}

/* The step is odd, so that it does not fall in with the width of a raster or a cell. */
static void pick_colours(Palette *self, const OsdFrame *patch) {
    g_autoptr(GArray) sample = g_array_new(FALSE, FALSE, sizeof(OsdRgb));
    for (gsize i = 0; i < pixel_count(patch); i++) {
        if (is_changed(patch->pixels[i]))
            g_array_append_val(sample, patch->pixels[i]);
    }
    const guint step = sample->len / SAMPLED_PIXELS | 1;
    OsdPicture picture = {sample->len / step, 1, &g_array_index(sample, OsdRgb, 0), FALSE};
    for (gsize i = 0; i < picture.width; i++)
        picture.dots[i] = picture.dots[i * step];
    self->count = osd_picture_pick_colours(&picture, COLOURS, self->colours);
}

static GifPixelType index_of(Palette *self, OsdRgb pixel) {
    if (!is_changed(pixel))
        return KEEP;
    guint index = GPOINTER_TO_UINT(g_hash_table_lookup(self->indices, GUINT_TO_POINTER(pixel)));
    if (index == KEEP) {
        index = 1 + osd_rgb_nearest(pixel, self->colours, self->count);
        g_hash_table_insert(self->indices, GUINT_TO_POINTER(pixel), GUINT_TO_POINTER(index));
    }
    return index;
}

static gboolean put_head(GifFileType *gif, const OsdPatch *patch, const Palette *palette) {
    const GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT, .DelayTime = (int)patch->ms / 10, .TransparentColor = KEEP};
    GifByteType extension[4];
    const int length = (int)EGifGCBToExtension(&control, extension);
    GifColorType entries[COLOURS + 1] = {{0}};
    for (guint i = 0; i < palette->count; i++) {
        const OsdRgb colour = palette->colours[i];
        entries[i + 1] =
            (GifColorType){osd_rgb_red(colour), osd_rgb_green(colour), osd_rgb_blue(colour)};
    }
    const int bits = GifBitSize((int)palette->count + 1);
    const ColorMapObject map = {.ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = entries};
    return EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, length, extension) &&
           EGifPutImageDesc(gif, patch->x, patch->y, (int)patch->pixels->width,
                            (int)patch->pixels->height, false, &map);
}

static gboolean put_patch(GifFileType *gif, const OsdPatch *patch) {
    const OsdFrame *pixels = patch->pixels;
    g_autoptr(GHashTable) indices = g_hash_table_new(NULL, NULL);
    Palette palette = {.indices = indices};
    if (!take_all_colours(&palette, pixels))
        pick_colours(&palette, pixels);
    gboolean sound = put_head(gif, patch, &palette);
    g_autofree GifPixelType *line = g_new(GifPixelType, pixels->width);
    for (guint y = 0; sound && y < pixels->height; y++) {
        const OsdRgb *row = osd_frame_row(pixels, y);
        for (guint x = 0; x < pixels->width; x++)
            line[x] = x > 0 && row[x] == row[x - 1] ? line[x - 1] : index_of(&palette, row[x]);
        sound = EGifPutLine(gif, line, (int)pixels->width);
    }
    return sound;
}

static gboolean put_endless_loop(GifFileType *gif) {
    static const char application[] = "NETSCAPE2.0";
    static const GifByteType for_ever[] = {1, 0, 0};
    return EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(gif, sizeof application - 1, application) &&
           EGifPutExtensionBlock(gif, sizeof for_ever, for_ever) && EGifPutExtensionTrailer(gif);
}

static int on_output(GifFileType *gif, const GifByteType *bytes, int count) {
    g_byte_array_append(gif->UserData, bytes, count);
    return count;
}

static gboolean put_all(GifFileType *gif, const GArray *patches) {
    const OsdFrame *whole = g_array_index(patches, OsdPatch, 0).pixels;
    EGifSetGifVersion(gif, true);
    gboolean sound = EGifPutScreenDesc(gif, (int)whole->width, (int)whole->height, 8, 0, NULL) &&
                     put_endless_loop(gif);
    for (guint i = 0; sound && i < patches->len; i++)
        sound = put_patch(gif, &g_array_index(patches, OsdPatch, i));
    return sound;
}

GBytes *osd_patches_to_gif(const GArray *patches, GError **error) {
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    int fault = E_GIF_SUCCEEDED;
    GifFileType *gif = EGifOpen(bytes, on_output, &fault);
    if (gif != NULL) {
        fault = put_all(gif, patches) ? E_GIF_SUCCEEDED : gif->Error;
        EGifCloseFile(gif, NULL);
    }
    if (fault == E_GIF_SUCCEEDED)
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    osd_fail(error, "cannot make a GIF: %s", GifErrorString(fault));
    return NULL;
}
