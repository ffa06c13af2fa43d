#include "speed.h"

#include "base/osd-decimal.h"
#include "osd-test.h"

#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

static double to_ms(struct timeval time) {
    return (double)time.tv_sec * 1e3 + (double)time.tv_usec / 1e3;
}

static double children_cpu_ms(void) {
    struct rusage children;
    getrusage(RUSAGE_CHILDREN, &children);
    return to_ms(children.ru_utime) + to_ms(children.ru_stime);
}

double speed_cpu_ms(void) {
    struct timespec own;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &own);
    return (double)own.tv_sec * 1e3 + (double)own.tv_nsec / 1e6 + children_cpu_ms();
}

/* A child's own rusage would count what it had of this process before its exec. */
static double peak_kib_of(GPid child) {
    g_autofree char *path = g_strdup_printf("/proc/%d/status", child);
    g_autofree char *status = NULL;
    if (!g_file_get_contents(path, &status, NULL, NULL) || strstr(status, "VmHWM:") == NULL)
        return 0;
    return g_ascii_strtod(strstr(status, "VmHWM:") + strlen("VmHWM:"), NULL);
}

SpeedCost speed_run_osdsmith(const char *const *arguments) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, osd_test_program());
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    const double start_ms = children_cpu_ms();
    GPid child = 0;
    g_assert_true(g_spawn_async(osd_test_scratch("."), words, NULL,
                                G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL |
                                    G_SPAWN_STDERR_TO_DEV_NULL,
                                NULL, NULL, &child, NULL));
    int status = 0;
    double peak_kib = 1;
    for (; waitpid(child, &status, WNOHANG) == 0; g_usleep(2000)) {
        const double kib = peak_kib_of(child);
        peak_kib = MAX(peak_kib, kib);
    }
    g_assert_true(WIFEXITED(status));
    return (SpeedCost){children_cpu_ms() - start_ms, peak_kib, WEXITSTATUS(status)};
}

static double time_once(SpeedWork work) {
    const double start = speed_cpu_ms();
    work.run(work.data);
    return speed_cpu_ms() - start;
}

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double quantile(const double *values, guint count, double share) {
    g_autofree double *sorted = g_memdup2(values, count * sizeof *values);
    qsort(sorted, count, sizeof *sorted, compare_doubles);
    const double place = share * (count - 1);
    const guint below = (guint)place;
    return sorted[below] + (sorted[MIN(below + 1, count - 1)] - sorted[below]) * (place - below);
}

SpeedRatio speed_ratio_of(const double *subject, const double *baseline, guint rounds) {
    g_autofree double *ratios = g_new(double, rounds);
    for (guint i = 0; i < rounds; i++)
        ratios[i] = subject[i] / MAX(baseline[i], 1e-6);
    return (SpeedRatio){quantile(ratios, rounds, 0.5), quantile(ratios, rounds, 0.25),
                        quantile(ratios, rounds, 0.75), quantile(subject, rounds, 0.5),
                        quantile(baseline, rounds, 0.5)};
}

SpeedRatio speed_compare(SpeedWork subject, SpeedWork baseline, guint rounds) {
    if (g_test_perf()) {
        subject.run(subject.data);
        baseline.run(baseline.data);
    } else {
        rounds = 1;
    }
    g_autofree double *subject_ms = g_new(double, rounds);
    g_autofree double *baseline_ms = g_new(double, rounds);
    for (guint i = 0; i < rounds; i++) {
        baseline_ms[i] = time_once(baseline);
        subject_ms[i] = time_once(subject);
    }
    return speed_ratio_of(subject_ms, baseline_ms, rounds);
}

static void print_row(const char *figure, const char *measured, double value, const char *unit,
                      SpeedGoal kind, double goal) {
    const gboolean is_met = kind == SPEED_AT_MOST ? value <= goal : value >= goal;
    g_autofree char *verdict = g_strdup_printf(
        "%s %g%s: %s", kind == SPEED_AT_MOST ? "<=" : ">=", goal, unit, is_met ? "met" : "MISSED");
    g_test_message("| %-50s | %-62s | %s |", figure, measured,
                   kind != SPEED_NO_GOAL ? verdict : "");
}

void speed_report(const char *figure, const char *baseline, SpeedRatio ratio, SpeedGoal kind,
                  double goal) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%.2fx %s (%.2f to %.2f)", ratio.median, baseline, ratio.low, ratio.high);
    if (ratio.subject_ms > 0 && ratio.baseline_ms > 0)
        g_string_append_printf(text, ", %.*f / %.*f ms", ratio.subject_ms < 100 ? 2 : 0,
                               ratio.subject_ms, ratio.baseline_ms < 100 ? 2 : 0,
                               ratio.baseline_ms);
    print_row(figure, text->str, ratio.median, "x", kind, goal);
}

void speed_report_count(const char *figure, double count, const char *unit, SpeedGoal kind,
                        double goal) {
    g_autofree char *number = osd_decimal_format(count, 2);
    g_autofree char *text = g_strdup_printf("%s %s", number, unit);
    print_row(figure, text, count, "", kind, goal);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    speed_add_edits();
    speed_add_frames();
    speed_add_video();
    speed_add_projects();
    speed_add_bench();
    speed_add_idle();
    speed_add_8051();
    return g_test_run();
}
