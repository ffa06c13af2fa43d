/* Tables of cases, each row of which runs alone with -p PREFIX/NAME. */
#pragma once

#include <glib.h>

/* `rows` is an array of structs that have a `name`. */
#define OSD_TEST_ADD_ROWS(prefix, rows, test)                                                      \
    for (gsize row_index = 0; row_index < G_N_ELEMENTS(rows); row_index++) {                       \
        g_autofree char *row_path = g_strconcat(prefix, "/", (rows)[row_index].name, NULL);        \
        g_test_add_data_func(row_path, &(rows)[row_index], test);                                  \
    }
