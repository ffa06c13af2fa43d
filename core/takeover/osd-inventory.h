/* The colours and glyphs that a project in the making refers to, each once. */
#pragma once

#include "inspect/osd-survey.h"

#define OSD_NO_CODE                                                                                \
    G_MAXUINT /* Of a glyph that is cut from the picture, and is none of the chip's. */

typedef struct OsdInventory OsdInventory;

OsdInventory *osd_inventory_new(const OsdChip *chip);
void osd_inventory_free(OsdInventory *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdInventory, osd_inventory_free)

/* The id of a colour. It lasts as long as the inventory. */
const char *osd_inventory_colour(OsdInventory *self, OsdTint tint);
/* Where a chip's colours have no opacity of their own: that of the colours so far, in percent. */
guint osd_inventory_screen_opacity(const OsdInventory *self);

/* The attribute by which a <cell> shows a glyph: char="A", or name="rom-41". */
const char *osd_inventory_glyph(OsdInventory *self, const OsdShownCell *cell);
/* Keeps a glyph of the font RAM that no cell has shown, unless it is blank. */
void osd_inventory_spare_glyph(OsdInventory *self, const OsdRamGlyph *glyph);

/* The <palette> and the <font>. */
void osd_inventory_append_xml(const OsdInventory *self, GString *xml);
