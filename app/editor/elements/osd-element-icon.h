/* The editor's icons for the kinds of element. */
#pragma once

/* The name of a symbolic icon for an element's name, or a stencil's id. */
const char *osd_element_icon(const char *name);
