/* Bench: the bus inspector, on the project's own traffic, on a trace or a capture, or on firmware
 * that runs live. */
#include "bench/osd-inspector-view.h"
#include "bench/osd-takeover-dialog.h"
#include "chip/osd-chip-host.h"
#include "inspect/osd-lab.h"
#include "osd-editor-page.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "widgets/osd-keypad.h"

enum { TICK_MS = 33, LONGEST_TICK_MS = 200 };

typedef enum { DESIGN, TRACE, FIRMWARE, SOURCE_COUNT } Source;

#define OSD_TYPE_BENCH_PAGE (osd_bench_page_get_type())
G_DECLARE_FINAL_TYPE(OsdBenchPage, osd_bench_page, OSD, BENCH_PAGE, GtkBox)

struct _OsdBenchPage {
    GtkBox parent_instance;
    OsdWorkbench *workbench;
    Source source;
    char *path, *rom_path;
    OsdLab *lab;
    OsdInspectorView *inspector;
    GtkWidget *sources[SOURCE_COUNT];
    GtkWidget *status, *chips, *rom, *pause, *keypad, *takeover;
    guint timer;
    gint64 ran_us;
    gboolean is_lent; /* A dialog has the inspection, which must then stay. */
};
G_DEFINE_FINAL_TYPE(OsdBenchPage, osd_bench_page, GTK_TYPE_BOX)

static const OsdInspection *inspection_of(const OsdBenchPage *self) {
    return self->lab != NULL ? osd_lab_inspection(self->lab) : NULL;
}

static char *describe(OsdBenchPage *self) {
    if (self->lab == NULL)
        return g_strdup("The project has no chip to run on");
    if (self->source == DESIGN)
        return g_strdup("From power-on; press keys to add their traffic");
    g_autofree char *name = g_filename_display_basename(self->path);
    if (osd_lab_fault(self->lab) != NULL)
        return g_strdup_printf("%s: %s", name, osd_lab_fault(self->lab));
    if (self->source == FIRMWARE)
        return g_strdup_printf("%s, %.1f s after power-on", name, osd_lab_seconds(self->lab));
    return g_steal_pointer(&name);
}

static void show_status(OsdBenchPage *self) {
    g_autofree char *status = describe(self);
    g_autofree char *messages = self->lab != NULL ? osd_lab_messages(self->lab) : g_strdup("");
    gtk_label_set_text(GTK_LABEL(self->status), status);
    osd_inspector_view_set_messages(self->inspector, messages,
                                    self->lab != NULL && osd_lab_fault(self->lab) != NULL);
}

static void set_timer(OsdBenchPage *self);

static gboolean on_tick(gpointer data) {
    OsdBenchPage *self = data;
    const gint64 elapsed_ms = (g_get_monotonic_time() - self->ran_us) / 1000;
    self->ran_us += elapsed_ms * 1000;
    osd_lab_run(self->lab, MIN(elapsed_ms, LONGEST_TICK_MS));
    osd_inspector_view_catch_up(self->inspector, FALSE);
    show_status(self);
    set_timer(self);
    return G_SOURCE_CONTINUE;
}

/* Below the priority of drawing, so that a slow machine slows the firmware and not the window. */
static void set_timer(OsdBenchPage *self) {
    const gboolean runs = self->lab != NULL && osd_lab_can_run(self->lab) &&
                          gtk_widget_get_mapped(GTK_WIDGET(self)) &&
                          !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->pause));
    if (!runs) {
        g_clear_handle_id(&self->timer, g_source_remove);
    } else if (self->timer == 0) {
        self->ran_us = g_get_monotonic_time();
        self->timer = g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, TICK_MS, on_tick, self, NULL);
    }
}

static OsdLab *open_trace(OsdBenchPage *self) {
    const int chosen = gtk_combo_box_get_active(GTK_COMBO_BOX(self->chips));
    const OsdTraceOverrides overrides = {.chip = chosen > 0 ? osd_chip_get(chosen - 1) : NULL,
                                         .rom_path = self->rom_path};
    return osd_lab_new_for_trace(self->path, &overrides);
}

static OsdLab *open_lab(OsdBenchPage *self) {
    if (self->source == TRACE)
        return open_trace(self);
    OsdBuild *build = osd_workbench_build(self->workbench);
    if (build == NULL)
        return NULL;
    osd_keypad_show_keys(OSD_KEYPAD(self->keypad), build->project);
    const OsdFrame *video = osd_workbench_video(self->workbench);
    if (self->source == FIRMWARE)
        return osd_lab_new_for_firmware(self->path, build, self->rom_path, video);
    return osd_lab_new_for_design(build, osd_workbench_screen(self->workbench),
                                  osd_workbench_language(self->workbench), video);
}

static void show_controls(OsdBenchPage *self) {
    for (Source source = DESIGN; source < SOURCE_COUNT; source++)
        osd_style_set(self->sources[source], "suggested-action", source == self->source);
    gtk_widget_set_visible(self->chips, self->source == TRACE);
    gtk_widget_set_visible(self->rom, self->source != DESIGN);
    gtk_widget_set_visible(self->pause, self->source == FIRMWARE);
    gtk_widget_set_visible(self->takeover, self->source != DESIGN && inspection_of(self) != NULL);
    gtk_widget_set_visible(self->keypad, self->source != TRACE);
}

static void restart(OsdBenchPage *self) {
    g_autoptr(OsdLab) before = g_steal_pointer(&self->lab);
    osd_keypad_release(OSD_KEYPAD(self->keypad));
    self->lab = open_lab(self);
    osd_inspector_view_show(self->inspector, inspection_of(self));
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->pause), FALSE);
    show_controls(self);
    show_status(self);
    set_timer(self);
    gtk_widget_grab_focus(osd_inspector_view_picture(self->inspector));
}

/* A trace has its own chip and raster. */
static void refresh(GtkWidget *widget) {
    OsdBenchPage *self = OSD_BENCH_PAGE(widget);
    if (self->source != TRACE && !self->is_lent)
        restart(self);
}

static char *ask_for_file(OsdBenchPage *self, const char *title) {
    const char *project = osd_workbench_document(self->workbench)->path;
    return osd_choose_file(GTK_WIDGET(self), GTK_FILE_CHOOSER_ACTION_OPEN, title, NULL,
                           self->path != NULL ? self->path : project);
}

static void on_source(GSimpleAction *action, GVariant *parameter, gpointer data) {
    static const char *const titles[] = {
        [TRACE] = "Open a Trace or Capture", [FIRMWARE] = "Run Firmware"};
    OsdBenchPage *self = data;
    const Source source = g_variant_get_int32(parameter);
    char *path = source != DESIGN ? ask_for_file(self, titles[source]) : g_strdup(self->path);
    if (source != DESIGN && path == NULL)
        return;
    g_free(self->path);
    g_clear_pointer(&self->rom_path, g_free);
    self->path = path;
    self->source = source;
    restart(self);
}

static void choose_rom(OsdBenchPage *self) {
    char *path = ask_for_file(self, "Choose the Font ROM");
    if (path == NULL)
        return;
    g_free(self->rom_path);
    self->rom_path = path;
    restart(self);
}

static void take_over(OsdBenchPage *self) {
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->pause), TRUE);
    g_autoptr(OsdBenchPage) kept = g_object_ref(self);
    kept->is_lent = TRUE;
    osd_editor_take_over(GTK_WIDGET(self), inspection_of(self),
                         osd_inspector_view_position(self->inspector), self->path);
    kept->is_lent = FALSE;
}

static void on_restart(GSimpleAction *action, GVariant *parameter, gpointer data) {
    restart(data);
}

static void on_key(OsdBenchPage *self, guint key, gboolean down) {
    if (inspection_of(self) == NULL)
        return;
    if (!osd_lab_set_key(self->lab, key, down))
        osd_editor_tell(GTK_WIDGET(self), "That key is on no pin of this target's board.");
    if (!down)
        return;
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->pause), FALSE);
    osd_inspector_view_catch_up(self->inspector, TRUE);
    gtk_widget_grab_focus(osd_inspector_view_picture(self->inspector));
}

/* Elsewhere the arrows belong to the list and the slider. */
static gboolean on_key_event(OsdBenchPage *self, const GdkEventKey *event) {
    return self->source != TRACE && osd_keypad_take_event(OSD_KEYPAD(self->keypad), event);
}

static gboolean on_focus_out(OsdBenchPage *self) {
    osd_keypad_release(OSD_KEYPAD(self->keypad));
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *new_sources(OsdBenchPage *self) {
    static const struct {
        const char *label, *tooltip;
    } buttons[] = {
        [DESIGN] = {"This Project", "What this project's firmware sends to the chip."},
        [TRACE] = {"Open Capture…", "A bus trace, or a logic analyser's capture."},
        [FIRMWARE] = {"Run Firmware…", "A HEX file, on an 8052 with this target's chip and pins."},
    };
    GtkWidget *box = osd_styled(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0), "linked");
    for (Source source = DESIGN; source < SOURCE_COUNT; source++) {
        self->sources[source] =
            g_object_new(GTK_TYPE_BUTTON, "label", buttons[source].label, "tooltip-text",
                         buttons[source].tooltip, "action-target", g_variant_new_int32(source),
                         "action-name", "bench.source", NULL);
        gtk_container_add(GTK_CONTAINER(box), self->sources[source]);
    }
    return box;
}

static GtkWidget *new_chip_list(OsdBenchPage *self) {
    GtkComboBoxText *list = GTK_COMBO_BOX_TEXT(gtk_combo_box_text_new());
    gtk_combo_box_text_append_text(list, "The File's Chip");
    for (guint i = 0; i < osd_chip_count(); i++)
        gtk_combo_box_text_append_text(list, osd_chip_get(i)->name);
    gtk_combo_box_set_active(GTK_COMBO_BOX(list), 0);
    g_signal_connect_swapped(list, "changed", G_CALLBACK(restart), self);
    return osd_named(GTK_WIDGET(list), "The capture's chip");
}

static GtkWidget *new_tool_bar(OsdBenchPage *self) {
    self->status = osd_named(osd_styled(osd_label_new(""), "numeric"), "On the bench");
    gtk_widget_set_hexpand(self->status, TRUE);
    self->chips = osd_hidden_until_shown(new_chip_list(self));
    self->rom = osd_hidden_until_shown(osd_button_new("Font ROM…", G_CALLBACK(choose_rom), self));
    self->takeover =
        osd_hidden_until_shown(osd_button_new("Make a Project…", G_CALLBACK(take_over), self));
    gtk_widget_set_tooltip_text(self->takeover,
                                "Turn the picture at this step into a new project.");
    self->pause = osd_hidden_until_shown(gtk_toggle_button_new_with_label("Pause"));
    g_signal_connect_swapped(self->pause, "toggled", G_CALLBACK(set_timer), self);
    return osd_tool_bar_new(
        new_sources(self), self->status, self->chips, self->rom, self->takeover, self->pause,
        osd_icon_button_new("view-refresh-symbolic", "Start again", "bench.restart"), NULL);
}

static void osd_bench_page_finalize(GObject *object) {
    OsdBenchPage *self = OSD_BENCH_PAGE(object);
    g_clear_pointer(&self->lab, osd_lab_free);
    g_free(self->path);
    g_free(self->rom_path);
    G_OBJECT_CLASS(osd_bench_page_parent_class)->finalize(object);
}

static void osd_bench_page_class_init(OsdBenchPageClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_bench_page_finalize;
}

static void osd_bench_page_init(OsdBenchPage *self) {
    static const GActionEntry entries[] = {
        {.name = "source", .activate = on_source, .parameter_type = "i"},
        {.name = "restart", .activate = on_restart},
    };
    osd_actions_add(GTK_WIDGET(self), "bench", entries, G_N_ELEMENTS(entries));
    self->keypad = osd_hidden_until_shown(osd_keypad_new());
    g_signal_connect_swapped(self->keypad, "key", G_CALLBACK(on_key), self);
    self->inspector = OSD_INSPECTOR_VIEW(osd_inspector_view_new(self->keypad));
    GtkWidget *picture = osd_inspector_view_picture(self->inspector);
    g_signal_connect_swapped(picture, "key-press-event", G_CALLBACK(on_key_event), self);
    g_signal_connect_swapped(picture, "key-release-event", G_CALLBACK(on_key_event), self);
    g_signal_connect_swapped(picture, "focus-out-event", G_CALLBACK(on_focus_out), self);
    gtk_container_add(GTK_CONTAINER(self), new_tool_bar(self));
    gtk_container_add(GTK_CONTAINER(self), GTK_WIDGET(self->inspector));
    g_signal_connect_after(self, "map", G_CALLBACK(set_timer), NULL);
    g_signal_connect_after(self, "unmap", G_CALLBACK(set_timer), NULL);
}

static GtkWidget *create(OsdWorkbench *workbench) {
    OsdBenchPage *self =
        g_object_new(OSD_TYPE_BENCH_PAGE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->workbench = workbench;
    osd_editor_follow(GTK_WIDGET(self), workbench, OSD_FOLLOW_CHANGES, refresh);
    return GTK_WIDGET(self);
}

const OsdEditorPage osd_bench_page = {
    .id = "bench",
    .title = "Bench",
    .icon = "osd-bench-symbolic",
    .tooltip = "Inspect the bus, and run real firmware",
    .create = create,
};
