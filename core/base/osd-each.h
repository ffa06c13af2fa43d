/* A typed loop over a GPtrArray. */
#pragma once

#include <glib.h>

// NOLINTBEGIN(bugprone-macro-parentheses): `Type` and `item` make a declaration.
#define OSD_EACH(Type, item, array)                                                                \
    for (Type * item, *const *item##_next = (Type *const *)(array)->pdata,                         \
                             *const *item##_end = item##_next != NULL ? item##_next + (array)->len \
                                                                      : NULL;                      \
         item##_next != item##_end && (item = *item##_next, (void)item, TRUE); item##_next++)
// NOLINTEND(bugprone-macro-parentheses)
