#include "inspect/osd-probe.h"

static gboolean holds(OsdRect rect, int x, int y) {
    return !osd_rect_is_empty(osd_rect_intersect(rect, (OsdRect){x, y, 1, 1}));
}

static void take(OsdProbe *self, OsdPixelRole role, OsdTint tint) {
    if (self->role == OSD_PIXEL_VIDEO && tint.rgb != OSD_CLEAR) {
        self->role = role;
        self->tint = tint;
    }
}

/* Returns whether the window is there. */
static gboolean probe_window(OsdProbe *self, const OsdShownWindow *window, int x, int y) {
    const OsdRect rect = window->rect;
    const int rim = window->border_width;
    if (holds((OsdRect){rect.x + rim, rect.y + rim, rect.width - 2 * rim, rect.height - 2 * rim}, x,
              y))
        take(self, OSD_PIXEL_WINDOW_FILL, window->fill);
    else if (holds(rect, x, y))
        take(self, OSD_PIXEL_WINDOW_BORDER, window->border);
    else if (holds(osd_rect_move(rect, window->shadow_right, window->shadow_down), x, y))
        take(self, OSD_PIXEL_WINDOW_SHADOW, window->shadow);
    else
        return FALSE;
    return TRUE;
}

static guint glyph_line_at(const OsdShownCell *cell, int offset) {
    if (cell->line_heights == NULL)
        return offset * cell->height / cell->rect.height;
    guint line = 0;
    while (line + 1 < cell->height && (offset -= cell->line_heights[line]) >= 0)
        line++;
    return line;
}

static guint dot_at(const OsdShownCell *cell, guint x, guint y) {
    if (cell->dots == NULL || x >= cell->width || y >= cell->height)
        return 0;
    return cell->dots[y * cell->width + x] | (cell->underlined && y == cell->height - 1);
}

/* The bits of an OsdEdge are a dot's eight neighbours in reading order. */
static gboolean is_edge(const OsdShownCell *cell, guint x, guint y) {
    for (guint bit = 0; bit < 8; bit++) {
        const guint neighbour = bit + (bit >= 4);
        if (cell->edge >> bit & 1 && dot_at(cell, x + 1 - neighbour % 3, y + 1 - neighbour / 3))
            return TRUE;
    }
    return FALSE;
}

static void probe_cell(OsdProbe *self, const OsdShownCell *cell, int x, int y) {
    self->cell = cell;
    self->dot_x = (x - cell->rect.x) * cell->width / cell->rect.width;
    self->dot_y = glyph_line_at(cell, y - cell->rect.y);
    const guint dot = dot_at(cell, self->dot_x, self->dot_y);
    if (dot != 0)
        take(self, OSD_PIXEL_INK, dot < cell->colour_count ? cell->colours[dot] : cell->ink);
    else if (is_edge(cell, self->dot_x, self->dot_y))
        take(self, OSD_PIXEL_EDGE, cell->edge_colour);
    else
        take(self, OSD_PIXEL_PAPER, cell->paper);
}

OsdProbe osd_probe(const OsdSurvey *survey, int x, int y) {
    OsdProbe self = {.tint = OSD_NO_TINT};
    for (guint i = survey->parts->len; i-- > 0;) {
        const OsdShownPart *part = survey->parts->pdata[i];
        if (part->cell != NULL && self.cell == NULL && holds(part->cell->rect, x, y))
            probe_cell(&self, part->cell, x, y);
        else if (part->window != NULL && probe_window(&self, part->window, x, y))
            self.window = part->window;
        if (self.window != NULL && self.role != OSD_PIXEL_VIDEO)
            break;
    }
    take(&self, OSD_PIXEL_BACKDROP, survey->backdrop);
    return self;
}

static void append_tint(GString *text, OsdTint tint) {
    if (!osd_tint_shows(tint))
        g_string_append(text, "clear");
    else
        g_string_append_printf(text, "%06x", tint.rgb);
    if (osd_tint_shows(tint) && tint.video_share > 0)
        g_string_append_printf(text, " with %u%% video", 100 * tint.video_share / OSD_INK_SHARES);
    g_autofree char *mix = osd_feature_spell(OSD_FEATURE_COLOUR_MIX, tint.mix);
    if (tint.mix != OSD_MIX_NONE)
        g_string_append_printf(text, " (%s)", mix);
}

static void append_cell(GString *text, const OsdProbe *self) {
    const OsdShownCell *cell = self->cell;
    g_string_append_printf(text, "\nCell: row %u, column %u, at display RAM %03x", cell->row,
                           cell->column, cell->address);
    if (cell->dots == NULL) {
        g_string_append_printf(text, "\nCode %02x, which has no glyph", cell->code);
        return;
    }
    g_string_append_printf(text, "\nGlyph: %02x in %s, dot %u of line %u\nInk: ", cell->code,
                           cell->in_font_ram ? "RAM" : "ROM", self->dot_x, self->dot_y);
    if (cell->colours != NULL)
        g_string_append(text, "the glyph's own");
    else
        append_tint(text, cell->ink);
    g_string_append(text, "; paper: ");
    append_tint(text, cell->paper);
    g_string_append_printf(text, "%s%s%s", cell->blinks ? "; blinks" : "",
                           cell->italic ? "; italic" : "", cell->underlined ? "; underlined" : "");
}

char *osd_probe_to_text(const OsdProbe *self) {
    static const char *const roles[] = {
        [OSD_PIXEL_VIDEO] = "The video",
        [OSD_PIXEL_BACKDROP] = "A colour in place of the video",
        [OSD_PIXEL_WINDOW_SHADOW] = "A window's shadow",
        [OSD_PIXEL_WINDOW_BORDER] = "A window's border",
        [OSD_PIXEL_WINDOW_FILL] = "A window's fill",
        [OSD_PIXEL_PAPER] = "A cell's paper",
        [OSD_PIXEL_EDGE] = "A glyph's edge",
        [OSD_PIXEL_INK] = "A glyph's ink",
    };
    GString *text = g_string_new(roles[self->role]);
    if (self->role != OSD_PIXEL_VIDEO)
        append_tint(g_string_append(text, ", "), self->tint);
    if (self->cell != NULL)
        append_cell(text, self);
    const OsdShownWindow *window = self->window;
    if (window != NULL)
        g_string_append_printf(text, "\nWindow %u: %d×%d pixels at %d, %d", window->number,
                               window->rect.width, window->rect.height, window->rect.x,
                               window->rect.y);
    return g_string_free(text, FALSE);
}
