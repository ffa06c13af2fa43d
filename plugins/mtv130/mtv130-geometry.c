#include "mtv130-geometry.h"

#include "chip/osd-registers.h"
#include "firmware/mtv130-driver.h"
#include "mtv130-regs.h"

enum {
    CONTROL_ROW = MTV130_BUS_ATTRIBUTE_PLANE | MTV130_CONTROL_ROW,
    SHORT_GLYPH_HEIGHT = 16, /* Without FSS. */
    MOST_BASE = 3,
};

/* What the registers say of the characters' size. */
typedef struct {
    guint glyph_lines; /* 16 or 18. */
    guint lines;       /* Of CH. */
    gboolean all_tall; /* CHS in every row. */
    guint spacing;
    guint dot_pixels;
} Size;

/* §3.3: up to three times the glyph, and 17 lines more. */
static guint most_lines(guint glyph_lines) {
    return MOST_BASE * glyph_lines + MIN(glyph_lines, MTV130_GLYPH_HEIGHT - 1);
}

static Size size_of(const OsdGeometry *geometry) {
    const guint height = geometry->row[0].char_height;
    Size size = {height < MTV130_GLYPH_HEIGHT ? SHORT_GLYPH_HEIGHT : MTV130_GLYPH_HEIGHT,
                 height * geometry->screen.zoom_y, FALSE, geometry->row[0].spacing,
                 geometry->screen.zoom_x};
    size.all_tall = size.lines > most_lines(size.glyph_lines);
    size.lines /= size.all_tall ? 2 : 1;
    return size;
}

void mtv130_fit_geometry(OsdGeometry *geometry) {
    Size size = size_of(geometry);
    while (size.all_tall && (size.lines > most_lines(size.glyph_lines) ||
                             geometry->row[0].char_height * geometry->screen.zoom_y % 2 != 0)) {
        geometry->screen.zoom_y--;
        size = size_of(geometry);
    }
    for (guint i = 0; i < geometry->rows; i++) {
        geometry->row[i].char_height = geometry->row[0].char_height;
        geometry->row[i].spacing = geometry->row[0].spacing;
        geometry->row[i].tall &= !size.all_tall;
    }
}

guint8 mtv130_plain_setup(const OsdTargetPlan *target, const OsdModeline *modeline) {
    return MTV130_SETUP_FSS | (target->options[MTV130_OPTION_TRIC] ? MTV130_SETUP_TRIC : 0) |
           (modeline->h.sync_positive ? MTV130_SETUP_HSP : 0) |
           (modeline->v.sync_positive ? MTV130_SETUP_VSP : 0) | target->options[MTV130_OPTION_PWM];
}

static void write_size(const OsdScreenPlan *plan, OsdSequence *sequence, Size size,
                       const OsdModeline *modeline) {
    const guint base = MIN(size.lines / size.glyph_lines, MOST_BASE);
    guint8 setup = mtv130_plain_setup(plan->target, modeline);
    if (size.glyph_lines == SHORT_GLYPH_HEIGHT) {
        setup &= ~MTV130_SETUP_FSS;
        osd_plan_assume(plan->target, "R13");
    }
    if (size.dot_pixels > 1) {
        setup |= MTV130_SETUP_DWE;
        osd_plan_assume(plan->target, "R10");
    }
    osd_sequence_write(sequence,
                       OSD_BYTES(CONTROL_ROW, MTV130_REG_CH,
                                 osd_field_make(base > 1 ? base : 0, MTV130_CH_BASE) |
                                     (size.lines - base * size.glyph_lines),
                                 MTV130_REG_RSPACE, size.spacing, MTV130_REG_SETUP, setup));
}

/* R5 and R7: in both planes, and in every row that shows, whether or not RAMCLR has cleared it.
 * Returns a bit for each wide one. */
static guint write_rows(OsdScreenPlan *plan, Size size) {
    guint wide_rows = 0;
    for (guint row = 0; row < plan->rows; row++) {
        const OsdRowEffects *own = &plan->effects->geometry->row[row];
        const guint8 bits =
            (own->wide ? MTV130_ROW_CWS : 0) | (own->tall || size.all_tall ? MTV130_ROW_CHS : 0);
        osd_sequence_write(plan->setup,
                           OSD_BYTES(MTV130_BUS_ADDRESS_PLANE | row, MTV130_COLUMN_ROW_CONTROL,
                                     bits, MTV130_BUS_ATTRIBUTE_PLANE | row,
                                     MTV130_COLUMN_ROW_CONTROL, bits));
        wide_rows |= (own->wide ? 1U : 0) << row;
    }
    plan->effects->driver_parts |= wide_rows != 0 ? MTV130_PART_WIDE_ROWS : 0;
    return wide_rows;
}

/* The pixels that the screen covers at a size, with the spacing and shadows of its windows. */
static OsdRect measure(const OsdScreenPlan *plan, Size size) {
    OsdGeometry geometry = *plan->effects->geometry;
    const guint designed_dot = geometry.screen.zoom_x;
    geometry.screen.zoom_x = size.dot_pixels;
    geometry.screen.zoom_y = size.all_tall ? 2 : 1;
    for (guint i = 0; i < geometry.rows; i++) {
        geometry.row[i].char_height = size.lines;
        geometry.row[i].spacing = size.spacing;
    }
    OsdRect reach = osd_geometry_whole(&geometry);
    for (guint i = 0; i < plan->window_count; i++) {
        const OsdWindowEffects *effects = &plan->windows[i]->frame->effects;
        OsdRect window = osd_geometry_rect(&geometry, plan->windows[i]->rect);
        window.width += (int)(effects->shadow_x / designed_dot * size.dot_pixels);
        window.height += (int)(size.spacing + effects->shadow_y);
        reach = osd_rect_union(reach, window);
    }
    return reach;
}

typedef struct {
    OsdPlacing x, y;
} Position;

static Position find_position(const OsdScreenPlan *plan, Size size, const OsdModeline *modeline,
                              OsdRect *place) {
    const OsdRect reach = measure(plan, size);
    const int dot = (int)size.dot_pixels;
    /* From 1, because a sibling chip forbids 0. */
    const OsdPositionRegister hord = {MTV130_HORD_OFFSET * dot - osd_axis_lead(&modeline->h),
                                      MTV130_HORD_STEP * dot, 1, G_MAXUINT8};
    const OsdPositionRegister vertd = {MTV130_VERTD_OFFSET - osd_axis_lead(&modeline->v),
                                       MTV130_VERTD_STEP, 1, G_MAXUINT8};
    return (Position){osd_position_place(&hord, 0, reach.width, modeline->h.active, &place->x),
                      osd_position_place(&vertd, 0, reach.height, modeline->v.active, &place->y)};
}

static void write_position(const OsdEffectsPlan *effects, OsdSequence *fixed, Position position) {
    const OsdPlacing x = position.x;
    const OsdPlacing y = position.y;
    if (!osd_plan_moves(effects)) {
        osd_sequence_write(
            fixed, OSD_BYTES(CONTROL_ROW, MTV130_BUS_BURST | MTV130_REG_VERTD, y.value, x.value));
        return;
    }
    osd_write_placing(fixed, effects->look, effects->x, x, OSD_BYTES(CONTROL_ROW, MTV130_REG_HORD));
    osd_write_placing(fixed, effects->look, effects->y, y,
                      OSD_BYTES(CONTROL_ROW, MTV130_REG_VERTD));
}

static guint rescale(guint value, guint from, guint to) {
    return (value * to + from / 2) / from;
}

/* The size that takes the same share of another raster, or as near as fits. */
static Size size_for(const OsdScreenPlan *plan, Size size, const OsdModeline *mode) {
    const OsdModeline *designed = &plan->target->modeline;
    size.lines = CLAMP(rescale(size.lines, designed->v.active, mode->v.active), size.glyph_lines,
                       most_lines(size.glyph_lines));
    size.spacing =
        MIN(rescale(size.spacing, designed->v.active, mode->v.active), MTV130_RSPACE_LINES);
    /* §3.9: DWE needs an even number of pixels in a line. */
    size.dot_pixels = CLAMP(rescale(size.dot_pixels, designed->h.active, mode->h.active), 1,
                            mode->h.total % 2 == 0 ? 2U : 1U);
    if (measure(plan, size).width > (int)mode->h.active)
        size.dot_pixels = 1;
    while (size.lines > size.glyph_lines && measure(plan, size).height > (int)mode->v.active)
        size.lines--;
    return size;
}

/* The same share of the room that is to spare. */
static int place_for(int pixel, int designed_spare, int spare) {
    return designed_spare > 0 ? (pixel * spare + designed_spare / 2) / designed_spare : spare / 2;
}

static void write_mode(OsdScreenPlan *plan, Size designed, OsdRect wanted, guint index) {
    const OsdModeline *panel = &plan->target->modeline;
    const OsdModeline *mode = plan->effects->input_modes[index];
    OsdSequence *look = plan->effects->look;
    const Size size = size_for(plan, designed, mode);
    const OsdRect reach = measure(plan, size);
    OsdRect place = {
        .x = place_for(wanted.x, (int)panel->h.active - wanted.width,
                       (int)mode->h.active -
                           wanted.width / (int)designed.dot_pixels * (int)size.dot_pixels),
        .y = place_for(wanted.y, (int)panel->v.active - wanted.height,
                       (int)mode->v.active -
                           (reach.height - (plan->effects->reach.height - wanted.height)))};
    const guint start = osd_sequence_begin_case(look, plan->effects->input, index);
    write_size(plan, look, size, mode);
    write_position(plan->effects, look, find_position(plan, size, mode, &place));
    osd_sequence_end_case(look, start);
    if (place.x < 0 || place.y < 0 || place.x + reach.width > (int)mode->h.active ||
        place.y + reach.height > (int)mode->v.active)
        osd_plan_warn(plan, "it is cut off in the input mode of %u×%u; make it smaller",
                      mode->h.active, mode->v.active);
}

void mtv130_write_geometry(OsdScreenPlan *plan) {
    const OsdFeatureSet used = plan->target->features;
    const Size size = size_of(plan->effects->geometry);
    const OsdRect wanted = plan->place;
    plan->effects->reach = measure(plan, size);
    guint wide_rows = 0;
    if (used & OSD_FEATURES_DOUBLING || size.all_tall)
        wide_rows = write_rows(plan, size);
    g_byte_array_append(plan->driver_bytes, OSD_BYTES(wide_rows, wide_rows >> 8));
    if (size.all_tall)
        osd_plan_assume(plan->target, "R7");
    for (guint i = 0; i < plan->effects->input_mode_count; i++)
        write_mode(plan, size, wanted, i);
    const Position position = find_position(plan, size, &plan->target->modeline, &plan->place);
    if (plan->effects->input_mode_count > 0)
        return;
    if (used & (OSD_FEATURE_BIT(CHAR_HEIGHT) | OSD_FEATURE_BIT(ROW_SPACING) | OSD_FEATURES_ZOOM))
        write_size(plan, plan->setup, size, &plan->target->modeline);
    write_position(plan->effects, plan->setup, position);
}
