/* What all views of one project share: its session, the target, language and screen that are being
 * looked at, and what the compiler makes of all that.
 *
 * Signals: "changed" when the document, the target, the language or the video is another;
 * "selected" when a screen is asked for; "selection-changed" when elements are; "checked" when
 * there are new problems and budgets. The frames that are drawn are the caller's. All else
 * that is returned is borrowed, and lasts until the next "changed". */
#pragma once

#include "editing/session/osd-session.h"
#include "editing/views/osd-stage.h"

#define OSD_TYPE_WORKBENCH (osd_workbench_get_type())
G_DECLARE_FINAL_TYPE(OsdWorkbench, osd_workbench, OSD, WORKBENCH, GObject)

OsdWorkbench *osd_workbench_new(OsdSession *session);
OsdSession *osd_workbench_session(OsdWorkbench *self);
OsdDocument *osd_workbench_document(OsdWorkbench *self);

/* These two take a time that grows with the project, when first asked for after a change; so do the
 * target, the language, the screen and the video below. The build is NULL without a target that has
 * a plugin. */
OsdProject *osd_workbench_project(OsdWorkbench *self);
OsdBuild *osd_workbench_build(OsdWorkbench *self);

const OsdTarget *osd_workbench_target(OsdWorkbench *self); /* NULL if there is none. */
const OsdLanguage *osd_workbench_language(OsdWorkbench *self);
const OsdScreen *osd_workbench_screen(OsdWorkbench *self); /* NULL if there is none. */
void osd_workbench_set_target(OsdWorkbench *self, const OsdTarget *target);
void osd_workbench_set_language(OsdWorkbench *self, const char *code);
/* Ids; NULL for the default. */
const char *osd_workbench_variant(OsdWorkbench *self);
const char *osd_workbench_theme(OsdWorkbench *self);
void osd_workbench_set_variant(OsdWorkbench *self, const char *id);
void osd_workbench_set_theme(OsdWorkbench *self, const char *id);
/* Does nothing for NULL, or an element outside the screens. */
void osd_workbench_show_screen_of(OsdWorkbench *self, const OsdElement *element);

/* The screen that is looked at, in a time that does not grow with the project. Until the check is
 * done, it is built from a draft. The stage lasts until any signal; it is NULL without a screen or
 * a plugin. */
OsdStage *osd_workbench_stage(OsdWorkbench *self);
const OsdElement *osd_workbench_page(OsdWorkbench *self); /* A screen, pop-up or tab; or NULL. */
const char *osd_workbench_language_code(OsdWorkbench *self);
/* Its frame over the video, with the selection in sight; or NULL. Takes `spare`, which may be NULL,
 * to draw into. */
OsdFrame *osd_workbench_draw_stage(OsdWorkbench *self, OsdFrame *spare);

/* Only the pixels of the screen that holds `subject`, in a language. NULL for either stands for
 * what is looked at. May be NULL. */
OsdFrame *osd_workbench_draw_excerpt(OsdWorkbench *self, const OsdElement *subject,
                                     const char *language);

/* The selected elements (const OsdElement), of any kind. They are followed through each change,
 * and those that are gone drop out. Selecting in another screen shows that screen. */
const GPtrArray *osd_workbench_selection(OsdWorkbench *self);
const OsdElement *osd_workbench_selected(OsdWorkbench *self); /* The last of them, or NULL. */
gboolean osd_workbench_is_selected(OsdWorkbench *self, const OsdElement *element);
void osd_workbench_select(OsdWorkbench *self, const OsdElement *element); /* NULL for none. */
void osd_workbench_select_many(OsdWorkbench *self, const GPtrArray *elements);
void osd_workbench_toggle_selected(OsdWorkbench *self, const OsdElement *element);

/* Selects what has become of a change's subjects. */
void osd_workbench_select_subjects(OsdWorkbench *self, const OsdChange *change);
/* Finishes a change, makes it an undo step as osd_session_replace() does, and selects its subjects,
 * if it has any. Fails as osd_change_finish() does. */
gboolean osd_workbench_commit(OsdWorkbench *self, OsdChange *change, const char *title,
                              const char *gesture, GError **error);

/* As osd_video_new() takes it. The frame is NULL without a build. */
const char *osd_workbench_video_source(OsdWorkbench *self);
void osd_workbench_set_video_source(OsdWorkbench *self, const char *source);
const OsdFrame *osd_workbench_video(OsdWorkbench *self);

/* `check` runs on all targets in a thread, soon after each change. Until it is done, these tell of
 * the version before. They last until the next "checked". */
gboolean osd_workbench_is_checking(OsdWorkbench *self);
const OsdDiagnostics *osd_workbench_problems(OsdWorkbench *self);
const GArray *osd_workbench_budgets(OsdWorkbench *self); /* The present target's; may be NULL. */
/* The present element that one of those problems is about, or NULL. */
const OsdElement *osd_workbench_problem_element(OsdWorkbench *self, const OsdDiagnostic *problem);
