#include "project/osd-screen.h"

#include <string.h>

gboolean osd_fields_show_together(const OsdField *a, const OsdField *b) {
    return !(a->scrolls && b->scrolls && a->item != b->item) &&
           !osd_conditions_exclude(a->shown, b->shown);
}

gboolean osd_pen_equal(const OsdPen *a, const OsdPen *b) {
    return a->colour == b->colour && a->paper == b->paper &&
           a->dress.edge_colour == b->dress.edge_colour &&
           memcmp(&a->dress.effects, &b->dress.effects, sizeof a->dress.effects) == 0;
}
