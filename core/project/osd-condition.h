/* Conditions on the settings and on where the user is. NULL is one that always holds. */
#pragma once

#include "osd_format.h"
#include "project/osd-setting.h"

enum { OSD_CONDITION_MAX_TESTS = 256 };

/* Whether the subject is from `low` to `high`. */
typedef struct {
    enum OsdSubject subject;
    const OsdSetting *setting; /* NULL for the other subjects. */
    int low, high;
    gboolean negated, ends_term;
} OsdTest;

/* It holds if all the tests of any one term do; so with no tests, it never does. */
typedef struct {
    guint count;
    OsdTest tests[];
} OsdCondition;

/* None of these takes NULL. Each gives NULL past OSD_CONDITION_MAX_TESTS. Free with g_free(). */
OsdCondition *osd_condition_new(const OsdTest *tests, guint count);
OsdCondition *osd_condition_and(const OsdCondition *a, const OsdCondition *b);
OsdCondition *osd_condition_or(const OsdCondition *a, const OsdCondition *b);
OsdCondition *osd_condition_not(const OsdCondition *self);

/* A value of the subject of the test at `index` that suits all of that test's term. `value`
 * stays as it is if it does. FALSE if there is none. */
gboolean osd_condition_suit(const OsdCondition *self, guint index, int *value);

/* Whether they are written alike. */
gboolean osd_condition_equal(const OsdCondition *a, const OsdCondition *b);

/* Whether there is no state in which both hold. */
gboolean osd_conditions_exclude(const OsdCondition *a, const OsdCondition *b);
