/* What the editor uses while nobody touches it. */
#include "speed.h"

#include "desktop.h"

#include <time.h>

enum { SETTLE_S = 3, WATCH_S = 5 };

static double editor_cpu_ms(void) {
    clockid_t clock = 0;
    struct timespec used;
    g_assert_cmpint(clock_getcpuclockid(desktop_editor_pid(), &clock), ==, 0);
    clock_gettime(clock, &used);
    return (double)used.tv_sec * 1e3 + (double)used.tv_nsec / 1e6;
}

static void watch_editor(void) {
    if (!g_test_perf()) {
        g_test_skip("it only waits, and the editor's own tests show that it rests");
        return;
    }
    g_autofree char *project = osd_test_read(osd_test_source("projects/desk-monitor.osdproj"));
    osd_test_write("idle.osdproj", project);
    desktop_open("idle.osdproj");
    desktop_expect_text("Problems and Budgets", "No problems");
    static const char *const pages[] = {"Screens", "Play"};
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
        g_autofree char *button = g_strconcat("Pages > ", pages[i], NULL);
        desktop_click(button);
        g_usleep(SETTLE_S * G_USEC_PER_SEC);
        const double before = editor_cpu_ms();
        g_usleep(WATCH_S * G_USEC_PER_SEC);
        g_autofree char *figure = g_strdup_printf("Idle editor, on %s", pages[i]);
        speed_report_count(figure, (editor_cpu_ms() - before) / WATCH_S, "ms of CPU a second",
                           SPEED_AT_MOST, 0.1);
    }
}

void speed_add_idle(void) {
    g_test_add_func("/speed/idle", watch_editor);
}
