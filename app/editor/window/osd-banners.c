#include "window/osd-banners.h"

#include "osd-editor-page.h"
#include "osd-wording.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

#define OSD_TYPE_BANNER (osd_banner_get_type())
G_DECLARE_FINAL_TYPE(OsdBanner, osd_banner, OSD, BANNER, GtkInfoBar)

/* The project's view owns the session and the recovery. */
struct _OsdBanner {
    GtkInfoBar parent_instance;
    GtkWidget *title, *details;
    OsdSession *session;
    OsdRecovery *recovery;
    GPtrArray *drafts; /* The first is on offer. */
};
G_DEFINE_FINAL_TYPE(OsdBanner, osd_banner, GTK_TYPE_INFO_BAR)

static void osd_banner_finalize(GObject *object) {
    g_clear_pointer(&OSD_BANNER(object)->drafts, g_ptr_array_unref);
    G_OBJECT_CLASS(osd_banner_parent_class)->finalize(object);
}

static void osd_banner_class_init(OsdBannerClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_banner_finalize;
}

static void osd_banner_init(OsdBanner *self) {
    self->title = osd_heading_new("");
    self->details = osd_label_new("");
    GtkWidget *box = osd_box_new(GTK_ORIENTATION_VERTICAL, 2, self->title, self->details, NULL);
    gtk_widget_show_all(box);
    gtk_container_add(GTK_CONTAINER(gtk_info_bar_get_content_area(GTK_INFO_BAR(self))), box);
}

static OsdBanner *new_banner(OsdSession *session, const char *name, const char *no,
                             const char *yes) {
    OsdBanner *self = g_object_new(OSD_TYPE_BANNER, "message-type", GTK_MESSAGE_WARNING,
                                   "no-show-all", TRUE, NULL);
    self->session = session;
    gtk_info_bar_add_buttons(GTK_INFO_BAR(self), no, GTK_RESPONSE_NO, yes, GTK_RESPONSE_YES, NULL);
    osd_named(GTK_WIDGET(self), name);
    return self;
}

static void say(OsdBanner *self, const char *title, const char *details) {
    g_autofree char *line = g_utf8_make_valid(details, (gssize)strcspn(details, "\n"));
    gtk_label_set_text(GTK_LABEL(self->title), title);
    gtk_label_set_text(GTK_LABEL(self->details), line);
    gtk_widget_show(GTK_WIDGET(self));
}

static void show_disk_state(OsdBanner *self) {
    const OsdDiskState state = osd_session_disk_state(self->session);
    if (state == OSD_DISK_AS_KNOWN)
        gtk_widget_hide(GTK_WIDGET(self));
    else if (state == OSD_DISK_CONFLICT)
        say(self, "Another program has changed the file, and so have you",
            "If you load the file’s version, Undo brings yours back.");
    else if (!g_file_test(osd_session_document(self->session)->path, G_FILE_TEST_EXISTS))
        say(self, "The file has been moved or deleted", "Save to write it again.");
    else
        say(self, "The file on disk no longer loads, so this is not what it holds",
            osd_session_disk_fault(self->session));
    gtk_widget_set_visible(gtk_info_bar_get_action_area(GTK_INFO_BAR(self)),
                           state == OSD_DISK_CONFLICT);
}

static void on_disk_response(OsdBanner *self, int response) {
    osd_session_resolve(self->session, response == GTK_RESPONSE_YES);
}

GtkWidget *osd_disk_banner_new(OsdSession *session) {
    OsdBanner *self = new_banner(session, "File on disk", "Keep Mine", "Load Theirs");
    g_signal_connect_object(session, "state-changed", G_CALLBACK(show_disk_state), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect(self, "response", G_CALLBACK(on_disk_response), NULL);
    show_disk_state(self);
    return GTK_WIDGET(self);
}

static void offer_draft(OsdBanner *self) {
    g_clear_pointer(&self->drafts, g_ptr_array_unref);
    self->drafts = osd_draft_list(osd_session_document(self->session)->path);
    if (self->drafts->len == 0) {
        gtk_widget_hide(GTK_WIDGET(self));
        return;
    }
    const OsdDraft *draft = self->drafts->pdata[0];
    g_autofree char *time = osd_time_for_display(draft->written_s);
    g_autofree char *details = g_strdup_printf(
        "The last was made %s.%s", time,
        osd_draft_is_outdated(draft) ? " The file has been saved since, and is the newer." : "");
    say(self, "The editor stopped before your changes were saved", details);
}

void osd_draft_banner_restore(GtkWidget *banner, const OsdDraft *draft) {
    g_autoptr(GError) error = NULL;
    if (!osd_recovery_restore(OSD_BANNER(banner)->recovery, draft, &error))
        osd_editor_tell(banner, "%s", error->message);
    offer_draft(OSD_BANNER(banner));
}

static void on_draft_response(OsdBanner *self, int response) {
    if (response == GTK_RESPONSE_YES) {
        osd_draft_banner_restore(GTK_WIDGET(self), self->drafts->pdata[0]);
    } else if (response == GTK_RESPONSE_NO) {
        osd_draft_discard(self->drafts->pdata[0]);
        offer_draft(self);
    }
}

GtkWidget *osd_draft_banner_new(OsdRecovery *recovery, OsdSession *session) {
    OsdBanner *self = new_banner(session, "Unsaved changes", "Discard Them", "Restore Them");
    self->recovery = recovery;
    g_signal_connect(self, "response", G_CALLBACK(on_draft_response), NULL);
    offer_draft(self);
    return GTK_WIDGET(self);
}
