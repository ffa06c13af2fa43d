/* Screens as T0947 registers. Windows are the hardware's; any beyond four are cell backgrounds. */
#include "t0947-plugin.h"

#include "chip/osd-registers.h"
#include "firmware/t0947-driver.h"
#include "osd_chip.h"
#include "t0947-colours.h"
#include "t0947-regs.h"
#include "t0947-rows.h"
#include "video/osd-glyph-line.h"

#include <stdlib.h>

enum { STEP_FIELDS = 4 };

static gboolean varies_blend(const OsdTargetPlan *target) {
    return target->has_transparency ||
           target->features & (OSD_FEATURE_BIT(OPACITY) | OSD_FEATURE_BIT(COLOUR_OPACITY));
}

static gboolean varies_system_control(const OsdTargetPlan *target) {
    return (target->features & (OSD_FEATURE_BIT(ZOOM_X) | OSD_FEATURE_BIT(TRANSITION_SPEED) |
                                OSD_FEATURE_BIT(WINDOW_MODE))) != 0 ||
           (target->clipped_screens > 0 && target->clipped_screens < target->screens);
}

static void hide(OsdSequence *sequence) {
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_CTRL, T0947_CTRL_POLARITIES));
}

static void disable_window(OsdSequence *sequence, guint number) {
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_WINDOW_ADDR,
                                           number * T0947_WINDOW_BYTES + T0947_WINDOW_HS, 0));
}

static void write_graphic_codes(OsdSequence *sequence, gboolean any, guint first) {
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_GRAPHIC_START, any ? first : G_MAXUINT8,
                                           any ? T0947_CODE_SPACE - 1 : G_MAXUINT8));
}

/* What no screen changes is written here, once. */
static void start(const OsdTargetPlan *target, OsdSequence *sequence) {
    hide(sequence);
    if (!target->spi)
        osd_sequence_merge(sequence, T0947_REG_MISCTR1, T0947_MISCTR1_IIC_ACT_DIRECT,
                           T0947_MISCTR1_IIC_ACT_DIRECT);
    if (target->palette != NULL)
        t0947_write_palette(sequence, target->palette);
    if (!varies_blend(target))
        osd_sequence_write(sequence, OSD_BYTES(T0947_REG_BLEND, 0));
    if (!varies_system_control(target))
        osd_sequence_write(
            sequence,
            OSD_BYTES(T0947_REG_SYSCONTROL, target->clipped_screens > 0 ? T0947_SYS_WINMASK : 0));
    if (!target->has_colour_glyphs)
        write_graphic_codes(sequence, FALSE, 0);
    for (guint number = target->most_windows; number < T0947_WINDOWS; number++)
        disable_window(sequence, number);
    if (target->spi)
        osd_plan_assume(target, "R3");
    osd_plan_assume(target, "R4");
    osd_plan_assume(target, "R7");
    osd_plan_assume(target, "R8");
    osd_plan_assume(target, "R14");
}

static guint8 shadow_bits(const OsdScreenPlan *plan, OsdWindowFrame *frame) {
    if (!osd_window_has_shadow(&frame->effects))
        return 0;
    const guint dot = plan->effects->geometry->screen.zoom_x;
    return osd_field_make(t0947_shadow_rgb(plan->palette, frame->shadow_colour), T0947_SHADOW_RGB) |
           T0947_SHADOW_ON |
           osd_field_make(osd_shadow_field(&frame->effects.shadow_x, dot), T0947_SHADOW_WIDTH) |
           osd_shadow_field(&frame->effects.shadow_y, 1);
}

/* The pointer is at the window's first register, unless it is the first window. */
static void write_window(const OsdScreenPlan *plan, guint number, const OsdWindowPlan *window) {
    const OsdGeometry *geometry = plan->effects->geometry;
    const OsdCellRect rect = window->rect;
    const guint width = geometry->row[rect.row].wide ? 2 : 1;
    const guint entry = t0947_entry(plan->palette, window->fill);
    const gboolean is_half_tone = osd_rgb_effects(window->fill).mix == OSD_MIX_HALF_TONE;
    const guint8 rows =
        osd_field_make(rect.row, T0947_WINDOW_FIRST_ROW) | (rect.row + rect.rows - 1);
    const guint8 values[] = {
        rows,
        osd_field_make((rect.col + width - 1) / width + 1, T0947_WINDOW_COLUMN) |
            T0947_WINDOW_ENABLE | (is_half_tone ? T0947_WINDOW_HALF_TONE : 0) | (entry & 1),
        osd_field_make((rect.col + rect.cols + width - 1) / width, T0947_WINDOW_COLUMN) |
            entry >> 1,
        shadow_bits(plan, window->frame),
    };
    if (number == 0)
        osd_sequence_write(plan->setup, OSD_BYTES(T0947_REG_WINDOW_ADDR, 0, rows));
    for (gsize i = number == 0; i < sizeof values; i++)
        osd_sequence_write(plan->setup, OSD_BYTES(T0947_REG_WINDOW_DATA, values[i]));
    OsdRect covered = osd_geometry_rect(geometry, rect);
    covered.width += (int)window->frame->effects.shadow_x;
    covered.height += (int)window->frame->effects.shadow_y;
    plan->effects->reach = osd_rect_union(plan->effects->reach, covered);
    osd_plan_assume(plan->target, "R18");
    if (is_half_tone)
        osd_plan_assume(plan->target, "R17");
}

static void write_windows(const OsdScreenPlan *plan) {
    plan->effects->reach = osd_geometry_whole(plan->effects->geometry);
    for (guint number = 0; number < plan->target->most_windows; number++) {
        if (number < plan->window_count)
            write_window(plan, number, osd_plan_window_from_front(plan, number));
        else
            disable_window(plan->setup, number);
    }
}

static void write_blend(const OsdScreenPlan *plan) {
    const OsdEffectsPlan *effects = plan->effects;
    const guint own = t0947_palette_share(plan->palette);
    const guint whole = osd_video_share(effects->geometry->screen.opacity, T0947_BLEND_STEPS);
    const guint8 format = own != 0 && whole == 0 ? T0947_BLEND_RGB555 : 0;
    const gboolean is_dialled =
        effects->transparency.kind != OSD_DIAL_NONE &&
        (format != 0 || !(plan->target->features & OSD_FEATURE_BIT(COLOUR_OPACITY)));
    if (is_dialled) {
        osd_sequence_dial(effects->look, effects->transparency,
                          osd_video_share(OSD_FAINTEST_OPACITY, T0947_BLEND_STEPS));
        osd_sequence_level(effects->look, (OsdLevelByte){.least = whole, .offset = format},
                           OSD_BYTES(T0947_REG_BLEND));
    } else if (varies_blend(plan->target)) {
        osd_sequence_write(plan->setup,
                           OSD_BYTES(T0947_REG_BLEND, format | (whole != 0 ? whole : own)));
    }
    if (whole != 0 && own != 0 && own != whole &&
        effects->features & OSD_FEATURE_BIT(COLOUR_OPACITY))
        osd_plan_warn(plan, "t0947 has one blend factor, so its translucent colours have the "
                            "screen's opacity");
    if (is_dialled || whole != 0 || own != 0)
        osd_plan_assume(plan->target, "R19");
}

static void write_system_control(const OsdScreenPlan *plan) {
    const OsdScreenEffects *screen = &plan->effects->geometry->screen;
    if (varies_system_control(plan->target))
        osd_sequence_write(
            plan->setup,
            OSD_BYTES(T0947_REG_SYSCONTROL,
                      (screen->window_mode == OSD_WINDOWS_CLIP || plan->effects->clips
                           ? T0947_SYS_WINMASK
                           : 0) |
                          (screen->window_mode == OSD_WINDOWS_HOLE ? T0947_SYS_WINFB_N : 0) |
                          (screen->fast_transition ? T0947_SYS_FAST_WIPE : 0) |
                          (screen->zoom_x > 1 ? screen->zoom_x : 0)));
    if (screen->window_mode == OSD_WINDOWS_HOLE)
        osd_plan_assume(plan->target, "R23");
}

typedef struct {
    guint step_field;
    OsdPlacing placing;
} Position;

/* The step that comes nearest; for what moves, the finest that comes nearest to the far edge. */
static Position choose_position(const OsdAxisTiming *axis, OsdPositionRegister unit, int size,
                                OsdDial dial, int *pixel) {
    const int wanted = *pixel;
    Position best = {0};
    int best_cost = G_MAXINT;
    for (int field = 0; field < STEP_FIELDS; field++) {
        const OsdPositionRegister position = {unit.origin - osd_axis_lead(axis),
                                              unit.step * (2 * field + 2), unit.min, G_MAXUINT8};
        int reached = wanted;
        const OsdPlacing placing = osd_position_place(&position, 0, size, axis->active, &reached);
        const gboolean inside = reached >= 0 && reached + size <= (int)axis->active;
        const int left_over =
            (int)axis->active - size - position.origin - position.step * placing.last;
        const int miss = dial.kind == OSD_DIAL_NONE   ? abs(reached - wanted)
                         : left_over >= position.step ? left_over
                                                      : 0;
        const int cost = miss + (inside ? 0 : OSD_RASTER_MAX);
        if (cost < best_cost) {
            best_cost = cost;
            best = (Position){field, placing};
            *pixel = reached;
        }
    }
    return best;
}

typedef struct {
    Position x, y;
    T0947RowNeeds rows;
} Showing;

static guint8 backdrop_bits(const OsdScreenPlan *plan) {
    const OsdRgb colour = plan->effects->backdrop;
    return colour != OSD_CLEAR ? t0947_entry(plan->palette, colour) : 0;
}

/* CE comes just before CF, so that no whole frame shows before a wipe. */
static void write_showing(const OsdScreenPlan *plan, OsdSequence *sequence, const Showing *showing,
                          guint8 wipe) {
    const OsdEffectsPlan *effects = plan->effects;
    const guint8 steps = osd_field_make(showing->x.step_field, T0947_SPDEF_HSTEP) |
                         osd_field_make(showing->y.step_field, T0947_SPDEF_VSTEP) |
                         showing->rows.word_colour;
    const guint8 control =
        T0947_CTRL_POLARITIES | T0947_CTRL_OSDE | showing->rows.control |
        (effects->backdrop != OSD_CLEAR ? T0947_CTRL_MONITOR : 0) |
        (effects->geometry->screen.blink_period > 2 * T0947_BLINK_FRAMES ? T0947_CTRL_SLOW_BLINK
                                                                         : 0);
    wipe |= backdrop_bits(plan);
    if (!osd_plan_moves(effects)) {
        osd_sequence_write(sequence, OSD_BYTES(T0947_REG_SPDEF, steps, 0, showing->x.placing.value,
                                               showing->y.placing.value, wipe, control));
        return;
    }
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_SPDEF, steps, 0));
    osd_sequence_write(sequence, OSD_BYTES(T0947_REG_CTRL2, wipe, control));
}

static void write_position(OsdScreenPlan *plan, Showing *showing) {
    const OsdModeline *modeline = &plan->target->modeline;
    const OsdEffectsPlan *effects = plan->effects;
    const int dot = (int)effects->geometry->screen.zoom_x;
    /* §4.18: the formulas hold for CC > 2 and CD > 1. */
    showing->x =
        choose_position(&modeline->h, (OsdPositionRegister){T0947_HPOS_OFFSET * dot, dot, 3, 0},
                        effects->reach.width, effects->x, &plan->place.x);
    showing->y = choose_position(&modeline->v, (OsdPositionRegister){T0947_VPOS_OFFSET, 1, 2, 0},
                                 effects->reach.height, effects->y, &plan->place.y);
    if (!osd_plan_moves(effects))
        return;
    osd_write_placing(plan->setup, effects->look, effects->x, showing->x.placing,
                      OSD_BYTES(T0947_REG_HPOS));
    osd_write_placing(plan->setup, effects->look, effects->y, showing->y.placing,
                      OSD_BYTES(T0947_REG_VPOS));
}

/* A wipe out ends by clearing OSDE itself. */
static void write_wipes(const OsdScreenPlan *plan, const Showing *showing) {
    const gboolean from_top = plan->effects->geometry->screen.transition == OSD_TRANSITION_WIPE;
    write_showing(plan, plan->effects->reveal, showing,
                  T0947_CTRL2_WIPEENA | T0947_CTRL2_WIPE_IN | (from_top ? T0947_CTRL2_WIPED : 0));
    osd_sequence_write(plan->close,
                       OSD_BYTES(T0947_REG_CTRL2, T0947_CTRL2_WIPEENA | backdrop_bits(plan) |
                                                      (from_top ? 0 : T0947_CTRL2_WIPED)));
    osd_plan_assume(plan->target, "R21");
}

static void screen(OsdScreenPlan *plan) {
    const OsdEffectsPlan *effects = plan->effects;
    hide(plan->setup);
    if (plan->target->palette == NULL)
        t0947_write_palette(plan->setup, plan->palette);
    if (plan->target->has_colour_glyphs)
        write_graphic_codes(plan->setup, plan->has_colour_glyphs, plan->first_colour_code);
    if (plan->has_colour_glyphs)
        osd_plan_assume(plan->target, "R16");
    if (effects->features & OSD_FEATURE_BIT(BLINK))
        osd_plan_assume(plan->target, "R20");
    write_blend(plan);
    write_system_control(plan);
    write_windows(plan);
    Showing showing = {.rows = t0947_write_rows(plan, plan->show)};
    write_position(plan, &showing);
    if (effects->geometry->screen.transition == OSD_TRANSITION_NONE) {
        hide(plan->close);
    } else {
        g_byte_array_append(effects->reveal->steps, plan->show->steps->data,
                            plan->show->steps->len);
        write_wipes(plan, &showing);
    }
    write_showing(plan, plan->show, &showing, 0);
}

static void pack(const guint8 *dots, guint8 *bytes) {
    for (guint y = 0; y < T0947_GLYPH_HEIGHT; y++) {
        const guint32 line = osd_line_pack(dots + y * T0947_GLYPH_WIDTH, T0947_GLYPH_WIDTH, 1);
        guint8 *pair = bytes + y / 2 * T0947_PAIR_BYTES;
        pair[y % 2] = line;
        pair[T0947_PAIR_HIGH] |= line >> 8 << y % 2 * 4;
    }
}

static const OsdFontRam font_ram = {
    .size = sizeof(OsdFontRam),
    .slots = T0947_RAM_GLYPHS,
    .first_code = T0947_FIRST_RAM_CODE,
    .glyph_bytes = T0947_PACKED_BYTES,
    .pack = pack,
};

static const OsdDriver driver = {
    .size = sizeof(OsdDriver),
    .sources = "/osdsmith/plugins/t0947/",
    .cells = osd_chip_cells,
    .glyph = osd_chip_glyph,
    .command = osd_chip_command,
    .release = osd_chip_release,
    .run_cells = 4,
    .i2c_half_bit_ns = 1300, /* 400 kHz, whose low half is the longer. */
    .spi_half_bit_ns = 500,
};

const OsdCompilerClass t0947_compiler = {
    .size = sizeof(OsdCompilerClass),
    .driver = &driver,
    .windows = T0947_WINDOWS,
    .colours = T0947_COLOURS,
    .shows_whole_rows = TRUE,
    .rom_codes = T0947_ROM_GLYPHS,
    .font_ram = &font_ram,
    .space_code = T0947_CODE_SPACE,
    .choose_palette = t0947_choose_palette,
    .attribute = t0947_attribute,
    .fill = t0947_fill,
    .glyph_colours = t0947_glyph_colours,
    .start = start,
    .screen = screen,
    .effects = &t0947_effects,
};
