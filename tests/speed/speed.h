/* Benchmarks. Each is a GLib test that reports rows of the table in docs/speed.md, and never fails
 * for being slow. With `-m perf`, as `./dev bench` gives it, it measures in full; else only enough
 * to show that it runs. */
#pragma once

#include <glib.h>

/* Each speed-*.c adds its cases. */
void speed_add_edits(void);
void speed_add_8051(void);
void speed_add_frames(void);
void speed_add_idle(void);
void speed_add_projects(void);
void speed_add_video(void);
void speed_add_bench(void);

typedef struct {
    void (*run)(gpointer data);
    gpointer data;
} SpeedWork;

typedef struct {
    double median, low, high; /* Of the rounds' ratios; the last two are their quartiles. */
    double subject_ms, baseline_ms;
} SpeedRatio;

/* The CPU time of this process and of the children that it has waited for, which a busy machine
 * disturbs less than the clock. */
double speed_cpu_ms(void);

typedef struct {
    double cpu_ms, peak_kib;
    int status;
} SpeedCost;

/* Runs the command in the scratch folder, and drops what it prints. */
SpeedCost speed_run_osdsmith(const char *const *arguments);

/* The subject's CPU time over the baseline's. They take turns, after a round that warms both up. */
SpeedRatio speed_compare(SpeedWork subject, SpeedWork baseline, guint rounds);

/* From figures that the caller has measured, a pair a round. */
SpeedRatio speed_ratio_of(const double *subject, const double *baseline, guint rounds);

typedef enum { SPEED_NO_GOAL, SPEED_AT_MOST, SPEED_AT_LEAST } SpeedGoal;

/* "Frame on al300", "memcpy". Times of 0 are left out. */
void speed_report(const char *figure, const char *baseline, SpeedRatio ratio, SpeedGoal kind,
                  double goal);
/* An exact count, such as the 8051's bytes. */
void speed_report_count(const char *figure, double count, const char *unit, SpeedGoal kind,
                        double goal);
