/* The page that is shown, and the elements that are selected. Each follows the other. */
#include "editing/osd-workbench-parts.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-page.h"
#include "editing/views/osd-screen-draft.h"

const OsdElement *osd_workbench_page(OsdWorkbench *self) {
    return osd_page_shown(self->document, self->page);
}

const OsdScreen *osd_workbench_screen(OsdWorkbench *self) {
    const OsdProject *project = osd_workbench_project(self);
    const OsdScreen *screen = osd_screen_draft_find_screen(NULL, project, osd_workbench_page(self));
    return screen != NULL ? screen : project->start;
}

static const OsdElement *page_for(OsdWorkbench *self, const OsdElement *element) {
    return osd_page_for(self->document, element, self->page);
}

void osd_workbench_show_screen_of(OsdWorkbench *self, const OsdElement *element) {
    const OsdElement *page = page_for(self, element);
    if (page == NULL)
        return;
    if (page != osd_workbench_page(self))
        osd_workbench_forget_stage(self);
    self->page = page;
    const OsdElement *selected = page_for(self, osd_workbench_selected(self));
    if (selected != NULL && selected != page)
        osd_workbench_select(self, NULL);
    g_signal_emit_by_name(self, "selected");
}

const GPtrArray *osd_workbench_selection(OsdWorkbench *self) {
    return self->selection;
}

const OsdElement *osd_workbench_selected(OsdWorkbench *self) {
    return self->selection->len > 0 ? self->selection->pdata[self->selection->len - 1] : NULL;
}

gboolean osd_workbench_is_selected(OsdWorkbench *self, const OsdElement *element) {
    return g_ptr_array_find(self->selection, element, NULL);
}

static void tell_selection(OsdWorkbench *self) {
    const OsdElement *last = osd_workbench_selected(self);
    if (last != NULL && page_for(self, last) != self->page)
        osd_workbench_show_screen_of(self, last);
    g_signal_emit_by_name(self, "selection-changed");
}

void osd_workbench_select_many(OsdWorkbench *self, const GPtrArray *elements) {
    g_autoptr(GPtrArray) old = g_steal_pointer(&self->selection);
    self->selection = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, elements) {
        if (!osd_workbench_is_selected(self, element))
            g_ptr_array_add(self->selection, (gpointer)element);
    }
    if (old->len != self->selection->len ||
        (old->len > 0 &&
         memcmp(old->pdata, self->selection->pdata, old->len * sizeof(gpointer)) != 0))
        tell_selection(self);
}

void osd_workbench_select(OsdWorkbench *self, const OsdElement *element) {
    g_ptr_array_set_size(self->selection, 0);
    if (element != NULL)
        g_ptr_array_add(self->selection, (gpointer)element);
    tell_selection(self);
}

void osd_workbench_toggle_selected(OsdWorkbench *self, const OsdElement *element) {
    if (!g_ptr_array_remove(self->selection, (gpointer)element))
        g_ptr_array_add(self->selection, (gpointer)element);
    tell_selection(self);
}

void osd_workbench_select_subjects(OsdWorkbench *self, const OsdChange *change) {
    g_autoptr(GPtrArray) subjects =
        osd_elements_follow(change->document, change->subjects, self->document);
    osd_workbench_select_many(self, subjects);
}

gboolean osd_workbench_commit(OsdWorkbench *self, OsdChange *change, const char *title,
                              const char *gesture, GError **error) {
    if (!osd_change_finish(change, error))
        return FALSE;
    osd_session_replace(self->session, change->document, title, gesture);
    if (change->subjects->len > 0)
        osd_workbench_select_subjects(self, change);
    return TRUE;
}
