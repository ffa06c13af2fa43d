/* A font ROM that cannot change, with its character map. */
#pragma once

#include "chip/osd-chip.h"
#include "layout/osd-tile.h"
#include "project/osd-project.h"

typedef struct OsdStockRom OsdStockRom;

/* Reports its faults. NULL if either file cannot be read. */
OsdStockRom *osd_stock_rom_load(const OsdProject *project, const OsdTarget *target,
                                const OsdChip *chip, OsdDiagnostics *diagnostics);
void osd_stock_rom_free(OsdStockRom *self);

/* As the file gives it. */
GBytes *osd_stock_rom_image(const OsdStockRom *self);

/* Each gives a code, or OSD_TILE_NO_CODE. Of several with one meaning, that with these `dots` comes
 * first; they may be NULL. */
int osd_stock_rom_find_meaning(const OsdStockRom *self, const char *meaning, const guint8 *dots);
int osd_stock_rom_find_dots(const OsdStockRom *self, const guint8 *dots, gboolean multicolour);
int osd_stock_rom_find_blank(const OsdStockRom *self);

void osd_stock_rom_read(const OsdStockRom *self, guint code, guint8 *dots);

/* Puts a glyph into a whole image of the chip's ROM. */
void osd_rom_write_glyph(const OsdChip *chip, guint8 *image, guint code, const guint8 *dots,
                         gboolean multicolour);
