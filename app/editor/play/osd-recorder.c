#include "play/osd-recorder.h"

#include "base/osd-file.h"
#include "osd-editor-page.h"
#include "project/osd-document.h"
#include "record/osd-animation.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"

enum { LONGEST_PAUSE_MS = 5000 };

struct _OsdRecorder {
    GtkToggleButton parent_instance;
    GtkWidget *icon, *label;
    OsdAnimation *animation; /* NULL unless it records. */
    OsdFrame *last;
    gint64 last_us;
    gboolean has_frames;
    guint stop_source;
};
G_DEFINE_FINAL_TYPE(OsdRecorder, osd_recorder, GTK_TYPE_TOGGLE_BUTTON)

static char *choose_name(GtkWidget *widget, const char *title, const char *extension) {
    const char *project = osd_workbench_document(osd_editor_workbench(widget))->path;
    g_autofree char *stem = osd_project_name_of(project);
    g_autofree char *name = g_strconcat(stem, extension, NULL);
    g_autofree char *start = osd_path_beside(project, name);
    return osd_choose_file(widget, GTK_FILE_CHOOSER_ACTION_SAVE, title, NULL, start);
}

static void tell_outcome(GtkWidget *widget, const char *path, const GError *error) {
    g_autofree char *name = g_filename_display_basename(path);
    if (error != NULL)
        osd_editor_tell(widget, "“%s” was not saved: %s", name, error->message);
    else
        osd_editor_tell(widget, "Saved “%s”", name);
}

void osd_save_picture(GtkWidget *widget, const OsdFrame *frame) {
    g_autofree char *path = choose_name(widget, "Save the Picture", ".png");
    g_autoptr(GError) error = NULL;
    if (path == NULL)
        return;
    osd_frame_save(frame, path, &error);
    tell_outcome(widget, path, error);
}

static gboolean add_last(OsdRecorder *self, GError **error) {
    const gint64 before_us = self->last_us;
    self->last_us = g_get_monotonic_time();
    return self->last == NULL ||
           osd_animation_add(self->animation, self->last,
                             MIN((double)(self->last_us - before_us) / 1000, LONGEST_PAUSE_MS),
                             error);
}

static void stop(gpointer data) {
    OSD_RECORDER(data)->stop_source = 0;
    gtk_toggle_button_set_active(data, FALSE);
}

void osd_recorder_take(OsdRecorder *self, const OsdFrame *frame) {
    g_autoptr(GError) error = NULL;
    if (self->animation == NULL || self->stop_source != 0 ||
        (self->last != NULL && osd_frame_equal(self->last, frame)))
        return;
    const gboolean added = add_last(self, &error);
    g_clear_pointer(&self->last, osd_frame_free);
    if (added) {
        self->last = osd_frame_copy(frame);
        self->has_frames = TRUE;
        return;
    }
    osd_editor_tell(GTK_WIDGET(self), "The recording ends here: %s", error->message);
    self->stop_source = g_idle_add_once(stop, self);
}

static void save_in_thread(GTask *task, gpointer source, gpointer animation, GCancellable *cancel) {
    GError *error = NULL;
    if (osd_animation_save(animation, g_task_get_name(task), &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void save(OsdRecorder *self, OsdAnimation *animation);

/* After a failure the user gets another try, so that the recording is not lost. */
static void on_saved(GObject *source, GAsyncResult *result, gpointer data) {
    g_autoptr(OsdAnimation) animation = data;
    g_autoptr(GError) error = NULL;
    g_task_propagate_boolean(G_TASK(result), &error);
    if (gtk_widget_get_parent(GTK_WIDGET(source)) != NULL) {
        tell_outcome(GTK_WIDGET(source), g_task_get_name(G_TASK(result)), error);
        if (error != NULL)
            save(OSD_RECORDER(source), g_steal_pointer(&animation));
    }
    g_application_release(g_application_get_default());
}

/* Takes `animation`. */
static void save(OsdRecorder *self, OsdAnimation *animation) {
    g_autofree char *path =
        choose_name(GTK_WIDGET(self), "Save the Recording as GIF or PNG", ".gif");
    if (path == NULL) {
        osd_animation_free(animation);
        return;
    }
    g_application_hold(g_application_get_default());
    g_autoptr(GTask) task = g_task_new(self, NULL, on_saved, animation);
    (g_task_set_name)(task, path);
    g_task_set_task_data(task, animation, NULL);
    g_task_run_in_thread(task, save_in_thread);
}

static void on_toggled(GtkToggleButton *button) {
    OsdRecorder *self = OSD_RECORDER(button);
    const gboolean records = gtk_toggle_button_get_active(button);
    gtk_label_set_text(GTK_LABEL(self->label), records ? "Stop" : "Record");
    g_object_set(self->icon, "icon-name",
                 records ? "media-playback-stop-symbolic" : "media-record-symbolic", NULL);
    osd_style_set(GTK_WIDGET(self), "destructive-action", records);
    if (records) {
        self->animation = osd_animation_new();
        self->has_frames = FALSE;
        return;
    }
    add_last(self, NULL);
    g_clear_pointer(&self->last, osd_frame_free);
    if (self->has_frames)
        save(self, g_steal_pointer(&self->animation));
    g_clear_pointer(&self->animation, osd_animation_free);
}

static void osd_recorder_dispose(GObject *object) {
    OsdRecorder *self = OSD_RECORDER(object);
    g_clear_handle_id(&self->stop_source, g_source_remove);
    g_clear_pointer(&self->animation, osd_animation_free);
    g_clear_pointer(&self->last, osd_frame_free);
    G_OBJECT_CLASS(osd_recorder_parent_class)->dispose(object);
}

static void osd_recorder_class_init(OsdRecorderClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_recorder_dispose;
    GTK_TOGGLE_BUTTON_CLASS(klass)->toggled = on_toggled;
}

static void osd_recorder_init(OsdRecorder *self) {
    self->icon = gtk_image_new_from_icon_name("media-record-symbolic", GTK_ICON_SIZE_BUTTON);
    self->label = gtk_label_new("Record");
    gtk_container_add(GTK_CONTAINER(self),
                      osd_box_new(GTK_ORIENTATION_HORIZONTAL, 4, self->icon, self->label, NULL));
}

GtkWidget *osd_recorder_new(void) {
    return osd_named(g_object_new(OSD_TYPE_RECORDER, "focus-on-click", FALSE, "tooltip-text",
                                  "Record what plays, as an animated GIF or PNG", NULL),
                     "Record");
}
