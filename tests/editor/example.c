#include "example.h"

const char *example_write(const char *old, const char *replacement) {
    const char *path = osd_test_source("tests/editor/menu.osdproj");
    g_autofree char *text =
        old != NULL ? osd_test_read_with(path, old, replacement) : osd_test_read(path);
    return osd_test_write("menu.osdproj", text);
}
