#include "takeover/osd-replica.h"

#include "takeover/osd-inventory.h"
#include "video/panel/osd-panel.h"

typedef struct {
    GString *xml;
    OsdInventory *inventory;
    const OsdReplica *replica;
    /* What the screen hands down to its cells. NULL if no cell has ink. */
    const OsdShownCell *usual;
} Writer;

static void append_colour(const Writer *self, GString *xml, const char *attribute, OsdTint tint) {
    g_string_append_printf(xml, " %s=\"%s\"", attribute,
                           osd_inventory_colour(self->inventory, tint));
}

/* The attributes of one level whose values differ from those handed down. */
static void append_effects(GString *xml, OsdLevel level, gconstpointer effects,
                           gconstpointer inherited) {
    for (OsdFeatureId id = 0; id < OSD_FEATURE_COUNT; id++) {
        const OsdFeature *feature = osd_feature_get(id);
        if (feature->level != level)
            continue;
        const guint value = osd_feature_value(id, effects);
        g_autofree char *text = osd_feature_spell(id, value);
        if (value != (inherited != NULL ? osd_feature_value(id, inherited) : feature->plain))
            g_string_append_printf(xml, " %s=\"%s\"", feature->attribute, text);
    }
}

static OsdEdging edging_of(OsdEdge edge) {
    static const OsdEdge edges[] = {
        [OSD_EDGING_NONE] = OSD_EDGE_NONE,
        [OSD_EDGING_BORDER] = OSD_EDGE_BORDER,
        [OSD_EDGING_SHADOW] = OSD_EDGE_DOWN_RIGHT,
        [OSD_EDGING_SHADOW_DOWN] = OSD_EDGE_DOWN,
        [OSD_EDGING_SHADOW_DOWN_LEFT] = OSD_EDGE_DOWN_LEFT,
        [OSD_EDGING_SHADOW_LEFT] = OSD_EDGE_LEFT,
        [OSD_EDGING_SHADOW_UP_LEFT] = OSD_EDGE_UP_LEFT,
        [OSD_EDGING_SHADOW_UP] = OSD_EDGE_UP,
        [OSD_EDGING_SHADOW_UP_RIGHT] = OSD_EDGE_UP_RIGHT,
        [OSD_EDGING_SHADOW_RIGHT] = OSD_EDGE_RIGHT,
    };
    for (OsdEdging edging = 0; edging < G_N_ELEMENTS(edges); edging++) {
        if (edges[edging] == edge)
            return edging;
    }
    return OSD_EDGING_SHADOW;
}

static OsdCellEffects effects_of(const OsdShownCell *cell) {
    return (OsdCellEffects){.blink = cell->blinks,
                            .underline = cell->underlined,
                            .italic = cell->italic,
                            .edge = edging_of(cell->edge)};
}

/* Ink in the colour of what is behind it is no ink, and `check` would refuse it. */
static gboolean shows_ink(const OsdShownCell *cell, OsdTint fill) {
    return osd_shown_cell_has_ink(cell) &&
           (cell->colours != NULL || cell->edge != OSD_EDGE_NONE ||
            !osd_tint_equal(cell->ink, cell->paper.rgb != OSD_CLEAR ? cell->paper : fill));
}

/* Its attributes but for its place; empty if it adds nothing to the picture. */
static char *describe_cell(const Writer *self, guint col, guint row) {
    const OsdShownCell *cell = *osd_replica_cell(self->replica, col, row);
    const OsdTint fill = osd_replica_fill_at(self->replica, col, row);
    GString *text = g_string_new(NULL);
    if (cell != NULL && shows_ink(cell, fill)) {
        g_assert(self->usual != NULL); /* Only a screen without ink has none. */
        g_string_append_printf(text, " %s", osd_inventory_glyph(self->inventory, cell));
        if (cell->colours == NULL && !osd_tint_equal(cell->ink, self->usual->ink))
            append_colour(self, text, "colour", cell->ink);
        OsdCellEffects own = effects_of(cell);
        const OsdCellEffects inherited = {.edge = edging_of(self->usual->edge)};
        own.edge = cell->colours != NULL ? inherited.edge : own.edge;
        append_effects(text, OSD_LEVEL_CELL, &own, &inherited);
        if (cell->edge != OSD_EDGE_NONE && self->usual->edge == OSD_EDGE_NONE)
            append_colour(self, text, "edge-colour", cell->edge_colour);
    }
    if (cell != NULL && cell->paper.rgb != OSD_CLEAR && !osd_tint_equal(cell->paper, fill))
        append_colour(self, text, "paper", cell->paper);
    return g_string_free(text, FALSE);
}

static void append_cells(const Writer *self, guint row) {
    const guint cols = osd_geometry_row_cols(&self->replica->geometry, row);
    for (guint col = 0, end = 1; col < cols; col = end++) {
        g_autofree char *text = describe_cell(self, col, row);
        for (; end < cols; end++) {
            g_autofree char *next = describe_cell(self, end, row);
            if (!g_str_equal(text, next))
                break;
        }
        if (*text == '\0' && col == 0 && row == 0 && self->replica->keeps_corner)
            g_string_append(
                self->xml,
                "    <cell col=\"0\" row=\"0\"/> <!-- The chip places the screen by it. -->\n");
        if (*text == '\0')
            continue;
        g_string_append_printf(self->xml, "    <cell col=\"%u\" row=\"%u\"%s", col, row, text);
        if (end - col > 1)
            g_string_append_printf(self->xml, " repeat=\"%u\"", end - col);
        g_string_append(self->xml, "/>\n");
    }
}

static void append_window(const Writer *self, const OsdReplicaWindow *window) {
    const OsdShownWindow *shown = &window->shown;
    const OsdCellRect rect = window->rect;
    const OsdWindowEffects effects = {.shadow_x = shown->shadow_right,
                                      .shadow_y = shown->shadow_down,
                                      .border = shown->border_width,
                                      .bevel =
                                          shown->border_width > 0 ? shown->bevel : OSD_BEVEL_FLAT,
                                      .padding_x = MIN(window->padding_x, G_MAXUINT8),
                                      .padding_y = MIN(window->padding_y, G_MAXUINT8)};
    g_string_append_printf(self->xml, "    <window col=\"%u\" row=\"%u\" cols=\"%u\" rows=\"%u\"",
                           rect.col, rect.row, rect.cols, rect.rows);
    append_colour(self, self->xml, "fill", shown->fill);
    append_effects(self->xml, OSD_LEVEL_WINDOW, &effects, NULL);
    if (effects.border > 0)
        append_colour(self, self->xml, "border-colour", shown->border);
    if (effects.shadow_x > 0 || effects.bevel != OSD_BEVEL_FLAT)
        append_colour(self, self->xml, "shadow-colour", shown->shadow);
    g_string_append(self->xml, "/>\n");
}

/* What all rows have goes on the screen. Returns that. */
static OsdRowEffects append_common_rows(GString *xml, const OsdGeometry *geometry) {
    const OsdRowEffects plain = {.char_height = geometry->cell_height};
    OsdRowEffects common = geometry->row[0];
    for (OsdFeatureId id = 0; id < OSD_FEATURE_COUNT; id++) {
        for (guint row = 1; osd_feature_get(id)->level == OSD_LEVEL_ROW && row < geometry->rows;
             row++) {
            if (osd_feature_value(id, &geometry->row[row]) !=
                osd_feature_value(id, &geometry->row[0]))
                osd_feature_set_value(id, &common, osd_feature_value(id, &plain));
        }
    }
    append_effects(xml, OSD_LEVEL_ROW, &common, &plain);
    return common;
}

static void append_content(const Writer *self, const OsdRowEffects *common) {
    const OsdGeometry *geometry = &self->replica->geometry;
    for (guint row = 0; row < geometry->rows; row++) {
        g_autoptr(GString) effects = g_string_new(NULL);
        append_effects(effects, OSD_LEVEL_ROW, &geometry->row[row], common);
        if (effects->len > 0)
            g_string_append_printf(self->xml, "    <row at=\"%u\"%s/>\n", row, effects->str);
    }
    for (guint i = 0; i < self->replica->windows->len; i++)
        append_window(self, &g_array_index(self->replica->windows, OsdReplicaWindow, i));
    for (guint row = 0; row < geometry->rows; row++)
        append_cells(self, row);
}

/* A cell with the commonest ink. */
static const OsdShownCell *find_usual(const OsdReplica *replica) {
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    const OsdShownCell *usual = NULL;
    guint most = 0;
    for (guint i = 0; i < replica->geometry.cols * replica->geometry.rows; i++) {
        const OsdShownCell *cell = replica->cells[i];
        if (cell == NULL || !osd_shown_cell_has_ink(cell))
            continue;
        gpointer ink = GUINT_TO_POINTER(cell->ink.rgb);
        const guint count =
            GPOINTER_TO_UINT(g_hash_table_lookup(counts, ink)) + (cell->colours == NULL);
        g_hash_table_insert(counts, ink, GUINT_TO_POINTER(count));
        usual = count > most || usual == NULL ? cell : usual;
        most = MAX(most, count);
    }
    return usual;
}

static void append_screen(GString *xml, OsdInventory *inventory, const OsdReplica *replica,
                          gboolean is_first, OsdTint backdrop) {
    g_autoptr(GString) content = g_string_new(NULL);
    const Writer self = {content, inventory, replica, find_usual(replica)};
    if (is_first)
        g_string_append(xml, "\n  <screen id=\"main\"");
    else
        g_string_append_printf(xml, "\n  <screen id=\"window-%u\" opened-by=\"firmware\"",
                               replica->number);
    g_string_append_printf(xml, " cols=\"%u\" rows=\"%u\" x=\"%d\" y=\"%d\"",
                           replica->geometry.cols, replica->geometry.rows, replica->x, replica->y);
    if (self.usual != NULL && self.usual->colours == NULL)
        append_colour(&self, xml, "colour", self.usual->ink);
    if (self.usual != NULL && self.usual->edge != OSD_EDGE_NONE) {
        append_effects(xml, OSD_LEVEL_CELL, &(OsdCellEffects){.edge = edging_of(self.usual->edge)},
                       NULL);
        append_colour(&self, xml, "edge-colour", self.usual->edge_colour);
    }
    if (osd_tint_shows(backdrop))
        append_colour(&self, xml, "backdrop", backdrop);
    const OsdRowEffects common = append_common_rows(xml, &replica->geometry);
    append_content(&self, &common);
    OsdScreenEffects effects = replica->geometry.screen;
    effects.opacity = osd_inventory_screen_opacity(inventory);
    append_effects(xml, OSD_LEVEL_SCREEN, &effects, NULL);
    g_string_append_printf(xml, ">\n%s  </screen>\n", content->str);
}

static void append_target(GString *xml, const OsdReplicaContext *context) {
    const OsdChip *chip = context->survey->chip;
    g_autofree char *modeline = osd_modeline_to_text(context->modeline);
    g_autofree char *raster = g_strdup_printf("modeline=\"%s\"", modeline);
    for (guint i = osd_panel_count(); i-- > 0;) {
        g_autofree char *panels = osd_modeline_to_text(&osd_panel_get(i)->modeline);
        if (!g_str_equal(panels, modeline))
            continue;
        g_free(raster);
        raster = g_markup_printf_escaped("panel=\"%s\"", osd_panel_get(i)->id);
    }
    g_string_append_printf(xml, "  <target chip=\"%s\" %s%s\n\n", chip->id, raster,
                           context->spi ? "><board bus=\"spi\"/></target>" : "/>");
}

char *osd_replicas_to_xml(const GPtrArray *replicas, const OsdReplicaContext *context) {
    g_autoptr(OsdInventory) inventory = osd_inventory_new(context->survey->chip);
    g_autoptr(GString) screens = g_string_new(NULL);
    for (guint i = 0; i < replicas->len; i++)
        append_screen(screens, inventory, replicas->pdata[i], i == 0, context->survey->backdrop);
    OSD_EACH (const OsdRamGlyph, glyph, context->survey->font_ram)
        osd_inventory_spare_glyph(inventory, glyph);
    g_autofree char *name = g_markup_escape_text(context->name, -1);
    GString *xml = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    g_string_append_printf(xml, "<osdproject version=\"1\" name=\"%s\">\n", name);
    append_target(xml, context);
    osd_inventory_append_xml(inventory, xml);
    g_string_append_printf(xml, "%s</osdproject>\n", screens->str);
    return g_string_free(xml, FALSE);
}
