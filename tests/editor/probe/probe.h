/* What the tests and their module in the editor say to each other: a line each way, a GVariant. */
#pragma once

enum { PROBE_REQUEST_FD = 3, PROBE_ANSWER_FD = 4 };

/* A verb, a name and an argument. */
#define PROBE_REQUEST "(sss)"
/* Whether it was found, is sensitive, is active; its place; a text. */
#define PROBE_ANSWER "(bbb(iiii)s)"
