/* Map: every screen as a picture, with an arrow to each that it opens. */
#include "editing/views/osd-screen-map.h"
#include "osd-editor-page.h"
#include "osd-wording.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-drawing.h"
#include "widgets/osd-thumbnail.h"

enum {
    PICTURE_WIDTH = 184,
    PICTURE_HEIGHT = 100,
    SMALL_WIDTH = 72,
    SMALL_HEIGHT = 40,
    SMALL_CARD_WIDTH = 220,
    MOST_LARGE_ROWS = 4,
    VIDEO_MARGIN = 100,
    COLUMN_GAP = 64,
    ROW_GAP = 12,
    ACROSS = 4,
    ARROW = 7,
};

#define OSD_TYPE_MAP_PAGE (osd_map_page_get_type())
G_DECLARE_FINAL_TYPE(OsdMapPage, osd_map_page, OSD, MAP_PAGE, GtkBox)

struct _OsdMapPage {
    GtkBox parent_instance;
    OsdWorkbench *bench;
    GtkWidget *views, *sheet, *spinner;
    gboolean is_small, has_chosen_size;
    OsdScreenMap *map;
    GPtrArray *cards, *pictures; /* One a screen. */
    GCancellable *cancellable;
};
G_DEFINE_FINAL_TYPE(OsdMapPage, osd_map_page, GTK_TYPE_BOX)

static GdkRectangle card_area(OsdMapPage *self, guint screen) {
    GdkRectangle area;
    gtk_widget_get_allocation(self->cards->pdata[screen], &area);
    gtk_widget_translate_coordinates(self->cards->pdata[screen], self->sheet, 0, 0, &area.x,
                                     &area.y);
    return area;
}

static gboolean is_pointed_at(OsdMapPage *self, guint screen) {
    return (gtk_widget_get_state_flags(self->cards->pdata[screen]) &
            (GTK_STATE_FLAG_PRELIGHT | GTK_STATE_FLAG_FOCUSED)) != 0;
}

/* The branches from a screen share a trunk. Any other link is dashed, ends lower, and keeps to the
 * gaps between the cards. */
static void draw_link(OsdMapPage *self, cairo_t *cr, const OsdMapLink *link) {
    const GdkRectangle from = card_area(self, link->from);
    const GdkRectangle to = card_area(self, link->to);
    const int leaving = to.x >= from.x ? 1 : -1;
    const int arriving = to.x > from.x ? 1 : -1;
    const int percent_down = link->is_branch ? 35 : 75;
    const int x0 = leaving > 0 ? from.x + from.width : from.x;
    const int y0 = from.y + from.height * percent_down / 100;
    const int x1 = arriving > 0 ? to.x : to.x + to.width;
    const int y1 = to.y + to.height * percent_down / 100;
    const int turn = link->is_branch ? COLUMN_GAP / 2 : COLUMN_GAP / 3;
    const int last_turn = x1 - arriving * turn;
    cairo_set_dash(cr, (const double[]){4, 4}, link->is_branch ? 0 : 2, 0);
    cairo_move_to(cr, x0, y0);
    if (ABS(x1 - x0) > 2 * COLUMN_GAP) {
        const int under = to.y + to.height + ROW_GAP / 2;
        cairo_line_to(cr, x0 + leaving * turn, y0);
        cairo_line_to(cr, x0 + leaving * turn, under);
        cairo_line_to(cr, last_turn, under);
    } else {
        cairo_line_to(cr, last_turn, y0);
    }
    cairo_line_to(cr, last_turn, y1);
    cairo_line_to(cr, x1 - arriving * ARROW, y1);
    cairo_stroke(cr);
    cairo_move_to(cr, x1, y1);
    cairo_rel_line_to(cr, -arriving * (ARROW + 2), -ARROW * 0.7);
    cairo_rel_line_to(cr, 0, ARROW * 1.4);
    cairo_fill(cr);
}

static gboolean draw_links(OsdMapPage *self, cairo_t *cr) {
    GtkStyleContext *style = gtk_widget_get_style_context(self->sheet);
    GdkRGBA plain;
    gtk_style_context_get_color(style, gtk_style_context_get_state(style), &plain);
    const GdkRGBA lit = osd_style_colour(self->sheet, "theme_selected_bg_color", 1);
    cairo_save(cr);
    for (int pass = 0; pass < 2 && self->map != NULL; pass++) {
        gdk_cairo_set_source_rgba(cr, pass > 0 ? &lit : &plain);
        cairo_set_line_width(cr, pass > 0 ? 3 : 2);
        for (guint i = 0; i < self->map->links->len; i++) {
            const OsdMapLink *link = &g_array_index(self->map->links, OsdMapLink, i);
            if (pass == 0 || is_pointed_at(self, link->from) || is_pointed_at(self, link->to))
                draw_link(self, cr, link);
        }
    }
    cairo_restore(cr);
    return GDK_EVENT_PROPAGATE;
}

static void on_card_clicked(GtkWidget *card, OsdMapPage *self) {
    guint index = 0;
    g_ptr_array_find(self->cards, card, &index);
    const OsdNamed *screen = osd_workbench_project(self->bench)->screens->pdata[index];
    if (!osd_editor_reveal(card, screen->element))
        osd_workbench_show_screen_of(self->bench, screen->element);
}

static GtkWidget *new_caption(const OsdScreen *screen, OsdWayIn way_in) {
    static const char *const ways[] = {
        [OSD_WAY_NONE] = "Nothing opens it",
        [OSD_WAY_START] = "The Menu key opens it",
        [OSD_WAY_KEY] = "A key opens it",
        [OSD_WAY_FIRMWARE] = "The firmware opens it",
        [OSD_WAY_POWER_ON] = "It shows at power-on",
        [OSD_WAY_CONDITION] = "It shows by itself",
    };
    guint count = 0;
    OSD_EACH (const OsdItem, item, screen->items)
        count += item->page == NULL;
    g_autofree char *items = count > 0 ? osd_count_text(count, "item") : g_strdup("No items");
    GtkWidget *label = osd_label_new(ways[way_in] != NULL ? ways[way_in] : items);
    return way_in == OSD_WAY_NONE ? osd_styled(label, "warning") : label;
}

static void add_card(OsdMapPage *self, const OsdScreen *screen) {
    const OsdMapPlace *place = &g_array_index(self->map->places, OsdMapPlace, screen->named.index);
    GtkWidget *picture = self->is_small ? osd_thumbnail_new(SMALL_WIDTH, SMALL_HEIGHT)
                                        : osd_thumbnail_new(PICTURE_WIDTH, PICTURE_HEIGHT);
    GtkWidget *card = osd_card_new(picture, screen->named.id, new_caption(screen, place->way_in));
    if (self->is_small)
        g_object_set(gtk_bin_get_child(GTK_BIN(card)), "orientation", GTK_ORIENTATION_HORIZONTAL,
                     "width-request", SMALL_CARD_WIDTH, NULL);
    if (screen == osd_workbench_screen(self->bench))
        osd_styled(card, "current");
    g_signal_connect(card, "clicked", G_CALLBACK(on_card_clicked), self);
    g_signal_connect_object(card, "state-flags-changed", G_CALLBACK(gtk_widget_queue_draw),
                            self->sheet, G_CONNECT_SWAPPED);
    gtk_grid_attach(GTK_GRID(self->sheet), card, (int)place->column, (int)place->row, 1, 1);
    g_ptr_array_add(self->cards, card);
    g_ptr_array_add(self->pictures, picture);
}

static void show_pictures(GObject *source, GAsyncResult *result, gpointer data) {
    const OsdMapPage *self = OSD_MAP_PAGE(source);
    g_autoptr(GArray) stills = osd_gallery_take_finish(result);
    if (stills == NULL)
        return;
    gtk_spinner_stop(GTK_SPINNER(self->spinner));
    for (guint i = 0; i < stills->len; i++) {
        const OsdStill *still = &g_array_index(stills, OsdStill, i);
        osd_thumbnail_show(self->pictures->pdata[i], still, still->subject.width,
                           still->subject.height);
    }
}

static void stop_painting(OsdMapPage *self) {
    g_cancellable_cancel(self->cancellable);
    g_clear_object(&self->cancellable);
}

static void refresh(GtkWidget *widget) {
    OsdMapPage *self = OSD_MAP_PAGE(widget);
    const OsdProject *project = osd_workbench_project(self->bench);
    stop_painting(self);
    g_clear_pointer(&self->map, osd_screen_map_free);
    osd_container_clear(self->sheet);
    g_ptr_array_set_size(self->cards, 0);
    g_ptr_array_set_size(self->pictures, 0);
    self->map = osd_screen_map_new(project, ACROSS);
    if (!self->has_chosen_size)
        self->is_small = self->map->rows > MOST_LARGE_ROWS;
    osd_action_set_state(widget, "map", "small", g_variant_new_boolean(self->is_small));
    osd_style_set(self->sheet, "small", self->is_small);
    g_autoptr(GArray) stills = osd_stills_new();
    OSD_EACH (const OsdScreen, screen, project->screens) {
        OsdStill still = {.view = osd_viewpoint_of(self->bench)};
        still.view.screen = g_intern_string(screen->named.id);
        g_array_append_val(stills, still);
        add_card(self, screen);
    }
    gtk_widget_show_all(self->sheet);
    gtk_stack_set_visible_child_name(GTK_STACK(self->views), stills->len > 0 ? "map" : "empty");
    gtk_spinner_start(GTK_SPINNER(self->spinner));
    self->cancellable = g_cancellable_new();
    osd_gallery_take_async(self, project->document, stills, osd_workbench_video_source(self->bench),
                           VIDEO_MARGIN, self->cancellable, show_pictures);
}

static void on_small(GSimpleAction *action, GVariant *value, gpointer data) {
    OsdMapPage *self = data;
    self->has_chosen_size = TRUE;
    self->is_small = g_variant_get_boolean(value);
    refresh(data);
}

static GtkWidget *new_tool_bar(OsdMapPage *self) {
    self->spinner = gtk_spinner_new();
    GtkWidget *small = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", "Small Pictures", "action-name",
                                    "map.small", NULL);
    GtkWidget *hint = osd_label_new("Point at a screen to follow its arrows, and click to edit it");
    g_object_set(hint, "hexpand", TRUE, "xalign", 1.0, "margin", 5, NULL);
    return osd_tool_bar_new(small, self->spinner, osd_styled(hint, "dim-label"), NULL);
}

static void osd_map_page_dispose(GObject *object) {
    stop_painting(OSD_MAP_PAGE(object));
    G_OBJECT_CLASS(osd_map_page_parent_class)->dispose(object);
}

static void osd_map_page_finalize(GObject *object) {
    OsdMapPage *self = OSD_MAP_PAGE(object);
    g_clear_pointer(&self->map, osd_screen_map_free);
    g_ptr_array_unref(self->cards);
    g_ptr_array_unref(self->pictures);
    G_OBJECT_CLASS(osd_map_page_parent_class)->finalize(object);
}

static void osd_map_page_class_init(OsdMapPageClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = osd_map_page_dispose;
    G_OBJECT_CLASS(klass)->finalize = osd_map_page_finalize;
}

static void osd_map_page_init(OsdMapPage *self) {
    static const GActionEntry entries[] = {
        {.name = "small", .state = "false", .change_state = on_small},
    };
    osd_actions_add(GTK_WIDGET(self), "map", entries, G_N_ELEMENTS(entries));
    self->views = g_object_new(GTK_TYPE_STACK, "expand", TRUE, NULL);
    gtk_container_add(GTK_CONTAINER(self), new_tool_bar(self));
    gtk_container_add(GTK_CONTAINER(self), self->views);
    self->cards = g_ptr_array_new();
    self->pictures = g_ptr_array_new();
    self->sheet = g_object_new(GTK_TYPE_GRID, "column-spacing", COLUMN_GAP, "row-spacing", ROW_GAP,
                               "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped(osd_named(osd_styled(self->sheet, "map"), "Map of the screens"),
                             "draw", G_CALLBACK(draw_links), self);
    GtkWidget *scrolled = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->sheet, NULL);
    gtk_stack_add_named(GTK_STACK(self->views), osd_styled(scrolled, "stage"), "map");
    gtk_stack_add_named(
        GTK_STACK(self->views),
        osd_empty_page_new("osd-map-symbolic", "No Screens", "Add one on the Screens page."),
        "empty");
}

static GtkWidget *create(OsdWorkbench *bench) {
    OsdMapPage *self =
        g_object_new(OSD_TYPE_MAP_PAGE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->bench = bench;
    osd_editor_follow(GTK_WIDGET(self), bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_SCREEN, refresh);
    return GTK_WIDGET(self);
}

const OsdEditorPage osd_map_page = {
    .id = "map",
    .title = "Map",
    .icon = "osd-map-symbolic",
    .tooltip = "See which screen opens which",
    .create = create,
};
