/* A project file while it is edited: its present document, its one undo stack, and the disk.
 *
 * Signals: "changed" when the document, or a font or picture that it names, is another;
 * "state-changed" when the document or anything else told here may be. */
#pragma once

#include "base/osd-diagnostics.h"
#include "project/osd-edit.h"

#include <glib-object.h>

#define OSD_TYPE_SESSION (osd_session_get_type())
G_DECLARE_FINAL_TYPE(OsdSession, osd_session, OSD, SESSION, GObject)

/* NULL, with errors reported, if the file is no project at all. Other faults don't stop it. */
OsdSession *osd_session_open(const char *path, OsdDiagnostics *diagnostics);

/* For work whose file is gone, or no longer loads. Its path must be absolute. */
OsdSession *osd_session_new_unsaved(OsdDocument *document);

/* It and its elements last until the next change. Its path is absolute. */
OsdDocument *osd_session_document(OsdSession *self);

/* The only ways to change the document: each is one undo step, named `title` ("Move"). Changes in a
 * row with the same `gesture`, which may be NULL, are one step together: a drag, or typing. */
void osd_session_replace(OsdSession *self, OsdDocument *document, const char *title,
                         const char *gesture);
gboolean osd_session_apply(OsdSession *self, OsdEdit *edit, const char *title, const char *gesture,
                           GError **error);
void osd_session_end_gesture(OsdSession *self);

/* NULL if there is nothing to undo, or redo; the calls then do nothing. */
const char *osd_session_undo_title(OsdSession *self);
const char *osd_session_redo_title(OsdSession *self);
void osd_session_undo(OsdSession *self);
void osd_session_redo(OsdSession *self);

/* Whether closing would lose something; so also once the file has been removed. */
gboolean osd_session_is_modified(OsdSession *self);
/* Goes back to what was last read or saved, as an undo step. */
void osd_session_revert(OsdSession *self);

/* Whole or not at all. In another folder, the paths of fonts and pictures are made to lead to the
 * same files. Fails with OSD_ERROR_LOCATED. */
gboolean osd_session_save(OsdSession *self, const char *path, GError **error);

/* A file that changes on disk is followed, as an undo step, unless there is unsaved work. */
typedef enum {
    OSD_DISK_AS_KNOWN,
    OSD_DISK_CONFLICT,   /* It has changed, and so has the document. */
    OSD_DISK_UNREADABLE, /* It is gone, or no longer loads. */
} OsdDiskState;

OsdDiskState osd_session_disk_state(OsdSession *self);
/* Why the file is unreadable, or NULL. */
const char *osd_session_disk_fault(OsdSession *self);
/* Looks now. A running main loop does so whenever the file changes. */
void osd_session_look_at_disk(OsdSession *self);
/* Ends a conflict: takes the file's version, as an undo step, or keeps the document. */
void osd_session_resolve(OsdSession *self, gboolean take_file);
