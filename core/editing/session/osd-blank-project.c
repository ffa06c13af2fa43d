#include "editing/session/osd-blank-project.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "project/osd-document.h"

enum { COLS = 26, ROWS = 7 };

gboolean osd_blank_project_write(const OsdChip *chip, const char *path, GError **error) {
    if (g_file_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
        return osd_fail_at(error, path, 0, "it exists already");
    g_autofree char *name = osd_project_name_of(path);
    g_autofree char *text = g_markup_printf_escaped(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<osdproject version=\"1\" name=\"%s\" languages=\"en\" start=\"main\">\n"
        "  <target chip=\"%s\" panel=\"%s\"/>\n"
        "\n"
        "  <palette>\n"
        "    <colour id=\"ink\" rgb=\"ffffff\"/>\n"
        "    <colour id=\"paper\" rgb=\"0000ff\"/>\n"
        "    <colour id=\"accent\" rgb=\"ffff00\"/>\n"
        "  </palette>\n"
        "\n"
        "  <font id=\"text\" src=\"builtin:sans\"/>\n"
        "\n"
        "  <screen id=\"main\" cols=\"%u\" rows=\"%u\" font=\"text\" colour=\"ink\" "
        "focus-colour=\"accent\">\n"
        "    <window fill=\"paper\"/>\n"
        "  </screen>\n"
        "</osdproject>\n",
        name, chip->id, chip->default_panel, MIN(COLS, chip->max_cols), MIN(ROWS, chip->max_rows));
    return osd_file_write_text(path, text, error) || osd_error_locate(error, path, 0);
}
