/* Glyphs in font RAM. If all fit, each keeps one slot. Otherwise a language pins as many of its
 * commonest as every screen can spare, and each screen has the other slots to itself. Multi-colour
 * glyphs lie at the top. */
#include "compile/glyphs/osd-slot-demand.h"
#include "compile/osd-budget.h"
#include "layout/osd-phrase.h"
#include "osd_format.h"

enum { NO_SLOT = G_MAXUINT8 };

typedef struct {
    OsdAllocation *allocation;
    OsdJob *job;
    const OsdFontRam *ram;
    guint first_slot; /* After the blank's. */

    /* Of the language at hand. */
    guint pinned;
    guint8 *slots; /* By tile: where it is pinned, or was last. */
    guint cursor;

    /* Of the sheet at hand. */
    guint top;
    const OsdTile *holders[NO_SLOT + 1];
} Allocator;

static OsdLetter letter_in(const Allocator *self, const OsdTile *tile, guint slot, guint8 flags) {
    if (slot == NO_SLOT)
        return self->allocation->blank;
    return (OsdLetter){tile, self->ram->first_code + slot,
                       flags | (tile->multicolour ? OSD_LETTER_TRIPLE : 0), TRUE};
}

static void choose_blank(Allocator *self) {
    const guint space_code = self->job->chip->compiler->space_code;
    const OsdTile *blank = osd_tile_set_blank(self->job->tiles);
    self->first_slot = space_code == 0;
    OSD_EACH (const OsdSheet, sheet, self->allocation->sheets)
        self->first_slot |= sheet->scene->paints_cells;
    self->allocation->blank = self->first_slot > 0 ? letter_in(self, blank, 0, 0)
                                                   : (OsdLetter){.tile = blank, .code = space_code};
}

static void fix_all(Allocator *self, const GArray *usages) {
    OsdAllocation *allocation = self->allocation;
    g_autofree OsdLetter *letters = g_new0(OsdLetter, osd_tile_set_length(self->job->tiles));
    letters[0] = allocation->blank;
    guint bottom = self->first_slot;
    guint top = self->allocation->slots;
    for (guint i = 0; i < usages->len; i++) {
        const OsdTile *tile = g_array_index(usages, OsdUsage, i).tile;
        if (top - bottom >= osd_tile_slots(tile))
            letters[tile->index] =
                letter_in(self, tile, tile->multicolour ? top -= OSD_TRIPLE_SLOTS : bottom++, 0);
    }
    osd_allocation_spell(allocation, letters);
    OSD_EACH (const OsdSheet, sheet, allocation->sheets)
        sheet->scene->first_colour_code = self->ram->first_code + top;
    allocation->fixed_slots = self->allocation->slots;
    for (guint i = 0; i < self->job->project->languages->len; i++)
        allocation->pinned_slots[i] = self->allocation->slots;
}

static void pin(Allocator *self, const GPtrArray *sheets, const GPtrArray *demands) {
    g_autoptr(GArray) usages = osd_count_usage(self->job, sheets);
    g_autofree guint *taken = g_new(guint, demands->len);
    for (guint i = 0; i < demands->len; i++)
        taken[i] = self->first_slot + ((const OsdSlotDemand *)demands->pdata[i])->slots;
    memset(self->slots, NO_SLOT, osd_tile_set_length(self->job->tiles));
    self->pinned = self->first_slot;
    for (guint u = 0; u < usages->len && self->pinned < self->allocation->slots; u++) {
        const OsdTile *tile = g_array_index(usages, OsdUsage, u).tile;
        gboolean fits = !tile->multicolour;
        for (guint i = 0; i < demands->len && fits; i++)
            fits = taken[i] < self->allocation->slots ||
                   g_hash_table_contains(((OsdSlotDemand *)demands->pdata[i])->resident, tile);
        for (guint i = 0; i < demands->len && fits; i++)
            taken[i] +=
                !g_hash_table_contains(((OsdSlotDemand *)demands->pdata[i])->resident, tile);
        if (fits)
            self->slots[tile->index] = self->pinned++;
    }
    self->cursor = self->pinned;
}

/* Slots are taken in turn, so that a tile is likely to find its old one free on a later screen, and
 * its texts can be shared. */
static guint take_slot(Allocator *self, const OsdTile *holder) {
    for (guint tries = self->pinned; tries < self->top; tries++) {
        if (self->cursor >= self->top)
            self->cursor = self->pinned;
        if (self->holders[self->cursor++] == NULL) {
            self->holders[self->cursor - 1] = holder;
            return self->cursor - 1;
        }
    }
    return NO_SLOT;
}

static gboolean has_own_slot(const Allocator *self, const OsdTile *tile) {
    const guint slot = self->slots[tile->index];
    return slot < self->pinned || (slot != NO_SLOT && self->holders[slot] == tile);
}

static void seat_residents(Allocator *self, const OsdSlotDemand *demand) {
    memset(self->holders, 0, sizeof self->holders);
    self->top = self->allocation->slots;
    OSD_EACH (const OsdTile, tile, demand->multicolour) {
        if (self->top < self->pinned + OSD_TRIPLE_SLOTS)
            break;
        self->top -= OSD_TRIPLE_SLOTS;
        self->slots[tile->index] = self->top;
        self->holders[self->top] = tile;
    }
    demand->sheet->scene->first_colour_code = self->ram->first_code + self->top;
    OSD_EACH (const OsdTile, tile, demand->plain) {
        const guint slot = self->slots[tile->index];
        if (slot >= self->pinned && slot < self->top && self->holders[slot] == NULL)
            self->holders[slot] = tile;
    }
    OSD_EACH (const OsdTile, tile, demand->plain) {
        if (!has_own_slot(self, tile))
            self->slots[tile->index] = take_slot(self, tile);
    }
}

/* Tiles without a slot of their own take those of `pool` in turn, and the last serves the rest. */
static void spell(const Allocator *self, const OsdWording *wording, const guint8 *pool,
                  guint pool_size, GArray *text) {
    g_autoptr(GPtrArray) guests = g_ptr_array_new();
    OSD_EACH (const OsdTile, tile, wording) {
        OsdLetter letter = self->allocation->blank;
        if (tile->index != 0 && has_own_slot(self, tile)) {
            letter = letter_in(self, tile, self->slots[tile->index], 0);
        } else if (tile->index != 0 && pool_size > 0) {
            guint turn = guests->len;
            if (!g_ptr_array_find(guests, tile, &turn))
                g_ptr_array_add(guests, (gpointer)tile);
            letter = letter_in(self, tile, pool[MIN(turn, pool_size - 1)], OSD_LETTER_SHARED);
        }
        g_array_append_val(text, letter);
    }
}

static void spell_content(Allocator *self, OsdContent *content, guint pool_size) {
    g_autofree guint8 *pool = g_malloc(pool_size);
    for (guint i = 0; i < pool_size; i++)
        pool[i] = take_slot(self, self->allocation->blank.tile);
    const gboolean by_cell = pool_size > 0 && osd_field_is_number(content->field);
    content->span_flags = (pool_size > 0 ? OSD_SPAN_SHARES : 0) | (by_cell ? OSD_SPAN_BY_CELL : 0);
    OSD_EACH (const OsdWording, wording, content->wordings) {
        GArray *text = g_array_new(FALSE, FALSE, sizeof(OsdLetter));
        for (guint place = 0; place < (by_cell ? pool_size : 1); place++)
            spell(self, wording, by_cell ? pool + place : pool, by_cell ? 1 : pool_size, text);
        g_ptr_array_add(content->texts, text);
    }
}

static void report_shortage(const Allocator *self, const OsdLayout *layout,
                            const OsdSlotDemand *demand) {
    const OsdPage *page = demand->sheet->page;
    g_autoptr(GPtrArray) alone = g_ptr_array_new();
    g_ptr_array_add(alone, demand->sheet);
    g_autofree char *advice = osd_advise_on_glyphs(layout, alone);
    osd_job_error(self->job, page->grid->screen->named.element,
                  "the screen '%s' in %s needs %u glyphs at once, but the font RAM of %s holds %u; "
                  "split the screen, or use fewer fonts%s",
                  page->grid->screen->named.id, page->language->named.id,
                  self->first_slot + demand->slots, self->job->chip->id, self->ram->slots, advice);
}

static void allocate_language(Allocator *self, const OsdLayout *layout, const OsdLanguage *language,
                              OsdBudget *budget) {
    g_autoptr(GPtrArray) sheets = g_ptr_array_new();
    g_autoptr(GPtrArray) demands =
        g_ptr_array_new_with_free_func((GDestroyNotify)osd_slot_demand_free);
    OSD_EACH (OsdSheet, sheet, self->allocation->sheets) {
        if (sheet->page->language == language) {
            g_ptr_array_add(sheets, sheet);
            g_ptr_array_add(demands,
                            osd_slot_demand_new(sheet, self->allocation->slots - self->first_slot));
        }
    }
    pin(self, sheets, demands);
    self->allocation->pinned_slots[language->named.index] = self->pinned;
    OSD_EACH (const OsdSlotDemand, demand, demands) {
        const guint used = self->first_slot + demand->slots;
        osd_budget_raise(budget, used, demand->sheet->page->grid->screen, language);
        if (used > self->allocation->slots)
            report_shortage(self, layout, demand);
        seat_residents(self, demand);
        for (guint i = 0; i < demand->sheet->contents->len; i++)
            spell_content(self, demand->sheet->contents->pdata[i], demand->pools[i]);
    }
}

/* As many as are allowed, unless a screen cannot do with those. */
static guint count_turning_slots(const Allocator *self, guint allowed) {
    guint slots = MIN(allowed, self->ram->slots);
    OSD_EACH (OsdSheet, sheet, self->allocation->sheets) {
        if (slots == self->ram->slots)
            break;
        OsdSlotDemand *demand = osd_slot_demand_new(sheet, slots - self->first_slot);
        slots = CLAMP(self->first_slot + demand->slots, slots, self->ram->slots);
        osd_slot_demand_free(demand);
    }
    return slots;
}

void osd_allocate_ram(OsdAllocation *self, OsdJob *job, const OsdLayout *layout,
                      guint allowed_slots, GArray *budgets) {
    g_autofree guint8 *slots = g_malloc(osd_tile_set_length(job->tiles));
    Allocator allocator = {
        .allocation = self, .job = job, .ram = job->chip->compiler->font_ram, .slots = slots};
    choose_blank(&allocator);
    g_autoptr(GArray) usages = osd_count_usage(job, self->sheets);
    OsdBudget budget = {.id = "glyphs",
                        .name = "Glyphs in font RAM",
                        .used = allocator.first_slot,
                        .available = allocator.ram->slots};
    for (guint i = 0; i < usages->len; i++)
        budget.used += osd_tile_slots(g_array_index(usages, OsdUsage, i).tile);
    self->slots = MIN(budget.used, budget.available);
    if (budget.used > MIN(allowed_slots, budget.available) && !allocator.ram->wears) {
        self->slots = count_turning_slots(&allocator, allowed_slots);
        budget.used = 0;
        self->fixed_slots = allocator.first_slot;
        OSD_EACH (const OsdLanguage, language, job->project->languages)
            allocate_language(&allocator, layout, language, &budget);
    } else {
        fix_all(&allocator, usages);
    }
    if (budget.used > budget.available && allocator.ram->wears) {
        g_autofree char *advice = osd_advise_on_glyphs(layout, self->sheets);
        osd_job_error(job, job->target->element,
                      "all screens and languages together need %u glyphs, but the font memory of "
                      "%s holds %u, and would wear out if they were swapped%s",
                      budget.used, job->chip->id, budget.available, advice);
    }
    g_array_append_val(budgets, budget);
}
