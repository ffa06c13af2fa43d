#include "design.h"

#include "osd-test-frames.h"

static const char *const colour_names[] = {NULL,    "white", "blue", "yellow", "red", "black",
                                           "glass", "mesh",  "dim",  "tint",   "flip"};

char *design_project(const char *chip, const char *panel, const char *body) {
    return g_strdup_printf(
        "<osdproject><target chip='%s' panel='%s'/>"
        "<colour id='white' rgb='ffffff'/><colour id='blue' rgb='0000ff'/>"
        "<colour id='yellow' rgb='ffff00'/><colour id='red' rgb='ff0000'/>"
        "<colour id='black' rgb='000000'/><colour id='glass' rgb='0000ff' opacity='50'/>"
        "<colour id='mesh' rgb='ff0000' mix='half-tone'/><colour id='dim' rgb='3f3f3f' mix='and'/>"
        "<colour id='tint' rgb='0000ff' mix='or'/><colour id='flip' rgb='ffffff' mix='xor'/>\n"
        "%s\n</osdproject>\n",
        chip, panel, body);
}

OsdBuild *design_build(const char *chip, const char *panel, const char *body, char **messages) {
    g_autofree char *xml = design_project(chip, panel, body);
    return osd_test_build(xml, chip, messages);
}

static void append_number(GString *xml, const char *name, guint value) {
    if (value != 0)
        g_string_append_printf(xml, " %s='%u'", name, value);
}

static void append_word(GString *xml, const char *name, const char *word) {
    if (word != NULL)
        g_string_append_printf(xml, " %s='%s'", name, word);
}

static void append_flag(GString *xml, const char *name, gboolean flag) {
    append_word(xml, name, flag ? "yes" : NULL);
}

static void append_window(GString *xml, const Window *window) {
    g_string_append_printf(xml, "<window col='%u' row='%u' cols='%u' rows='%u' fill='%s'",
                           window->col, window->row, window->cols, window->rows,
                           colour_names[window->fill]);
    append_number(xml, "shadow", window->shadow);
    append_number(xml, "border", window->border);
    append_number(xml, "padding", window->padding);
    append_word(xml, "bevel", window->bevel);
    g_string_append(xml, "/>\n");
}

static void append_text(GString *xml, const Text *text) {
    g_string_append_printf(xml, "<label col='%u' row='%u' text='%s'", text->col, text->row,
                           text->text);
    append_word(xml, "colour", colour_names[text->ink]);
    append_flag(xml, "underline", text->underline);
    append_flag(xml, "italic", text->italic);
    append_flag(xml, "blink", text->blink);
    g_string_append(xml, "/>\n");
}

void design_append_screen(GString *xml, const Design *self, const char *id, const char *more) {
    g_string_append_printf(xml, "<screen id='%s' cols='%u' rows='%u' opened-by='firmware'", id,
                           self->cols, self->rows);
    append_number(xml, "zoom-x", self->zoom_x);
    append_number(xml, "zoom-y", self->zoom_y);
    append_number(xml, "char-height", self->char_height);
    append_number(xml, "row-spacing", self->row_spacing);
    append_number(xml, "column-spacing", self->column_spacing);
    append_number(xml, "opacity", self->opacity);
    append_number(xml, "blink-period", self->blink_period);
    append_flag(xml, "extend", self->extend);
    append_word(xml, "edge", self->edge);
    append_word(xml, "transition", self->transition);
    append_word(xml, "window-mode", self->window_mode);
    append_word(xml, "backdrop", colour_names[self->backdrop]);
    g_string_append(xml, ">\n");
    for (guint row = 0; row < self->rows; row++) {
        if (!((self->wide_rows | self->tall_rows) >> row & 1))
            continue;
        g_string_append_printf(xml, "<row at='%u'", row);
        append_flag(xml, "double-width", (self->wide_rows >> row & 1) != 0);
        append_flag(xml, "double-height", (self->tall_rows >> row & 1) != 0);
        g_string_append(xml, "/>\n");
    }
    for (const Window *window = self->windows; window->fill != NO_COLOUR; window++)
        append_window(xml, window);
    for (const Text *text = self->texts; text->text != NULL; text++)
        append_text(xml, text);
    g_string_append_printf(xml, "%s</screen>\n", more);
}

void design_assert_shows(const Design *self, OsdPreview *preview, const OsdBuild *build,
                         gboolean blinked_off, const char *name) {
    const OsdScene *scene =
        osd_build_sheet(build, osd_preview_screen(preview)->named.index, 0)->scene;
    const OsdRect place =
        osd_scene_pixels(scene, (OsdCellRect){0, 0, self->cols, self->rows}, FALSE);
    g_autoptr(OsdFrame) actual = osd_test_frame(preview, build);
    g_autoptr(OsdFrame) expected = osd_frame_new(actual->width, actual->height, OSD_TEST_VIDEO);
    g_assert_cmpint(ABS(2 * place.x + place.width - (int)actual->width), <=, 24);
    g_assert_cmpint(ABS(2 * place.y + place.height - (int)actual->height), <=, 36);
    design_paint(self, build->job->chip->id, blinked_off, expected, place.x, place.y);
    osd_test_assert_frames_equal(actual, expected, name);
}
