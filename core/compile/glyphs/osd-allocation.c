#include "compile/glyphs/osd-allocation.h"

static void free_content(gpointer data) {
    OsdContent *content = data;
    g_ptr_array_unref(content->texts);
    g_free(content);
}

static void add_content(OsdSheet *sheet, const OsdField *field, const GPtrArray *wordings) {
    OsdContent *content = g_new(OsdContent, 1);
    *content = (OsdContent){field, wordings,
                            g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref), 0};
    g_ptr_array_add(sheet->contents, content);
}

static OsdSheet *new_sheet(const OsdPage *page, OsdScene *scene) {
    OsdSheet *sheet = g_new(OsdSheet, 1);
    *sheet = (OsdSheet){page, scene, g_ptr_array_new_with_free_func(free_content)};
    for (guint i = 0; i < page->fields->len; i++)
        add_content(sheet, page->grid->screen->fields->pdata[i], page->fields->pdata[i]);
    OSD_EACH (const GPtrArray, wordings, scene->picture_runs)
        add_content(sheet, NULL, wordings);
    return sheet;
}

static void free_sheet(gpointer data) {
    OsdSheet *sheet = data;
    g_ptr_array_unref(sheet->contents);
    g_free(sheet);
}

static void count_wording(OsdUsage *usages, const OsdSheet *sheet, const OsdWording *wording) {
    OSD_EACH (const OsdTile, tile, wording) {
        OsdUsage *usage = &usages[tile->index];
        *usage = (OsdUsage){tile, usage->sheets + (usage->last != sheet), sheet};
    }
}

static int compare_usages(gconstpointer a, gconstpointer b) {
    return (int)((const OsdUsage *)b)->sheets - (int)((const OsdUsage *)a)->sheets;
}

GArray *osd_count_usage(const OsdJob *job, const GPtrArray *sheets) {
    const guint count = osd_tile_set_length(job->tiles);
    g_autofree OsdUsage *all = g_new0(OsdUsage, count);
    OSD_EACH (const OsdSheet, sheet, sheets) {
        count_wording(all, sheet, sheet->scene->window_tiles);
        OSD_EACH (const OsdContent, content, sheet->contents) {
            OSD_EACH (const OsdWording, wording, content->wordings)
                count_wording(all, sheet, wording);
        }
    }
    GArray *used = g_array_new(FALSE, FALSE, sizeof(OsdUsage));
    for (guint i = 1; i < count; i++) {
        if (all[i].sheets > 0)
            g_array_append_val(used, all[i]);
    }
    g_array_sort(used, compare_usages);
    return used;
}

static void spell_content(OsdContent *content, const OsdLetter *letters) {
    OSD_EACH (const OsdWording, wording, content->wordings) {
        GArray *text = g_array_sized_new(FALSE, FALSE, sizeof(OsdLetter), wording->len);
        OSD_EACH (const OsdTile, tile, wording)
            g_array_append_val(text, letters[letters[tile->index].tile != NULL ? tile->index : 0]);
        g_ptr_array_add(content->texts, text);
    }
}

void osd_allocation_spell(OsdAllocation *self, const OsdLetter *letters) {
    self->blank = letters[0];
    OSD_EACH (const OsdSheet, sheet, self->sheets) {
        OSD_EACH (OsdContent, content, sheet->contents)
            spell_content(content, letters);
    }
}

OsdAllocation *osd_allocation_new(OsdJob *job, const OsdLayout *layout, const GPtrArray *scenes,
                                  guint allowed_slots, GArray *budgets) {
    OsdAllocation *self = g_new0(OsdAllocation, 1);
    self->sheets = g_ptr_array_new_full(layout->pages->len, free_sheet);
    g_ptr_array_set_size(self->sheets, (int)layout->pages->len);
    OSD_EACH (OsdScene, scene, scenes) {
        OSD_EACH (const OsdPage, page, scene->pages)
            self->sheets->pdata[page->index] = new_sheet(page, scene);
    }
    self->pinned_slots = g_new0(guint, job->project->languages->len);
    self->uses_ram = job->chip->compiler->font_ram != NULL && job->stock == NULL;
    if (self->uses_ram)
        osd_allocate_ram(self, job, layout, allowed_slots, budgets);
    else
        osd_allocate_rom(self, job, layout, budgets);
    return self;
}

void osd_allocation_free(OsdAllocation *self) {
    g_ptr_array_unref(self->sheets);
    g_bytes_unref(self->rom);
    g_free(self->character_map);
    g_free(self->pinned_slots);
    g_free(self->rom_codes);
    g_free(self);
}
