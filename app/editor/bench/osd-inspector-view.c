#include "bench/osd-inspector-view.h"

#include "bench/osd-chip-panes.h"
#include "bench/osd-step-list.h"
#include "inspect/osd-probe.h"
#include "osd-editor-page.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-frame-view.h"

#include <math.h>

struct _OsdInspectorView {
    GtkPaned parent_instance;
    const OsdInspection *inspection;
    GtkAdjustment *position;
    OsdFrameView *picture;
    OsdStepList *steps;
    OsdChipPanes *panes;
    GtkWidget *totals, *pixel_title, *pixel_text, *writer;

    gboolean has_pixel;
    int x, y;
    OsdRect cell_rect;
    int cell_address; /* Negative unless the pixel is in a cell. */
    guint shown_position;
    gboolean has_subject;
};
G_DEFINE_FINAL_TYPE(OsdInspectorView, osd_inspector_view, GTK_TYPE_PANED)

guint osd_inspector_view_position(OsdInspectorView *self) {
    return (guint)gtk_adjustment_get_value(self->position);
}

GtkWidget *osd_inspector_view_picture(OsdInspectorView *self) {
    return GTK_WIDGET(self->picture);
}

static void show_totals(OsdInspectorView *self, guint position) {
    const OsdStep step =
        position > 0 ? osd_inspection_step(self->inspection, position - 1) : (OsdStep){0};
    g_autofree char *text =
        g_strdup_printf("Step %u of %u · %" G_GUINT64_FORMAT " bytes and %.1f ms so far", position,
                        self->inspection != NULL ? osd_inspection_length(self->inspection) : 0,
                        step.total_bytes, step.total_ms);
    osd_label_update(self->totals, text);
}

static void show_pixel(OsdInspectorView *self, const OsdProbe *probe) {
    g_autofree char *title = g_strdup_printf("Pixel %d, %d", self->x, self->y);
    g_autofree char *text = osd_probe_to_text(probe);
    osd_label_update(self->pixel_title, self->has_pixel ? title : "Pixel");
    osd_label_update(
        self->pixel_text,
        self->has_pixel ? text : "Click the picture to see which cell, glyph and window made it.");
    self->cell_rect = probe->cell != NULL ? probe->cell->rect : (OsdRect){0};
    self->cell_address = probe->cell != NULL ? (int)probe->cell->address : -1;
    gtk_widget_set_visible(self->writer, probe->cell != NULL);
}

/* The view frames the first OSD that it sees, and then holds still under the slider. */
static OsdRect subject_of(OsdInspectorView *self, const OsdSurvey *survey, const OsdFrame *frame) {
    const OsdRect extent = osd_rect_intersect(osd_survey_extent(survey), osd_frame_area(frame));
    if (self->has_subject && self->shown_position != osd_inspection_length(self->inspection))
        return (OsdRect){0};
    self->has_subject |= !osd_rect_is_empty(extent);
    return self->has_subject ? extent : osd_frame_area(frame);
}

static void update(OsdInspectorView *self) {
    const guint position = self->shown_position = osd_inspector_view_position(self);
    g_autoptr(OsdSurvey) survey = NULL;
    OsdProbe probe = {0};
    if (self->inspection != NULL) {
        g_autoptr(OsdEmulator) chip = osd_inspection_chip_at(self->inspection, position);
        OsdFrame *frame = osd_inspection_draw(self->inspection, chip);
        survey = osd_survey_new(chip);
        if (self->has_pixel)
            probe = osd_probe(survey, self->x, self->y);
        osd_frame_view_show(self->picture, frame, subject_of(self, survey, frame));
    } else {
        osd_frame_view_show(self->picture, NULL, (OsdRect){0});
    }
    show_totals(self, position);
    show_pixel(self, &probe);
    osd_chip_panes_show(self->panes, self->inspection, position, probe.cell);
}

static void set_range(OsdInspectorView *self, guint position) {
    const guint length = self->inspection != NULL ? osd_inspection_length(self->inspection) : 0;
    const gboolean moves = MIN(position, length) != osd_inspector_view_position(self);
    gtk_adjustment_configure(self->position, MIN(position, length), 0, length, 1, 10, 0);
    if (!moves)
        update(self);
}

void osd_inspector_view_show(OsdInspectorView *self, const OsdInspection *inspection) {
    self->inspection = NULL;
    self->has_pixel = self->has_subject = FALSE;
    osd_step_list_show(self->steps, NULL);
    set_range(self, 0);
    self->inspection = inspection;
    osd_step_list_show(self->steps, inspection);
    set_range(self, G_MAXUINT);
}

void osd_inspector_view_catch_up(OsdInspectorView *self, gboolean to_end) {
    const guint position = osd_inspector_view_position(self);
    const guint known = (guint)gtk_adjustment_get_upper(self->position);
    osd_step_list_catch_up(self->steps);
    if (to_end || position == known) {
        set_range(self, G_MAXUINT);
        return;
    }
    gtk_adjustment_set_upper(self->position, osd_inspection_length(self->inspection));
    show_totals(self, position);
}

void osd_inspector_view_set_messages(OsdInspectorView *self, const char *lines, gboolean urgent) {
    osd_chip_panes_set_messages(self->panes, lines, urgent);
}

static gboolean on_click(GtkWidget *picture, const GdkEventButton *event, OsdInspectorView *self) {
    if (event->button != GDK_BUTTON_PRIMARY || self->inspection == NULL)
        return GDK_EVENT_PROPAGATE;
    double x = event->x;
    double y = event->y;
    osd_frame_view_to_frame(self->picture, &x, &y);
    self->x = (int)floor(x);
    self->y = (int)floor(y);
    const OsdRect area = osd_inspection_area(self->inspection);
    self->has_pixel = self->x >= 0 && self->y >= 0 && self->x < area.width && self->y < area.height;
    update(self);
    return GDK_EVENT_PROPAGATE;
}

/* Dark and light, so that it shows on any colour. */
static void outline(cairo_t *cr, GdkRectangle rect) {
    cairo_set_line_width(cr, 1);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_rectangle(cr, rect.x - 1.5, rect.y - 1.5, rect.width + 3, rect.height + 3);
    cairo_stroke(cr);
    cairo_set_source_rgb(cr, 0.96, 0.83, 0.18);
    cairo_rectangle(cr, rect.x - 0.5, rect.y - 0.5, rect.width + 1, rect.height + 1);
    cairo_stroke(cr);
}

static gboolean on_draw(GtkWidget *picture, cairo_t *cr, OsdInspectorView *self) {
    if (self->has_pixel && !osd_rect_is_empty(self->cell_rect))
        outline(cr, osd_frame_view_to_widget(self->picture, self->cell_rect));
    if (self->has_pixel)
        outline(cr, osd_frame_view_to_widget(self->picture, (OsdRect){self->x, self->y, 1, 1}));
    return GDK_EVENT_PROPAGATE;
}

static void on_step(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdInspectorView *self = data;
    gtk_adjustment_set_value(self->position, gtk_adjustment_get_value(self->position) +
                                                 g_variant_get_int32(parameter));
}

static void on_find_writer(GSimpleAction *action, GVariant *parameter, gpointer data) {
    OsdInspectorView *self = data;
    guint step = 0;
    if (osd_inspection_find_change(self->inspection, osd_inspector_view_position(self),
                                   self->cell_address, &step))
        gtk_adjustment_set_value(self->position, step + 1);
    else
        osd_editor_tell(GTK_WIDGET(self), "No recent transfer has changed this cell.");
}

static GtkWidget *new_slider(OsdInspectorView *self) {
    GtkWidget *scale = g_object_new(GTK_TYPE_SCALE, "adjustment", self->position, "draw-value",
                                    FALSE, "round-digits", 0, "hexpand", TRUE, NULL);
    self->totals = osd_named(osd_styled(gtk_label_new(""), "numeric"), "Totals");
    g_object_set(self->totals, "width-chars", 44, "xalign", 1.0, "tooltip-text",
                 "Bytes count the address. Firmware is timed; other traffic is taken at 100 kHz on "
                 "I²C and 1 MHz on SPI.",
                 NULL);
    return osd_tool_bar_new(
        osd_icon_button_new("go-previous-symbolic", "Previous step", "inspector.step(-1)"),
        osd_icon_button_new("go-next-symbolic", "Next step", "inspector.step(1)"),
        osd_named(scale, "Step"), self->totals, NULL);
}

static GtkWidget *new_side_pane(OsdInspectorView *self, GtkWidget *controls) {
    self->pixel_title = osd_heading_new("");
    self->pixel_text =
        g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "xalign", 0.0, "max-width-chars", 1, NULL);
    self->writer = g_object_new(GTK_TYPE_BUTTON, "label", "Go to Its Last Change", "no-show-all",
                                TRUE, "action-name", "inspector.find-writer", "tooltip-text",
                                "Go to the transfer that last changed this cell.", NULL);
    GtkWidget *box =
        osd_box_new(GTK_ORIENTATION_VERTICAL, 6, controls, self->pixel_title,
                    osd_named(osd_styled(self->pixel_text, "caption"), "What made the pixel"),
                    self->writer, NULL);
    g_object_set(osd_styled(box, "compact"), "margin", 10, NULL);
    GtkWidget *pane = osd_styled(osd_scrolled_new(box), "side-pane");
    g_object_set(pane, "width-request", 290, "hexpand", FALSE, NULL);
    return pane;
}

static GtkWidget *new_lower_half(OsdInspectorView *self) {
    self->steps = OSD_STEP_LIST(osd_step_list_new(self->position));
    self->panes = OSD_CHIP_PANES(osd_chip_panes_new());
    GtkPaned *paned = g_object_new(GTK_TYPE_PANED, "position", 520, "vexpand", TRUE, NULL);
    gtk_paned_pack1(paned, osd_scrolled_new(GTK_WIDGET(self->steps)), FALSE, FALSE);
    gtk_paned_pack2(paned, GTK_WIDGET(self->panes), TRUE, FALSE);
    GtkWidget *half = osd_box_new(GTK_ORIENTATION_VERTICAL, 0, new_slider(self), paned, NULL);
    gtk_widget_set_size_request(half, -1, 150);
    return half;
}

static void osd_inspector_view_class_init(OsdInspectorViewClass *klass) {}

static void osd_inspector_view_init(OsdInspectorView *self) {
    static const GActionEntry entries[] = {
        {.name = "step", .activate = on_step, .parameter_type = "i"},
        {.name = "find-writer", .activate = on_find_writer},
    };
    osd_actions_add(GTK_WIDGET(self), "inspector", entries, G_N_ELEMENTS(entries));
    self->position = gtk_adjustment_new(0, 0, 0, 1, 10, 0);
    g_signal_connect_object(self->position, "value-changed", G_CALLBACK(update), self,
                            G_CONNECT_SWAPPED);
    self->picture = OSD_FRAME_VIEW(osd_named(osd_frame_view_new(2), "The chip's picture"));
    g_signal_connect(self->picture, "button-press-event", G_CALLBACK(on_click), self);
    g_signal_connect_after(self->picture, "draw", G_CALLBACK(on_draw), self);
}

GtkWidget *osd_inspector_view_new(GtkWidget *controls) {
    OsdInspectorView *self = g_object_new(OSD_TYPE_INSPECTOR_VIEW, "orientation",
                                          GTK_ORIENTATION_VERTICAL, "expand", TRUE, NULL);
    GtkWidget *upper = osd_box_new(
        GTK_ORIENTATION_HORIZONTAL, 0, osd_frame_view_with_controls(self->picture),
        gtk_separator_new(GTK_ORIENTATION_VERTICAL), new_side_pane(self, controls), NULL);
    gtk_widget_set_size_request(upper, -1, 180);
    gtk_paned_pack1(GTK_PANED(self), upper, TRUE, FALSE);
    gtk_paned_pack2(GTK_PANED(self), new_lower_half(self), TRUE, FALSE);
    return GTK_WIDGET(self);
}
