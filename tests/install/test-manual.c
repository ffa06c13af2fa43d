/* Every command that these pages show works, in their order, in an empty folder. */
#include "installed.h"
#include "osd-test.h"

/* What would wait for a person, or change the machine, only has its arguments checked. */
static const char stand_ins[] = "cat >\"$PREFIX/bin/osdsmith-editor\" <<'END'\n"
                                "#!/bin/sh\n"
                                "test $# = 0 || test -f \"$1\"\n"
                                "END\n"
                                "cat >dev <<'END'\n"
                                "#!/bin/sh\n"
                                "\"$SOURCE/dev\" --help | grep \"^  $1 \"\n"
                                "END\n"
                                "chmod +x dev\n"
                                "sudo() { command -v \"$1\"; }\n";

static void test_page(gconstpointer page) {
    installed_set_up();
    g_autofree char *commands = manual_commands(page, NULL);
    g_autofree char *script = g_strconcat(stand_ins, commands, NULL);
    installed_run(script);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/manual/readme", "README.md", test_page);
    g_test_add_data_func("/manual/tutorial", "docs/tutorial.md", test_page);
    return g_test_run();
}
