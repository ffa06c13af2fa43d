#include "fonts/osd-glyph-grid.h"

#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"

enum { LEAST_TILE_WIDTH = 52, TILE_HEIGHT = 60, PICTURE_HEIGHT = 36, PAD = 4 };

struct _OsdGlyphGrid {
    GtkBox parent_instance;
    GtkWidget *area;
    GtkAdjustment *scroll;
    const OsdGlyphTable *table;
    GPtrArray *entries;
    int selected; /* An index, or -1. */
};
G_DEFINE_FINAL_TYPE(OsdGlyphGrid, osd_glyph_grid, GTK_TYPE_BOX)

static int count_columns(const OsdGlyphGrid *self) {
    return MAX(gtk_widget_get_allocated_width(self->area) / LEAST_TILE_WIDTH, 1);
}

static OsdRect tile_of(const OsdGlyphGrid *self, int index) {
    const int columns = count_columns(self);
    const int width = gtk_widget_get_allocated_width(self->area) / columns;
    return (OsdRect){index % columns * width,
                     index / columns * TILE_HEIGHT - (int)gtk_adjustment_get_value(self->scroll),
                     width, TILE_HEIGHT};
}

static int index_at(const OsdGlyphGrid *self, double x, double y) {
    const int columns = count_columns(self);
    const int index = (int)(y + gtk_adjustment_get_value(self->scroll)) / TILE_HEIGHT * columns +
                      MIN((int)x / MAX(tile_of(self, 0).width, 1), columns - 1);
    return index < (int)self->entries->len ? index : -1;
}

char *osd_glyph_entry_describe(const OsdGlyphEntry *entry) {
    static const char *const origins[] = {
        [OSD_GLYPH_FROM_SOURCE] = "As the font has it",  [OSD_GLYPH_BUILTIN_ICON] = "Built-in icon",
        [OSD_GLYPH_CHANGED] = "Changed in this project", [OSD_GLYPH_ADDED] = "The project’s own",
        [OSD_GLYPH_MISSING] = "Missing: draw it",
    };
    GString *text = g_string_new(entry->meaning.text != NULL ? "A whole text · " : "");
    if (entry->meaning.character != 0)
        g_string_append_printf(text, "U+%04X · ", entry->meaning.character);
    return g_string_free(g_string_append(text, origins[entry->origin]), FALSE);
}

static void draw_caption(GtkWidget *area, cairo_t *cr, const OsdGlyphEntry *entry, OsdRect tile,
                         GdkRGBA ink) {
    g_autofree char *title = osd_glyph_meaning_title(&entry->meaning);
    g_autoptr(PangoLayout) layout = osd_small_layout_new(area, title, 0.75);
    pango_layout_set_width(layout, (tile.width - PAD) * PANGO_SCALE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    ink.alpha = 0.7;
    gdk_cairo_set_source_rgba(cr, &ink);
    cairo_move_to(cr, tile.x + PAD / 2.0,
                  tile.y + TILE_HEIGHT - 6 -
                      pango_units_to_double(pango_layout_get_baseline(layout)));
    pango_cairo_show_layout(cr, layout);
}

static void draw_tile(const OsdGlyphGrid *self, cairo_t *cr, int index) {
    const OsdGlyphEntry *entry = self->entries->pdata[index];
    const OsdRect tile = tile_of(self, index);
    const gboolean is_selected = index == self->selected;
    const GdkRGBA ink = osd_style_colour(
        self->area, is_selected ? "theme_selected_fg_color" : "theme_text_color", 1);
    const GdkRGBA accent = osd_style_colour(self->area, "theme_selected_bg_color", 1);
    if (is_selected)
        osd_paint_swatch(cr, osd_rgb_from_rgba(&accent), tile.x + 1, tile.y + 1, tile.width - 2,
                         tile.height - 2);
    g_autoptr(OsdPicture) dots = osd_glyph_table_dots(self->table, entry);
    double zoom =
        MIN((double)(tile.width - PAD) / dots->width, (double)PICTURE_HEIGHT / dots->height);
    zoom = zoom >= 1 ? (int)zoom : zoom;
    const int left = tile.x + (int)(tile.width - dots->width * zoom) / 2;
    const int top = tile.y + PAD + (int)(PICTURE_HEIGHT - dots->height * zoom) / 2;
    osd_paint_dots(cr, dots, osd_rgb_from_rgba(&ink), left, top, zoom);
    if (entry->origin == OSD_GLYPH_MISSING) {
        const GdkRGBA alarm = is_selected ? ink : osd_style_colour(self->area, "error_color", 1);
        gdk_cairo_set_source_rgba(cr, &alarm);
        cairo_set_line_width(cr, 1);
        cairo_rectangle(cr, left + 2.5, top + 2.5, dots->width * zoom - 5, dots->height * zoom - 5);
        cairo_stroke(cr);
    } else if (entry->own != NULL) {
        gdk_cairo_set_source_rgba(cr, is_selected ? &ink : &accent);
        cairo_new_path(cr);
        cairo_arc(cr, tile.x + tile.width - 7, tile.y + 7, 2.5, 0, 2 * G_PI);
        cairo_fill(cr);
    }
    draw_caption(self->area, cr, entry, tile, ink);
    if (is_selected && gtk_widget_has_visible_focus(self->area))
        gtk_render_focus(gtk_widget_get_style_context(self->area), cr, tile.x, tile.y, tile.width,
                         tile.height);
}

static gboolean on_draw(GtkWidget *area, cairo_t *cr, OsdGlyphGrid *self) {
    const int height = gtk_widget_get_allocated_height(area);
    for (int index = MAX(index_at(self, 0, 0), 0);
         index < (int)self->entries->len && tile_of(self, index).y < height; index++)
        draw_tile(self, cr, index);
    if (self->entries->len == 0) {
        g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(area, "No glyphs");
        pango_layout_set_width(layout, gtk_widget_get_allocated_width(area) * PANGO_SCALE);
        pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
        gtk_render_layout(gtk_widget_get_style_context(area), cr, 0, PICTURE_HEIGHT, layout);
    }
    return GDK_EVENT_PROPAGATE;
}

static void measure_scroll(OsdGlyphGrid *self) {
    const int columns = count_columns(self);
    const int rows = ((int)self->entries->len + columns - 1) / columns;
    const int page = gtk_widget_get_allocated_height(self->area);
    gtk_adjustment_configure(self->scroll, gtk_adjustment_get_value(self->scroll), 0,
                             MAX(rows * TILE_HEIGHT, page), TILE_HEIGHT, page, page);
}

static void show_selected(OsdGlyphGrid *self) {
    measure_scroll(self);
    const int top = MAX(self->selected, 0) / count_columns(self) * TILE_HEIGHT;
    if (gtk_widget_get_allocated_height(self->area) > TILE_HEIGHT)
        gtk_adjustment_clamp_page(self->scroll, top, top + TILE_HEIGHT);
}

/* GTK also tells of a size that has not changed. */
static void on_allocated(OsdGlyphGrid *self, const GdkRectangle *place) {
    if (place->height != (int)gtk_adjustment_get_page_size(self->scroll))
        show_selected(self);
    measure_scroll(self);
}

static void choose(OsdGlyphGrid *self, int index) {
    if (index < 0 || index >= (int)self->entries->len)
        return;
    const OsdGlyphEntry *entry = self->entries->pdata[index];
    g_autofree char *key = osd_glyph_meaning_key(&entry->meaning);
    g_signal_emit_by_name(self, "chosen", key);
}

static gboolean on_press(GtkWidget *area, const GdkEventButton *event, OsdGlyphGrid *self) {
    gtk_widget_grab_focus(area);
    choose(self, index_at(self, event->x, event->y));
    return GDK_EVENT_STOP;
}

static gboolean on_key(GtkWidget *area, const GdkEventKey *event, OsdGlyphGrid *self) {
    const int row = count_columns(self);
    const int page = row * MAX(gtk_widget_get_allocated_height(area) / TILE_HEIGHT, 1);
    const int last = (int)self->entries->len - 1;
    const struct {
        guint keyval;
        int step;
    } moves[] = {{GDK_KEY_Left, -1},        {GDK_KEY_Right, 1},       {GDK_KEY_Up, -row},
                 {GDK_KEY_Down, row},       {GDK_KEY_Page_Up, -page}, {GDK_KEY_Page_Down, page},
                 {GDK_KEY_Home, -last - 1}, {GDK_KEY_End, last + 1}};
    for (gsize i = 0; i < G_N_ELEMENTS(moves) && !(event->state & GDK_CONTROL_MASK); i++) {
        if (event->keyval == moves[i].keyval) {
            choose(self, CLAMP(self->selected + moves[i].step, 0, last));
            return GDK_EVENT_STOP;
        }
    }
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_scroll(OsdGlyphGrid *self, const GdkEventScroll *event) {
    const double rows = event->direction == GDK_SCROLL_SMOOTH ? event->delta_y
                        : event->direction == GDK_SCROLL_UP   ? -1
                                                              : event->direction == GDK_SCROLL_DOWN;
    gtk_adjustment_set_value(self->scroll,
                             gtk_adjustment_get_value(self->scroll) + rows * TILE_HEIGHT);
    return GDK_EVENT_STOP;
}

static char *describe(const OsdGlyphEntry *entry) {
    g_autofree char *title = osd_glyph_meaning_title(&entry->meaning);
    g_autofree char *details = osd_glyph_entry_describe(entry);
    return g_strconcat(title, "\n", details, NULL);
}

static gboolean on_tooltip(OsdGlyphGrid *self, int x, int y, gboolean by_keyboard,
                           GtkTooltip *tooltip) {
    const int index = by_keyboard ? self->selected : index_at(self, x, y);
    if (index < 0)
        return FALSE;
    const OsdRect tile = tile_of(self, index);
    g_autofree char *text = describe(self->entries->pdata[index]);
    gtk_tooltip_set_text(tooltip, text);
    gtk_tooltip_set_tip_area(tooltip, &(GdkRectangle){tile.x, tile.y, tile.width, tile.height});
    return TRUE;
}

void osd_glyph_grid_show(OsdGlyphGrid *self, const OsdGlyphTable *table, GPtrArray *entries,
                         const OsdGlyphEntry *selected) {
    guint index = 0;
    const int before = self->selected;
    const guint count_before = self->entries->len;
    g_ptr_array_unref(self->entries);
    self->table = table;
    self->entries = entries;
    self->selected = g_ptr_array_find(entries, selected, &index) ? (int)index : -1;
    if (self->selected != before || entries->len != count_before)
        show_selected(self);
    g_autofree char *text = selected != NULL ? describe(selected) : g_strdup("");
    atk_object_set_description(gtk_widget_get_accessible(self->area), text);
    gtk_widget_queue_draw(self->area);
}

static void osd_glyph_grid_finalize(GObject *object) {
    g_ptr_array_unref(OSD_GLYPH_GRID(object)->entries);
    G_OBJECT_CLASS(osd_glyph_grid_parent_class)->finalize(object);
}

static void osd_glyph_grid_class_init(OsdGlyphGridClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_glyph_grid_finalize;
    g_signal_new("chosen", OSD_TYPE_GLYPH_GRID, 0, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void osd_glyph_grid_init(OsdGlyphGrid *self) {
    self->entries = g_ptr_array_new();
    self->selected = -1;
    self->area = g_object_new(GTK_TYPE_DRAWING_AREA, "expand", TRUE, "can-focus", TRUE,
                              "has-tooltip", TRUE, "margin-start", 2, NULL);
    gtk_widget_add_events(self->area,
                          GDK_BUTTON_PRESS_MASK | GDK_SCROLL_MASK | GDK_SMOOTH_SCROLL_MASK);
    GtkWidget *bar = gtk_scrollbar_new(GTK_ORIENTATION_VERTICAL, NULL);
    self->scroll = gtk_range_get_adjustment(GTK_RANGE(bar));
    g_signal_connect_object(self->scroll, "value-changed", G_CALLBACK(gtk_widget_queue_draw),
                            self->area, G_CONNECT_SWAPPED);
    g_signal_connect(self->area, "draw", G_CALLBACK(on_draw), self);
    g_signal_connect(self->area, "button-press-event", G_CALLBACK(on_press), self);
    g_signal_connect(self->area, "key-press-event", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(self->area, "scroll-event", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(self->area, "query-tooltip", G_CALLBACK(on_tooltip), self);
    g_signal_connect_swapped(self->area, "size-allocate", G_CALLBACK(on_allocated), self);
    osd_box_add(GTK_WIDGET(self), osd_named(self->area, "Glyph Table"),
                osd_named(bar, "Scroll the Glyphs"), NULL);
    osd_styled(GTK_WIDGET(self), "view");
}

GtkWidget *osd_glyph_grid_new(void) {
    return g_object_new(OSD_TYPE_GLYPH_GRID, NULL);
}
