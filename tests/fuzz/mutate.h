/* Damage that keeps most of a file's form, so that it reaches past the first check. */
#pragma once

#include <glib.h>

/* One change: to a number, a word, a line, a byte or the length. */
void fuzz_mutate(GString *file, GRand *rand);
