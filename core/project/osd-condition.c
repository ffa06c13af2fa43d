#include "project/osd-condition.h"

typedef struct {
    const OsdTest *tests;
    guint count;
} Term;

/* Moves `term`, which begins as all zeros, to the next. */
static gboolean next_term(const OsdCondition *self, Term *term) {
    term->tests = term->tests != NULL ? term->tests + term->count : self->tests;
    term->count = 0;
    while (term->tests + term->count < self->tests + self->count &&
           !term->tests[term->count++].ends_term)
        continue;
    return term->count > 0;
}

static gboolean is_same_subject(const OsdTest *a, const OsdTest *b) {
    return a->subject == b->subject && a->setting == b->setting;
}

static gboolean admits(Term term, const OsdTest *subject, int value) {
    for (guint i = 0; i < term.count; i++) {
        const OsdTest *test = &term.tests[i];
        if (is_same_subject(test, subject) &&
            (value >= test->low && value <= test->high) == test->negated)
            return FALSE;
    }
    return TRUE;
}

/* The least value that both admit, if any, is at the subject's minimum or an edge of some test. */
static gboolean agree_on(Term a, Term b, const OsdTest *subject, int *found) {
    const int min = subject->setting != NULL ? subject->setting->min : 0;
    const int max = subject->setting != NULL                ? subject->setting->max
                    : subject->subject == OSD_SUBJECT_FOCUS ? G_MAXUINT8
                                                            : 1;
    for (guint i = 0; i <= a.count + b.count; i++) {
        const OsdTest *test = i < a.count             ? &a.tests[i]
                              : i < a.count + b.count ? &b.tests[i - a.count]
                                                      : NULL;
        if (test != NULL && !is_same_subject(test, subject))
            continue;
        const int value = test == NULL ? min : test->negated ? test->high + 1 : test->low;
        *found = value;
        if (value >= min && value <= max && admits(a, subject, value) && admits(b, subject, value))
            return TRUE;
    }
    return FALSE;
}

static gboolean terms_agree(Term a, Term b) {
    for (guint i = 0; i < a.count + b.count; i++) {
        if (!agree_on(a, b, i < a.count ? &a.tests[i] : &b.tests[i - a.count], &(int){0}))
            return FALSE;
    }
    return TRUE;
}

OsdCondition *osd_condition_new(const OsdTest *tests, guint count) {
    if (count > OSD_CONDITION_MAX_TESTS)
        return NULL;
    OsdCondition *self = g_malloc(sizeof(OsdCondition) + count * sizeof(OsdTest));
    self->count = count;
    for (guint i = 0; i < count; i++) {
        self->tests[i] = tests[i];
        self->tests[i].ends_term |= i + 1 == count;
    }
    return self;
}

static OsdCondition *from_array(const GArray *tests) {
    return osd_condition_new((const OsdTest *)tests->data, tests->len);
}

OsdCondition *osd_condition_and(const OsdCondition *a, const OsdCondition *b) {
    g_autoptr(GArray) tests = g_array_new(FALSE, FALSE, sizeof(OsdTest));
    for (Term first = {0}; next_term(a, &first) && tests->len <= OSD_CONDITION_MAX_TESTS;) {
        for (Term second = {0}; next_term(b, &second);) {
            if (!terms_agree(first, second))
                continue;
            g_array_append_vals(tests, first.tests, first.count);
            g_array_index(tests, OsdTest, tests->len - 1).ends_term = FALSE;
            g_array_append_vals(tests, second.tests, second.count);
        }
    }
    return from_array(tests);
}

OsdCondition *osd_condition_or(const OsdCondition *a, const OsdCondition *b) {
    g_autoptr(GArray) tests = g_array_new(FALSE, FALSE, sizeof(OsdTest));
    g_array_append_vals(tests, a->tests, a->count);
    return from_array(g_array_append_vals(tests, b->tests, b->count));
}

static OsdCondition *negate_term(Term term) {
    OsdCondition *self = osd_condition_new(term.tests, term.count);
    for (guint i = 0; i < term.count; i++) {
        self->tests[i].negated = !self->tests[i].negated;
        self->tests[i].ends_term = TRUE;
    }
    return self;
}

OsdCondition *osd_condition_not(const OsdCondition *self) {
    const OsdTest always = {.subject = OSD_SUBJECT_FOCUS, .high = G_MAXUINT8};
    OsdCondition *result = self->count == 0 ? osd_condition_new(&always, 1) : NULL;
    for (Term term = {0}; next_term(self, &term);) {
        g_autofree OsdCondition *so_far = result;
        g_autofree OsdCondition *next = negate_term(term);
        result = so_far != NULL ? osd_condition_and(so_far, next) : g_steal_pointer(&next);
        if (result == NULL)
            break;
    }
    return result;
}

gboolean osd_condition_suit(const OsdCondition *self, guint index, int *value) {
    const OsdTest *subject = &self->tests[index];
    Term term = {0};
    while (next_term(self, &term) && term.tests + term.count <= subject)
        continue;
    return admits(term, subject, *value) || agree_on(term, term, subject, value);
}

gboolean osd_condition_equal(const OsdCondition *a, const OsdCondition *b) {
    if (a == b || a == NULL || b == NULL || a->count != b->count)
        return a == b;
    for (guint i = 0; i < a->count; i++) {
        const OsdTest *x = &a->tests[i];
        const OsdTest *y = &b->tests[i];
        if (!is_same_subject(x, y) || x->low != y->low || x->high != y->high ||
            x->negated != y->negated || x->ends_term != y->ends_term)
            return FALSE;
    }
    return TRUE;
}

gboolean osd_conditions_exclude(const OsdCondition *a, const OsdCondition *b) {
    if (a == NULL && b == NULL)
        return FALSE;
    for (Term first = {0}; next_term(a != NULL ? a : b, &first);) {
        for (Term second = {0}; next_term(b != NULL ? b : a, &second);) {
            if (terms_agree(first, second))
                return FALSE;
        }
    }
    return TRUE;
}
