#include "compile/osd-scripts.h"

#include "base/osd-suggest.h"
#include "compile/effects/osd-effects-dials.h"
#include "compile/effects/osd-effects.h"
#include "compile/osd-pace.h"
#include "osd_format.h"

#include <stdlib.h>

static gboolean parse_option(const OsdChipOption *option, const char *text, int *value) {
    g_autofree char *word = g_strstrip(g_ascii_strdown(text, -1));
    gint64 number = g_str_equal(word, "yes");
    const gboolean is_word = option->max == 1 && (number || g_str_equal(word, "no"));
    if (!is_word && !g_ascii_string_to_signed(word, 10, 0, option->max, &number, NULL))
        return FALSE;
    *value = (int)number;
    return TRUE;
}

static void read_option(OsdJob *job, const OsdElement *element, const GPtrArray *names,
                        int *values) {
    const char *name = osd_element_get(element, "name");
    const char *text = osd_element_get(element, "value");
    guint index = 0;
    if (name == NULL || text == NULL)
        return;
    const OsdChipOption *options = job->chip->compiler->options;
    if (options == NULL ||
        !g_ptr_array_find_with_equal_func((GPtrArray *)names, name, g_str_equal, &index)) {
        g_autofree char *hint = osd_suggest(name, names);
        osd_job_error(job, element, "%s has no option '%s'%s", job->chip->id, name, hint);
        return;
    }
    const OsdChipOption *option = &options[index];
    if (parse_option(option, text, &values[index]))
        return;
    if (option->max == 1)
        osd_job_error(job, element, "the option '%s' is yes or no, not '%s'", name, text);
    else
        osd_job_error(job, element, "the option '%s' is a number from 0 to %d, not '%s'", name,
                      option->max, text);
}

static int *read_options(OsdJob *job) {
    const OsdChipOption *options = job->chip->compiler->options;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    while (options != NULL && options[names->len].name != NULL)
        g_ptr_array_add(names, (gpointer)options[names->len].name);
    int *values = g_new0(int, names->len + 1);
    OSD_EACH (const OsdElement, element, job->target->element->children) {
        if (osd_element_is(element, "option"))
            read_option(job, element, names, values);
    }
    return values;
}

static GBytes *finish(OsdSequence *sequence) {
    g_byte_array_append(sequence->steps, OSD_BYTES(OSD_STEP_END));
    return g_byte_array_free_to_bytes(sequence->steps);
}

static GBytes *finish_unless_empty(OsdSequence *sequence) {
    if (sequence->steps->len > 0)
        return finish(sequence);
    g_byte_array_unref(sequence->steps);
    return NULL;
}

static void check_place(OsdJob *job, const OsdScene *scene, OsdRect wanted) {
    const OsdScreen *screen = scene->grid->screen;
    const OsdRect place = scene->place;
    const OsdRect panel = {0, 0, (int)job->modeline.h.active, (int)job->modeline.v.active};
    const int dot = (int)osd_chip_dot_pixels(job->chip);
    const OsdRect outline = osd_scene_outline(scene);
    const OsdRect shown = osd_rect_intersect(outline, panel);
    if (shown.width != outline.width || shown.height != outline.height)
        osd_job_error(job, screen->named.element,
                      "the screen '%s' leaves the panel: the nearest that %s can place it is pixel "
                      "%d,%d; make it smaller",
                      screen->named.id, job->chip->id, place.x, place.y);
    else if (abs(place.x - wanted.x) > (int)job->chip->cell_width * dot ||
             abs(place.y - wanted.y) > (int)job->chip->cell_height * dot)
        osd_job_warn(job, screen->named.element,
                     "%s cannot place the screen '%s' at pixel %d,%d, and shows it at %d,%d",
                     job->chip->id, screen->named.id, wanted.x, wanted.y, place.x, place.y);
}

static gboolean has_colour_glyphs(const OsdScene *scene) {
    for (guint i = 0; i < scene->grid->cols * scene->grid->rows; i++) {
        if (scene->cells[i].tile != NULL && scene->cells[i].tile->multicolour)
            return TRUE;
    }
    return scene->window_tiles->len > 0 || g_hash_table_size(scene->effects->colour_fields) > 0;
}

static gboolean has_one_bank(const OsdJob *job, const OsdAllocation *allocation) {
    for (guint i = 0; !allocation->uses_ram && i < osd_tile_set_length(job->tiles); i++) {
        if (allocation->rom_codes[i] > G_MAXUINT8)
            return FALSE;
    }
    return TRUE;
}

/* Tells the compiler what any of the scenes uses. */
static void survey(const GPtrArray *scenes, OsdTargetPlan *target) {
    OSD_EACH (const OsdScene, scene, scenes) {
        target->features |= scene->effects->plan.features;
        for (guint i = 0; i < scene->palette.count; i++) {
            const OsdColourEffects effects = osd_rgb_effects(scene->palette.entries[i]);
            target->features |= osd_features_in(OSD_LEVEL_COLOUR, &effects);
        }
        target->most_windows = MAX(target->most_windows, scene->windows->len);
        target->has_colour_glyphs |= has_colour_glyphs(scene);
        target->has_picture_windows |= scene->window_tiles->len > 0;
        target->has_transparency |= scene->effects->plan.transparency.kind != OSD_DIAL_NONE;
        target->clipped_screens += scene->effects->plan.clips;
        target->screens++;
        target->has_styles |= scene->effects->plan.styles != NULL;
    }
}

static void write_scene(OsdJob *job, const OsdTargetPlan *target, OsdScene *scene,
                        const OsdAllocation *allocation) {
    const OsdChip *chip = job->chip;
    const OsdCellRect bounds = scene->bounds;
    const OsdCellRect picture = scene->picture_window;
    g_autoptr(GPtrArray) windows = g_ptr_array_new();
    for (guint i = 0; i < scene->windows->len; i++)
        g_ptr_array_add(windows, &g_array_index(scene->windows, OsdWindowPlan, i));
    g_autofree guint16 *codes = g_new(guint16, scene->window_tiles->len);
    for (guint i = 0; i < scene->window_tiles->len; i++)
        codes[i] = allocation->rom_codes[((const OsdTile *)scene->window_tiles->pdata[i])->index];
    const OsdRect wanted = osd_scene_wanted_place(scene);
    OsdScreenPlan plan = {
        .target = target,
        .palette = &scene->palette,
        .cols = bounds.cols,
        .rows = bounds.rows,
        .windows = (const OsdWindowPlan *const *)windows->pdata,
        .window_count = windows->len,
        .paints_cells = scene->paints_cells,
        .has_colour_glyphs = has_colour_glyphs(scene),
        .first_colour_code = scene->first_colour_code,
        .picture = {picture.col - bounds.col, picture.row - bounds.row, picture.cols, picture.rows},
        .picture_codes = codes,
        .place = wanted,
        .setup = &(OsdSequence){.steps = g_byte_array_new()},
        .show = &(OsdSequence){.steps = g_byte_array_new()},
        .close = &(OsdSequence){.steps = g_byte_array_new()},
        .driver_bytes = g_byte_array_new(),
        .effects = osd_scene_plan_effects(scene, job),
    };
    OsdSequence reveal = {.steps = g_byte_array_new()};
    OsdSequence look = {.steps = g_byte_array_new()};
    plan.effects->reveal = &reveal;
    plan.effects->look = &look;
    chip->compiler->screen(&plan);
    const OsdSequence *const sequences[] = {plan.setup, plan.show, plan.close, &reveal, &look};
    for (gsize i = 0; i < G_N_ELEMENTS(sequences); i++)
        plan.effects->driver_parts |= osd_sequence_kinds(sequences[i]) << OSD_STEP_KINDS_SHIFT;
    /* Pages with equal scripts turn without `show`, which alone draws the ends of boxes. */
    if (plan.effects->boxes->len > 0)
        g_byte_array_append(plan.driver_bytes, OSD_BYTES(scene->grid->screen->named.index));
    scene->place = plan.place;
    scene->setup = finish(plan.setup);
    scene->show = finish(plan.show);
    scene->close = finish(plan.close);
    scene->driver_bytes = g_byte_array_free_to_bytes(plan.driver_bytes);
    scene->reveal = finish_unless_empty(g_steal_pointer(&plan.effects->reveal));
    scene->look = finish_unless_empty(g_steal_pointer(&plan.effects->look));
    osd_scene_report_effects(scene, job);
    check_place(job, scene, wanted);
}

GBytes *osd_write_scripts(OsdJob *job, const GPtrArray *scenes, gboolean share_palette,
                          const OsdAllocation *allocation, GPtrArray *assumptions) {
    g_autofree int *options = read_options(job);
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    OsdTargetPlan target = {
        .modeline = job->modeline,
        .spi = job->target->board.spi,
        .options = options,
        .palette = share_palette ? &((const OsdScene *)scenes->pdata[0])->palette : NULL,
        .assumptions = ids,
        .glyph_part = allocation->uses_ram ? osd_job_pace(job).glyph_part : 0,
        .has_one_bank = has_one_bank(job, allocation),
        .rom = job->stock == NULL && allocation->rom != NULL
                   ? g_bytes_get_data(allocation->rom, NULL)
                   : NULL,
    };
    g_autoptr(GPtrArray) modes = osd_scenes_plan_dials(job, scenes);
    survey(scenes, &target);
    OsdSequence start = {.steps = g_byte_array_new()};
    job->chip->compiler->start(&target, &start);
    const guint start_kinds = osd_sequence_kinds(&start);
    OSD_EACH (OsdScene, scene, scenes) {
        write_scene(job, &target, scene, allocation);
        scene->effects->plan.driver_parts |= start_kinds << OSD_STEP_KINDS_SHIFT;
    }
    osd_scenes_report_dials(job, scenes);
    for (const OsdAssumption *one = job->chip->assumptions; one != NULL && one->id != NULL; one++) {
        if (g_ptr_array_find_with_equal_func(ids, one->id, g_str_equal, NULL))
            g_ptr_array_add(assumptions, (gpointer)one);
    }
    return finish(&start);
}
