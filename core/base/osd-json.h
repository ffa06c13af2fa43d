/* Writing JSON. */
#pragma once

#include <glib.h>

/* Appends a string, or null for NULL. It is safe inside an HTML <script> too. */
void osd_json_append_string(GString *json, const char *text);
