/* Builds a firmware folder with SDCC, and tells what the result takes. */
#pragma once

#include "compile/osd-build.h"

typedef struct {
    guint code_bytes;   /* With the tables. */
    guint direct_bytes; /* Of the RAM that SDCC's variables must share. */
    guint stack_start;
    /* With the stack on the deepest of all paths through the code, and an interrupt on top. */
    guint ram_bytes;
} SdccSizes;

/* `folder` is in the scratch folder. A warning fails the test, also one from gcc -std=c89. */
SdccSizes sdcc_make(const char *folder);

/* What `check` says of it beforehand. */
guint budget_used(const OsdBuild *build, const char *id);

/* The number that follows `label` and so many more words. */
guint number_after(const char *text, const char *label, guint skipped_words, guint base);
