/* Timing: the target's panel and input modes, one frame to scale, and the limits that it meets. */
#include "panel/osd-glass.h"
#include "preview/osd-input-mode.h"
#include "preview/osd-shot.h"
#include "timing/osd-limit-list.h"
#include "timing/osd-panel-form.h"
#include "timing/osd-raster-diagram.h"
#include "video/osd-frame-difference.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { PANE_WIDTH = 270 };

#define OSD_TYPE_TIMING_PAGE (osd_timing_page_get_type())
G_DECLARE_FINAL_TYPE(OsdTimingPage, osd_timing_page, OSD, TIMING_PAGE, GtkStack)

struct _OsdTimingPage {
    GtkStack parent_instance;
    OsdWorkbench *bench;
    GtkWidget *modes, *rates, *shows_input, *diagram, *limits;
    char *mode_id; /* NULL for the target's own raster. */
    gboolean is_refreshing;
};
G_DEFINE_FINAL_TYPE(OsdTimingPage, osd_timing_page, GTK_TYPE_STACK)

static const OsdInputMode *chosen_mode(const OsdTimingPage *self, const OsdDisplay *display) {
    return self->mode_id != NULL ? osd_display_find_mode(display, self->mode_id, NULL) : NULL;
}

static void choose_mode(OsdTimingPage *self, const char *id) {
    g_autofree char *before = self->mode_id;
    self->mode_id = g_strdup(id);
}

static void show_rates(OsdTimingPage *self, const OsdModeline *raster) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%u×%u", raster->h.active, raster->v.active);
    for (OsdMeasure rate = OSD_MEASURE_CLOCK_MHZ; rate <= OSD_MEASURE_REFRESH_HZ; rate++) {
        g_autofree char *figure = osd_measure_format(rate, osd_measure(rate, raster, raster));
        g_string_append_printf(text, " · %s", figure);
    }
    gtk_label_set_text(GTK_LABEL(self->rates), text->str);
}

/* Entering a mode changes a build's raster, so a chip that follows its input gets its own build. */
static OsdBuild *build_for(OsdTimingPage *self, const OsdInputMode *mode) {
    OsdBuild *build = osd_workbench_build(self->bench);
    if (mode == NULL || !osd_display_follows_input(build->job->display))
        return osd_build_ref(build);
    const OsdJobOptions options = {.variant = osd_workbench_variant(self->bench)};
    return osd_build_new(osd_workbench_project(self->bench), osd_workbench_target(self->bench),
                         &options, NULL);
}

static OsdPreview *open_screen(OsdTimingPage *self, OsdBuild *build, const OsdInputMode *mode) {
    const OsdScreen *screen = osd_workbench_screen(self->bench);
    g_auto(GStrv) settings = osd_build_enter_mode(build, mode, NULL);
    const OsdShot shot = {.screen = screen != NULL ? screen->named.id : NULL,
                          .language = osd_workbench_language(self->bench)->named.id,
                          .settings = (const char *const *)settings};
    OsdPreview *preview = osd_preview_new(build, NULL);
    osd_shot_play(&shot, build->project, preview, NULL);
    return preview;
}

/* The menu's place is read from the emulator's pixels, over a colour that no chip has. */
static void show_output(OsdTimingPage *self, const OsdDisplay *display, const OsdInputMode *mode) {
    g_autoptr(OsdBuild) build = build_for(self, mode);
    g_autoptr(OsdPreview) preview = open_screen(self, build, mode);
    g_autoptr(OsdGlass) glass = osd_glass_new(display, FALSE);
    g_autoptr(OsdFrame) picture =
        osd_glass_still(glass, osd_preview_emulator(preview), osd_workbench_video(self->bench));
    g_autoptr(OsdFrame) plain = osd_frame_new(picture->width, picture->height, 0x5b9ec3);
    g_autoptr(OsdFrame) marked = osd_frame_copy(plain);
    osd_preview_draw(preview, marked);
    const OsdModeline output = osd_display_output(display, mode);
    show_rates(self, &output);
    osd_raster_diagram_show(OSD_RASTER_DIAGRAM(self->diagram), &output, picture,
                            osd_frame_difference(plain, marked));
}

static void show_mode(OsdTimingPage *self) {
    const OsdDisplay *display = osd_workbench_display(self->bench);
    if (display == NULL)
        return;
    const OsdInputMode *mode = chosen_mode(self, display);
    const gboolean is_scaled = mode != NULL && !osd_display_follows_input(display);
    gtk_widget_set_visible(self->shows_input, is_scaled);
    osd_limit_list_fill(self->limits, display, mode);
    if (!is_scaled || !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->shows_input))) {
        show_output(self, display, mode);
        return;
    }
    show_rates(self, &mode->modeline);
    osd_raster_diagram_show(OSD_RASTER_DIAGRAM(self->diagram), &mode->modeline,
                            osd_workbench_video(self->bench), (OsdRect){0});
}

static void on_row_selected(OsdTimingPage *self, GtkListBoxRow *row) {
    if (self->is_refreshing || row == NULL)
        return;
    choose_mode(self, g_object_get_data(G_OBJECT(row), "mode"));
    show_mode(self);
}

static void on_add_mode(GSimpleAction *action, GVariant *raster, gpointer data) {
    OsdTimingPage *self = data;
    const OsdDisplay *display = osd_workbench_display(self->bench);
    choose_mode(self, g_variant_get_string(raster, NULL));
    if (chosen_mode(self, display) != NULL) {
        osd_editor_tell(data, "“%s” is already one of the input modes.", self->mode_id);
        return;
    }
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(self->bench));
    g_autofree char *xml = osd_edit_compose(edit, "mode", "id", self->mode_id, NULL);
    osd_edit_append(edit, display->target->element, xml);
    osd_editor_apply(data, edit, "Add Input Mode", NULL);
}

static void on_remove_mode(GSimpleAction *action, GVariant *id, gpointer data) {
    OsdTimingPage *self = data;
    const OsdInputMode *mode = osd_display_find_mode(osd_workbench_display(self->bench),
                                                     g_variant_get_string(id, NULL), NULL);
    if (mode == NULL)
        return;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(self->bench));
    osd_edit_remove(edit, mode->named.element);
    osd_editor_apply(data, edit, "Remove Input Mode", NULL);
}

static void add_row(OsdTimingPage *self, const OsdDisplay *display, const OsdInputMode *mode) {
    const char *title = mode != NULL ? mode->named.id : "As the panel";
    g_autofree char *raster = osd_raster_title(osd_display_input(display, mode));
    GtkWidget *name = osd_label_new(title);
    gtk_widget_set_hexpand(name, TRUE);
    GtkWidget *box = osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, osd_limits_icon_new(display, mode),
                                 name, osd_as_caption(gtk_label_new(raster)), NULL);
    g_object_set(box, "height-request", 28, "margin-start", 4, "margin-end", mode != NULL ? 0 : 6,
                 NULL);
    GtkWidget *row = osd_named(g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL), title);
    if (mode != NULL) {
        g_autofree char *tip = g_strdup_printf("Remove “%s”", title);
        g_autofree char *action = g_strconcat("timing.remove-mode::", title, NULL);
        gtk_container_add(
            GTK_CONTAINER(box),
            osd_styled(osd_icon_button_new("list-remove-symbolic", tip, action), "flat"));
        g_object_set_data_full(G_OBJECT(row), "mode", g_strdup(title), g_free);
    }
    gtk_container_add(GTK_CONTAINER(self->modes), row);
    gtk_widget_show_all(row);
    if (mode == chosen_mode(self, display))
        gtk_list_box_select_row(GTK_LIST_BOX(self->modes), GTK_LIST_BOX_ROW(row));
}

static void refresh(GtkWidget *widget) {
    OsdTimingPage *self = OSD_TIMING_PAGE(widget);
    const OsdDisplay *display = osd_workbench_display(self->bench);
    gtk_stack_set_visible_child_name(GTK_STACK(self), display != NULL ? "timing" : "empty");
    if (display == NULL)
        return;
    self->is_refreshing = TRUE;
    osd_container_clear(self->modes);
    add_row(self, display, NULL);
    OSD_EACH (const OsdInputMode, mode, display->modes)
        add_row(self, display, mode);
    self->is_refreshing = FALSE;
    show_mode(self);
}

/* A signal is a raster that is listed without a glass of its own. */
static GtkWidget *new_modes(OsdTimingPage *self) {
    GMenu *menu = g_menu_new();
    for (guint i = 0; i < osd_panel_count(); i++) {
        const OsdPanel *panel = osd_panel_get(i);
        g_autofree char *raster = osd_raster_title(&panel->modeline);
        g_autofree char *title = g_strdup_printf("%s, %s", raster, panel->name);
        if (!(panel->given & 1U << OSD_PANEL_BITS))
            osd_menu_add(menu, title, "timing.add-mode", panel->id);
    }
    GtkWidget *add = osd_menu_button_for(menu, NULL, "Add Mode");
    g_object_set(add, "use-popover", FALSE, "halign", GTK_ALIGN_START, NULL);
    self->modes = osd_named(
        g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_BROWSE, NULL), "Modes");
    g_signal_connect_swapped(self->modes, "row-selected", G_CALLBACK(on_row_selected), self);
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 6, self->modes, add, NULL);
}

static GtkWidget *new_stage(OsdTimingPage *self) {
    self->rates =
        osd_named(osd_styled(osd_styled(osd_label_new(""), "heading"), "numeric"), "Rates");
    g_object_set(self->rates, "hexpand", TRUE, "height-request", 26, "margin-start", 6, NULL);
    self->shows_input = gtk_toggle_button_new_with_label("Show Input");
    gtk_widget_set_tooltip_text(self->shows_input,
                                "The signal before the scaler, not the panel’s.");
    g_signal_connect_swapped(self->shows_input, "toggled", G_CALLBACK(show_mode), self);
    self->diagram = osd_raster_diagram_new();
    return osd_box_new(GTK_ORIENTATION_VERTICAL, 0,
                       osd_tool_bar_new(self->rates, self->shows_input, NULL), self->diagram, NULL);
}

static void osd_timing_page_dispose(GObject *object) {
    OSD_TIMING_PAGE(object)->is_refreshing = TRUE;
    g_clear_pointer(&OSD_TIMING_PAGE(object)->mode_id, g_free);
    G_OBJECT_CLASS(osd_timing_page_parent_class)->dispose(object);
}

static void osd_timing_page_class_init(OsdTimingPageClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_timing_page_dispose;
}

static void osd_timing_page_init(OsdTimingPage *self) {
    static const GActionEntry entries[] = {
        {.name = "add-mode", .activate = on_add_mode, .parameter_type = "s"},
        {.name = "remove-mode", .activate = on_remove_mode, .parameter_type = "s"},
    };
    osd_actions_add(GTK_WIDGET(self), "timing", entries, G_N_ELEMENTS(entries));
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdTimingPage *self = g_object_new(OSD_TYPE_TIMING_PAGE, NULL);
    self->bench = bench;
    self->limits = gtk_box_new(GTK_ORIENTATION_VERTICAL, 14);
    GtkWidget *forms = osd_box_new(GTK_ORIENTATION_VERTICAL, 14,
                                   osd_section_new("Panel", osd_panel_form_new(bench)),
                                   osd_section_new("Input Modes", new_modes(self)),
                                   osd_section_new("Scaler", osd_scaler_form_new(bench)), NULL);
    gtk_stack_add_named(GTK_STACK(self),
                        osd_box_new(GTK_ORIENTATION_HORIZONTAL, 0,
                                    osd_side_pane_new(forms, PANE_WIDTH),
                                    gtk_separator_new(GTK_ORIENTATION_VERTICAL), new_stage(self),
                                    gtk_separator_new(GTK_ORIENTATION_VERTICAL),
                                    osd_side_pane_new(self->limits, PANE_WIDTH), NULL),
                        "timing");
    gtk_stack_add_named(GTK_STACK(self),
                        osd_empty_page_new("osd-timing-symbolic", "No Chip",
                                           "Add a chip in the bottom bar to see its timing."),
                        "empty");
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_SCREEN, refresh);
    return GTK_WIDGET(self);
}

static gboolean reveal(GtkWidget *page, const OsdElement *element) {
    OsdTimingPage *self = OSD_TIMING_PAGE(page);
    const gboolean is_mode = osd_element_is(element, "mode");
    if (!is_mode && !osd_element_is(element, "scaler"))
        return FALSE;
    choose_mode(self, is_mode ? osd_element_get(element, "id") : NULL);
    OSD_EACH (const OsdTarget, target, osd_workbench_project(self->bench)->targets) {
        if (target->element == element->parent && target != osd_workbench_target(self->bench)) {
            osd_workbench_set_target(self->bench, target);
            break;
        }
    }
    refresh(page);
    return TRUE;
}

const OsdEditorPage osd_timing_page = {
    .id = "timing",
    .title = "Timing",
    .icon = "osd-timing-symbolic",
    .tooltip = "Choose the panel and input modes, and see a frame to scale",
    .create = create,
    .reveal = reveal,
    .starts_group = TRUE,
};
