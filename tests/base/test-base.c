#include "base/osd-diagnostics.h"
#include "base/osd-error.h"
#include "base/osd-file.h"
#include "base/osd-text.h"
#include "osd-test.h"

#include <glib/gstdio.h>
#include <unistd.h>

typedef struct {
    const char *path;
    const char *bytes;
    gsize size;
} SavedText;

#define BYTES(literal) literal, sizeof(literal) - 1

static const SavedText saved_texts[] = {
    {"/text/clean", BYTES("a\n\xc3\xa4\n")},
    {"/text/crlf-and-bom", BYTES("\xef\xbb\xbf\x61\r\n\xc3\xa4\r\n")},
    {"/text/cr", BYTES("a\r\xc3\xa4\r")},
    {"/text/windows-1252", BYTES("a\n\xe4\n")},
    {"/text/utf-16le", BYTES("\xff\xfe\x61\0\n\0\xe4\0\n\0")},
    {"/text/utf-16be-unmarked", BYTES("\0a\0\n\0\xe4\0\n")},
};

static void test_saved_text(gconstpointer data) {
    const SavedText *row = data;
    g_autoptr(GBytes) bytes = g_bytes_new_static(row->bytes, row->size);
    g_autofree char *text = osd_text_decode(bytes, NULL);
    g_assert_cmpstr(text, ==, "a\nä\n");
}

static void test_endless_file_is_refused(void) {
    g_autoptr(GError) error = NULL;
    g_assert_null(osd_file_read("/dev/zero", OSD_MEBIBYTE, &error));
    osd_error_locate(&error, "zero", 0);
    g_assert_cmpstr(error->message, ==, "zero: error: it is larger than the limit of 1 MiB");
}

static void test_write_keeps_link_and_mode(void) {
    const char *real = osd_test_write("real", "old");
    g_assert_cmpint(g_chmod(real, 0640), ==, 0);
    g_assert_cmpint(symlink(real, osd_test_scratch("link")), ==, 0);
    g_assert_true(osd_file_write_text(osd_test_scratch("link"), "new", NULL));
    g_autofree char *text = osd_test_read(real);
    g_assert_cmpstr(text, ==, "new");
    GStatBuf status;
    g_assert_cmpint(g_stat(real, &status), ==, 0);
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
}

static void test_diagnostics(void) {
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, "f", 1, "last");
    osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, "f", 9, "two\nlines");
    osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, "f", 2, "once");
    osd_diagnostics_add(diagnostics, OSD_SEVERITY_WARNING, "f", 2, "once");
    osd_diagnostics_sort(diagnostics);
    g_autofree char *text = osd_diagnostics_to_text(diagnostics);
    g_assert_cmpstr(text, ==, "f:2: warning: once\nf:9: error: two lines\nf:1: note: last\n");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(saved_texts); i++)
        g_test_add_data_func(saved_texts[i].path, &saved_texts[i], test_saved_text);
    g_test_add_func("/file/endless", test_endless_file_is_refused);
    g_test_add_func("/file/link-and-mode", test_write_keeps_link_and_mode);
    g_test_add_func("/diagnostics/order", test_diagnostics);
    return g_test_run();
}
