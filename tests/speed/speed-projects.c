/* `check` and `export` of a large project, and of one ten times its size. */
#include "speed.h"

#include "osd-test.h"

enum { ITEMS = 8, MAX_ROUNDS = 3 };

typedef struct {
    guint screens, languages;
} Size;

static void append_string(GString *xml, guint screen, guint item, guint languages) {
    g_string_append_printf(xml, "<string id='t%u-%u'>", screen, item);
    for (guint language = 0; language < languages; language++)
        g_string_append_printf(xml, "<text lang='l%c%c'>%u.%u %c%c</text>", 'a' + language / 26,
                               'a' + language % 26, item, screen, 'a' + language / 26,
                               'a' + language % 26);
    g_string_append(xml, "</string>\n");
}

/* A tree: each screen's first four items open others, and the rest change settings. */
static void append_screen(GString *xml, guint screen, guint screens) {
    g_string_append_printf(
        xml,
        "<screen id='s%u' cols='28' rows='%d' colour='white' focus-colour='yellow'>"
        "<window col='0' row='0' cols='28' rows='%d' fill='blue'/>\n",
        screen, ITEMS, ITEMS);
    for (guint item = 0; item < ITEMS; item++) {
        const guint child = 4 * screen + item + 1;
        if (item < 4 && child < screens)
            g_string_append_printf(xml, "<item row='%u' opens='s%u'>", item, child);
        else
            g_string_append_printf(xml,
                                   "<item row='%u' setting='n%u'><bar col='19' cols='4'/>"
                                   "<value col='24' cols='3' align='right'/>",
                                   item, item);
        g_string_append_printf(xml, "<label col='1' text='@t%u-%u'/></item>\n", screen, item);
    }
    g_string_append(xml, "</screen>\n");
}

static const char *write_project(const char *name, Size size) {
    g_autoptr(GString) xml = g_string_new("<osdproject version='1' start='s0' languages='");
    for (guint language = 0; language < size.languages; language++)
        g_string_append_printf(xml, " l%c%c", 'a' + language / 26, 'a' + language % 26);
    g_string_append(
        xml, "'>\n<target chip='tw8806' panel='svga'/><palette><colour id='white' rgb='#ffffff'/>"
             "<colour id='yellow' rgb='#ffff00'/><colour id='blue' "
             "rgb='#0000ff'/></palette><settings>\n");
    for (guint item = 0; item < ITEMS; item++)
        g_string_append_printf(xml, "<number id='n%u' min='0' max='100'/>\n", item);
    g_string_append(xml, "</settings><strings>\n");
    for (guint i = 0; i < size.screens * ITEMS; i++)
        append_string(xml, i / ITEMS, i % ITEMS, size.languages);
    g_string_append(xml, "</strings>\n");
    for (guint screen = 0; screen < size.screens; screen++)
        append_screen(xml, screen, size.screens);
    return osd_test_write(name, g_string_append(xml, "</osdproject>\n")->str);
}

static SpeedCost run(const char *command, const char *project) {
    OSD_TEST_RUN_OK("rm", "-rf", "out");
    return speed_run_osdsmith((const char *const[]){
        command, project, g_str_equal(command, "export") ? "-o" : NULL, "out", NULL});
}

static void compare(const char *command, Size size, Size tenfold) {
    const char *small = write_project("small.osdproj", size);
    const char *large = write_project("large.osdproj", tenfold);
    const guint rounds = g_test_perf() ? MAX_ROUNDS : 1;
    double cpu_ms[2][MAX_ROUNDS];
    double memory[2][MAX_ROUNDS];
    SpeedCost cost = {0};
    for (guint i = 0; i < 2 * rounds; i++) {
        cost = run(command, i % 2 == 0 ? small : large);
        g_assert_cmpint(cost.status, <=, i % 2);
        cpu_ms[i % 2][i / 2] = cost.cpu_ms;
        memory[i % 2][i / 2] = cost.peak_kib;
    }
    g_autofree char *figure =
        g_strdup_printf("%s, %u screens in %u languages%s", command, tenfold.screens,
                        tenfold.languages, cost.status == 0 ? "" : ", refused");
    g_autofree char *baseline = g_strdup_printf("%u in %u", size.screens, size.languages);
    SpeedRatio memories = speed_ratio_of(memory[1], memory[0], rounds);
    memories.subject_ms = 0;
    speed_report(figure, baseline, speed_ratio_of(cpu_ms[1], cpu_ms[0], rounds), SPEED_AT_MOST, 12);
    speed_report("  its memory", baseline, memories, SPEED_AT_MOST, 12);
}

/* The first pair both fit the 8051's code space. The second's larger one ends in that error. */
static void time_command(gconstpointer command) {
    if (!g_test_perf()) {
        compare(command, (Size){1, 1}, (Size){5, 2});
        return;
    }
    compare(command, (Size){4, 12}, (Size){40, 12});
    compare(command, (Size){40, 12}, (Size){200, 24});
}

void speed_add_projects(void) {
    g_test_add_data_func("/speed/check", "check", time_command);
    g_test_add_data_func("/speed/export", "export", time_command);
}
