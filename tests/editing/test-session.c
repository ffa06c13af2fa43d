/* A project while it is edited: undo, saving, and a file that changes under it. */
#include "editing/session/osd-session.h"
#include "osd-test.h"

#include <glib/gstdio.h>

#define ORIGINAL "<osdproject name='a'>\r\n  <!-- Grüße -->\r\n</osdproject>"

static OsdSession *open_text(const char *text) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    OsdSession *session = osd_session_open(osd_test_write("t.osdproj", text), diagnostics);
    g_assert_nonnull(session);
    return session;
}

static void rename_project(OsdSession *session, const char *name, const char *gesture) {
    OsdDocument *document = osd_session_document(session);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_set_attribute(edit, document->root, "name", name);
    g_assert_true(osd_session_apply(session, edit, "Rename", gesture, NULL));
}

static const char *name_of(OsdSession *session) {
    return osd_element_get(osd_session_document(session)->root, "name");
}

static void test_undo(void) {
    g_autoptr(OsdSession) session = open_text(ORIGINAL);
    rename_project(session, "ä", NULL);
    rename_project(session, "ö", "typing");
    rename_project(session, "öö", "typing");
    osd_session_undo(session);
    g_assert_cmpstr(name_of(session), ==, "ä");
    osd_session_undo(session);
    g_assert_cmpstr(osd_session_document(session)->text, ==, ORIGINAL);
    g_assert_false(osd_session_is_modified(session));
    g_assert_null(osd_session_undo_title(session));
    osd_session_redo(session);
    osd_session_redo(session);
    g_assert_cmpstr(name_of(session), ==, "öö");
    osd_session_undo(session);
    rename_project(session, "c", NULL);
    g_assert_null(osd_session_redo_title(session));
}

static void test_save_elsewhere(void) {
    g_autoptr(OsdSession) session =
        open_text("<osdproject><target chip='mtv130' panel='a.osdpanel'><rom src='a.rom' "
                  "map='a.map'/></target>"
                  "<font id='a' src='a.png' map='ABC'/><font id='b' src='builtin:sans'/>"
                  "</osdproject>");
    g_assert_cmpint(g_mkdir(osd_test_scratch("copy"), 0700), ==, 0);
    g_assert_true(osd_session_save(session, osd_test_scratch("copy/t.osdproj"), NULL));
    g_autofree char *saved = osd_test_read(osd_test_scratch("copy/t.osdproj"));
    osd_test_assert_contains(saved, "'../a.osdpanel'><rom src='../a.rom' map='../a.map'/>");
    osd_test_assert_contains(saved, "src='../a.png' map='ABC'/><font id='b' src='builtin:sans'/>");
}

/* XML cannot spell the way back into a folder whose name is not UTF-8. */
static void test_save_out_of_latin_folder(void) {
    g_assert_cmpint(g_mkdir(osd_test_scratch("f\xfcr"), 0700), ==, 0);
    g_autoptr(OsdSession) session = osd_session_open(
        osd_test_write("f\xfcr/t.osdproj", "<osdproject><font id='a' src='a.bdf'/></osdproject>"),
        NULL);
    g_autoptr(GError) error = NULL;
    g_assert_false(osd_session_save(session, osd_test_scratch("t.osdproj"), &error));
    osd_test_assert_contains(error->message, "t.osdproj: error: the way from there to 'a.bdf'");

    /* Now only a step of the history names the file. */
    OsdDocument *document = osd_session_document(session);
    g_autoptr(OsdEdit) edit = osd_edit_new(document);
    osd_edit_remove(edit, osd_element_child(document->root, "font"));
    g_assert_true(osd_session_apply(session, edit, "Delete", NULL, NULL));
    g_assert_true(osd_session_save(session, osd_test_scratch("t.osdproj"), NULL));
    osd_session_undo(session);
    osd_test_assert_contains(osd_session_document(session)->text, "src='a.bdf'");
}

static void test_failed_save(void) {
    g_autoptr(OsdSession) session = open_text(ORIGINAL);
    rename_project(session, "b", NULL);
    g_assert_false(osd_session_save(session, osd_test_scratch("t.osdproj/inside"), NULL));
    g_assert_true(osd_session_is_modified(session));
    g_assert_cmpstr(osd_session_document(session)->path, ==, osd_test_scratch("t.osdproj"));
}

static void change_on_disk(OsdSession *session, const char *text, OsdDiskState expected) {
    osd_test_write("t.osdproj", text);
    osd_session_look_at_disk(session);
    g_assert_cmpint(osd_session_disk_state(session), ==, expected);
}

static void test_disk(void) {
    g_autoptr(OsdSession) session = open_text(ORIGINAL);
    change_on_disk(session, "<osdproject name='b'/>", OSD_DISK_AS_KNOWN);
    change_on_disk(session, "<osdproject", OSD_DISK_UNREADABLE);
    g_assert_cmpstr(name_of(session), ==, "b");
    rename_project(session, "mine", NULL);
    change_on_disk(session, "<osdproject name='theirs'/>", OSD_DISK_CONFLICT);
    g_assert_cmpstr(name_of(session), ==, "mine");
    osd_session_resolve(session, TRUE);
    g_assert_cmpstr(name_of(session), ==, "theirs");
    osd_session_undo(session);
    g_assert_cmpstr(name_of(session), ==, "mine");
}

static void test_file_removed(void) {
    g_autoptr(OsdSession) session = open_text(ORIGINAL);
    g_assert_cmpint(g_remove(osd_test_scratch("t.osdproj")), ==, 0);
    osd_session_look_at_disk(session);
    g_assert_true(osd_session_is_modified(session));
    /* As when a version control system switches branches. */
    change_on_disk(session, "<osdproject name='b'/>", OSD_DISK_AS_KNOWN);
    g_assert_cmpstr(name_of(session), ==, "b");
    g_assert_false(osd_session_is_modified(session));
}

static void test_revert(void) {
    g_autoptr(OsdSession) session = open_text(ORIGINAL);
    rename_project(session, "b", NULL);
    osd_session_revert(session);
    g_assert_cmpstr(osd_session_document(session)->text, ==, ORIGINAL);
    osd_session_undo(session);
    g_assert_cmpstr(name_of(session), ==, "b");
}

static void count_signal(guint *count) {
    (*count)++;
}

static void test_font_changed(void) {
    osd_test_write("a.bdf", "first");
    g_autoptr(OsdSession) session =
        open_text("<osdproject><font id='a' src='a.bdf'/></osdproject>");
    guint changes = 0;
    g_signal_connect_swapped(session, "changed", G_CALLBACK(count_signal), &changes);
    while (g_main_context_iteration(NULL, FALSE))
        continue;
    osd_test_write("a.bdf", "second");
    while (changes == 0)
        g_main_context_iteration(NULL, TRUE);
    g_assert_null(osd_session_undo_title(session));
    g_assert_false(osd_session_is_modified(session));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/session/undo", test_undo);
    g_test_add_func("/session/save-elsewhere", test_save_elsewhere);
    g_test_add_func("/session/save-out-of-latin-folder", test_save_out_of_latin_folder);
    g_test_add_func("/session/failed-save", test_failed_save);
    g_test_add_func("/session/disk", test_disk);
    g_test_add_func("/session/file-removed", test_file_removed);
    g_test_add_func("/session/revert", test_revert);
    g_test_add_func("/session/font-changed", test_font_changed);
    return g_test_run();
}
