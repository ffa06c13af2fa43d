/* A condition ("input != dvi and mute") or assignments ("input=dvi volume=20"), as rows of a form.
 */
#pragma once

#include <glib.h>

typedef struct {
    gboolean after_or; /* Else "and" joins it to the one before. */
    char *setting;
    const char *relation; /* One of osd_clause_relations. */
    char *value;
} OsdClause;

/* "=" first; ends in NULL. */
extern const char *const osd_clause_relations[];

/* An array of OsdClause, empty for NULL. A toggle alone becomes "= on", and "not" turns the
 * relation round. What cannot be understood is left out. */
GPtrArray *osd_clauses_parse(const char *text);

OsdClause *osd_clauses_add(GPtrArray *clauses, const char *setting, const char *value);

/* NULL without a clause that has a setting and a value. Free with g_free(). */
char *osd_clauses_to_condition(const GPtrArray *clauses);
char *osd_clauses_to_assignments(const GPtrArray *clauses);

/* Whether "value RELATION limit" holds. */
gboolean osd_clause_holds(const OsdClause *self, int value, int limit);
