/* The conformance traces, as material for the inspector's tests. */
#pragma once

#include "inspect/osd-inspection.h"

/* Adds the test as "PREFIX/CHIP/NAME" for each trace whose name holds `part`, with the trace's path
 * in the repository as data. */
void conformance_add_tests(const char *prefix, const char *part, GTestDataFunc test);

/* A trace of the repository, whole. */
OsdInspection *conformance_inspect(const char *trace);
