#include "monitor.h"

#include "osd-test.h"

char *monitor_project(const char *target, const char *settings) {
    return g_strdup_printf(
        "<osdproject version='1' languages='en' start='main'>\n%s\n<settings>%s</settings>\n"
        "<palette><colour id='ink' rgb='#ffffff'/><colour id='paper' rgb='#0000ff'/></palette>\n"
        "<screen id='main' cols='10' rows='3' colour='ink'>"
        "<window col='0' row='0' cols='10' rows='3' fill='paper'/>"
        "<item row='1' setting='s'><label col='1' text='Level'/></item></screen>\n"
        "</osdproject>\n",
        target, settings != NULL ? settings : "<number id='s' min='0' max='100'/>");
}

const char *monitor_write(const char *target, const char *settings) {
    g_autofree char *xml = monitor_project(target, settings);
    return osd_test_write("m.osdproj", xml);
}

OsdBuild *monitor_build(const char *target, const char *settings) {
    g_autofree char *xml = monitor_project(target, settings);
    return osd_test_build(xml, NULL, NULL);
}
