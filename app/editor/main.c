/* `osdsmith-editor`, which `osdsmith edit` starts. */
#include "osd-application.h"

#include <locale.h>

int main(int argc, char **argv) {
    g_set_prgname("osdsmith");
    g_set_application_name("osdsmith");
    if (!gtk_init_check(NULL, NULL)) {
        g_printerr("osdsmith: error: the editor cannot open the display\n");
        return 1;
    }
    /* Numbers in files never follow the locale. */
    setlocale(LC_NUMERIC, "C");
    g_autoptr(GtkApplication) application = osd_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
