/* A template as the welcome page shows it. */
#pragma once

#include "editing/views/osd-gallery.h"

typedef struct {
    GArray *stills; /* One: the start screen on the first target. */
    char *summary;  /* Its chips, and how many languages it has. */
} OsdTemplateView;

/* NULL if the template cannot be written to a temporary folder. */
OsdTemplateView *osd_template_view_new(const char *name);
void osd_template_view_free(OsdTemplateView *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdTemplateView, osd_template_view_free)

/* "World TV" for "world-tv". Free with g_free(). */
char *osd_template_title(const char *name);
