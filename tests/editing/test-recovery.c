/* Drafts of unsaved work: kept, found after a crash, and never taken from a running editor. */
#include "editing/session/osd-recovery.h"
#include "osd-test.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define LATIN "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<osdproject name='%s'/><!-- \xfc -->"

typedef struct {
    OsdSession *session;
    OsdRecovery *recovery;
} Editor;

static Editor open_editor(void) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    OsdSession *session = osd_session_open(osd_test_scratch("t.osdproj"), diagnostics);
    return (Editor){session, osd_recovery_new(session)};
}

/* GLib reads the state folder's name once, so that is a link to each test's scratch folder. */
static Editor open_new_file(void) {
    g_unlink(g_get_user_state_dir());
    g_assert_cmpint(symlink(osd_test_scratch(""), g_get_user_state_dir()), ==, 0);
    g_autofree char *text = g_strdup_printf(LATIN, "a");
    osd_test_write("t.osdproj", text);
    return open_editor();
}

static void rename_project(Editor editor, const char *name) {
    OsdDocument *document = osd_session_document(editor.session);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_set_attribute(edit, document->root, "name", name);
    g_assert_true(osd_session_apply(editor.session, edit, "Rename", NULL, NULL));
}

/* Its lock goes as a killed program's would, once the draft has been written. */
static void crash(Editor editor) {
    g_object_add_weak_pointer(G_OBJECT(editor.recovery), (gpointer *)&editor.recovery);
    g_object_unref(editor.recovery);
    while (editor.recovery != NULL)
        g_main_context_iteration(NULL, TRUE);
    g_object_unref(editor.session);
}

static guint count_drafts(const char *name) {
    g_autoptr(GPtrArray) drafts = osd_draft_list(name != NULL ? osd_test_scratch(name) : NULL);
    return drafts->len;
}

static void test_last_edit_returns(void) {
    Editor editor = open_new_file();
    rename_project(editor, "b");
    rename_project(editor, "c");
    rename_project(editor, "\u00e4");
    crash(editor);
    g_assert_cmpuint(count_drafts("other.osdproj"), ==, 0);
    g_autoptr(GPtrArray) drafts = osd_draft_list(osd_test_scratch("t.osdproj"));
    g_assert_cmpuint(drafts->len, ==, 1);

    editor = open_editor();
    g_assert_true(osd_recovery_restore(editor.recovery, drafts->pdata[0], NULL));
    /* The new draft is there by now, and is not on offer while its editor runs. */
    g_assert_cmpuint(count_drafts(NULL), ==, 0);
    g_assert_true(osd_session_save(editor.session, osd_test_scratch("t.osdproj"), NULL));
    g_autofree char *saved = osd_test_read(osd_test_scratch("t.osdproj"));
    g_autofree char *expected = g_strdup_printf(LATIN, "\xe4");
    g_assert_cmpstr(saved, ==, expected);
    crash(editor);
    g_assert_cmpuint(count_drafts(NULL), ==, 0);
}

static void test_nothing_to_keep(void) {
    Editor editor = open_new_file();
    rename_project(editor, "b");
    osd_session_undo(editor.session);
    crash(editor);
    g_assert_cmpuint(count_drafts(NULL), ==, 0);

    editor = open_editor();
    rename_project(editor, "b");
    osd_recovery_end(editor.recovery);
    crash(editor);
    g_assert_cmpuint(count_drafts(NULL), ==, 0);
}

static void test_two_editors(void) {
    const Editor first = open_new_file();
    const Editor second = open_editor();
    rename_project(first, "b");
    rename_project(second, "c");
    crash(first);
    g_assert_cmpuint(count_drafts("t.osdproj"), ==, 1);
    crash(second);
    g_autoptr(GPtrArray) drafts = osd_draft_list(NULL);
    g_assert_cmpuint(drafts->len, ==, 2);
    osd_draft_discard(drafts->pdata[0]);
    g_assert_cmpuint(count_drafts("t.osdproj"), ==, 1);
}

static void count_failure(guint *count) {
    (*count)++;
}

static void test_no_room_for_drafts(void) {
    osd_test_write("osdsmith", "a file, where the folder would be");
    const Editor editor = open_new_file();
    guint failures = 0;
    g_signal_connect_swapped(editor.recovery, "failed", G_CALLBACK(count_failure), &failures);
    rename_project(editor, "b");
    rename_project(editor, "c");
    crash(editor);
    g_assert_cmpuint(failures, ==, 1);
}

int main(int argc, char **argv) {
    g_autofree char *folder = g_dir_make_tmp("osdsmith-test-XXXXXX", NULL);
    g_autofree char *state = g_build_filename(folder, "state", NULL);
    g_setenv("XDG_STATE_HOME", state, TRUE);
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/recovery/last-edit-returns", test_last_edit_returns);
    g_test_add_func("/recovery/nothing-to-keep", test_nothing_to_keep);
    g_test_add_func("/recovery/two-editors", test_two_editors);
    g_test_add_func("/recovery/no-room-for-drafts", test_no_room_for_drafts);
    const int status = g_test_run();
    g_unlink(state);
    g_rmdir(folder);
    return status;
}
