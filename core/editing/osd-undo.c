#include "editing/osd-undo.h"

#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-vocabulary.h"

static gboolean has_changed(const OsdDocument *before, const OsdDocument *after,
                            const OsdElement *element) {
    const OsdElement *old = osd_element_follow(after, element, before);
    return old == NULL || !osd_elements_read_alike(before, old, after, element);
}

/* NULL if there is none, or if there are several, as after renaming a colour. */
static const OsdElement *find_changed_screen(const OsdDocument *before, const OsdDocument *after) {
    const OsdElement *found = NULL;
    g_autoptr(GPtrArray) elements = osd_element_flatten(after->root);
    OSD_EACH (const OsdElement, element, elements) {
        if (!osd_element_is_one_of(element, "screen popup tab") ||
            !has_changed(before, after, element))
            continue;
        if (found != NULL && !osd_element_is_in(element, found))
            return NULL;
        found = element;
    }
    return found;
}

static void step(OsdWorkbench *bench, void (*move)(OsdSession *session)) {
    g_autoptr(OsdDocument) before = osd_document_ref(osd_workbench_document(bench));
    move(osd_workbench_session(bench));
    const OsdElement *screen = find_changed_screen(before, osd_workbench_document(bench));
    if (!osd_element_is_in(osd_workbench_page(bench), screen))
        osd_workbench_show_screen_of(bench, screen);
}

void osd_undo(OsdWorkbench *bench) {
    step(bench, osd_session_undo);
}

void osd_redo(OsdWorkbench *bench) {
    step(bench, osd_session_redo);
}
