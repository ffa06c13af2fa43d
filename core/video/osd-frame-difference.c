#include "video/osd-frame-difference.h"

OsdRect osd_frame_difference(const OsdFrame *a, const OsdFrame *b) {
    OsdRect all = {0};
    for (guint y = 0; y < a->height; y++) {
        const OsdRgb *one = osd_frame_row(a, y);
        const OsdRgb *other = osd_frame_row(b, y);
        if (memcmp(one, other, a->width * sizeof *one) == 0)
            continue;
        int first = 0;
        int last = (int)a->width - 1;
        while (one[first] == other[first])
            first++;
        while (one[last] == other[last])
            last--;
        all = osd_rect_union(all, (OsdRect){first, (int)y, last - first + 1, 1});
    }
    return all;
}
