#include "bench/osd-memory-views.h"

#include "widgets/osd-controls.h"

enum { NAME, VALUE, FIELDS, MEANING, WEIGHT };
enum { GLYPH_ZOOM = 2, NOTICE_WIDTH = 240, GLYPH_PAPER = 0x202428, GLYPH_INK = 0xf0f0f0 };

#define CHANGED "weight='bold' underline='single'"
#define MARKED "background='#f6d32d' foreground='black'"

/* Rows are rewritten in place, so that the view keeps where it has been scrolled to. */
static GtkTreeIter row_at(GtkListStore *rows, guint index) {
    GtkTreeIter row;
    if (!gtk_tree_model_iter_nth_child(GTK_TREE_MODEL(rows), &row, NULL, (int)index))
        gtk_list_store_append(rows, &row);
    return row;
}

static void drop_rows_from(GtkListStore *rows, guint index) {
    for (GtkTreeIter row;
         gtk_tree_model_iter_nth_child(GTK_TREE_MODEL(rows), &row, NULL, (int)index);)
        gtk_list_store_remove(rows, &row);
}

GtkWidget *osd_register_view_new(void) {
    static const char *const titles[] = {"Register", "Value", "Fields", "Meaning"};
    g_autoptr(GtkListStore) rows = gtk_list_store_new(WEIGHT + 1, G_TYPE_STRING, G_TYPE_STRING,
                                                      G_TYPE_STRING, G_TYPE_STRING, G_TYPE_INT);
    GtkTreeView *view = GTK_TREE_VIEW(gtk_tree_view_new_with_model(GTK_TREE_MODEL(rows)));
    for (int column = NAME; column <= MEANING; column++) {
        gtk_tree_view_insert_column_with_attributes(
            view, -1, titles[column], g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "ypad", 1, NULL),
            "text", column, "weight", WEIGHT, NULL);
        osd_named(gtk_tree_view_column_get_button(gtk_tree_view_get_column(view, column)),
                  titles[column]);
    }
    return osd_named(GTK_WIDGET(view), "The chip's registers");
}

static void show_register(GtkTreeView *view, guint index, const OsdRegisterValue *entry,
                          const OsdRegister *reg, gboolean changed) {
    GtkListStore *rows = GTK_LIST_STORE(gtk_tree_view_get_model(view));
    g_autoptr(GString) name = g_string_new(NULL);
    osd_access_append_full_name(name, &entry->access, reg);
    g_autofree char *value = g_strdup_printf("%02x", entry->value);
    g_autofree char *fields = osd_register_describe_fields(reg, entry->value);
    GtkTreeIter row = row_at(rows, index);
    gtk_list_store_set(rows, &row, NAME, name->str, VALUE, value, FIELDS, fields, MEANING,
                       reg != NULL ? reg->meaning : "", WEIGHT,
                       changed ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL, -1);
    g_autoptr(GtkTreePath) path = gtk_tree_path_new_from_indices((int)index, -1);
    if (changed)
        gtk_tree_view_scroll_to_cell(view, path, NULL, FALSE, 0, 0);
}

/* Those that shape the OSD come first. */
void osd_register_view_show(GtkWidget *view, const OsdSurvey *now, const OsdSurvey *before) {
    guint count = 0;
    for (int shapes_osd = TRUE; shapes_osd >= FALSE; shapes_osd--) {
        for (guint i = 0; i < now->registers->len; i++) {
            const OsdRegisterValue *entry = &g_array_index(now->registers, OsdRegisterValue, i);
            const OsdRegister *reg = osd_register_find(now->chip->registers, entry->access.address);
            const gboolean changed =
                i < before->registers->len &&
                g_array_index(before->registers, OsdRegisterValue, i).value != entry->value;
            if ((reg != NULL && reg->use == OSD_REGISTER_WRITABLE) == shapes_osd)
                show_register(GTK_TREE_VIEW(view), count++, entry, reg, changed);
        }
    }
    drop_rows_from(GTK_LIST_STORE(gtk_tree_view_get_model(GTK_TREE_VIEW(view))), count);
}

GtkWidget *osd_display_ram_view_new(void) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "selectable", TRUE, "can-focus", FALSE,
                                    "xalign", 0.0, "yalign", 0.0, "margin", 8, NULL);
    return osd_named(osd_styled(label, "bench-listing"), "The chip's display RAM");
}

static void append_word(GString *markup, guint32 word, int digits, gboolean changed,
                        gboolean marked) {
    const char *look = marked ? MARKED : (word == 0 && !changed ? "alpha='40%'" : NULL);
    if (look == NULL && !changed)
        g_string_append_printf(markup, " %0*x", digits, word);
    else
        g_string_append_printf(markup, " <span %s %s>%0*x</span>", look != NULL ? look : "",
                               changed ? CHANGED : "", digits, word);
}

void osd_display_ram_view_show(GtkWidget *view, const OsdSurvey *now, const OsdSurvey *before,
                               int marked_address) {
    const OsdInspectorClass *inspector = osd_chip_inspector(now->chip);
    if (inspector == NULL) {
        gtk_label_set_text(GTK_LABEL(view), "This chip's plugin does not show its memories.");
        return;
    }
    g_autofree char *legend = g_markup_escape_text(inspector->word_legend, -1);
    g_autoptr(GString) markup = g_string_new(legend);
    for (guint i = 0; i < now->display_ram->len; i++) {
        const guint32 word = g_array_index(now->display_ram, guint32, i);
        if (i % MAX(inspector->words_a_row, 1) == 0)
            g_string_append_printf(markup, "\n<i>%03x</i> ", i);
        append_word(markup, word, (int)inspector->word_digits,
                    i < before->display_ram->len &&
                        word != g_array_index(before->display_ram, guint32, i),
                    (int)i == marked_address);
    }
    gtk_label_set_markup(GTK_LABEL(view), markup->str);
}

GtkWidget *osd_font_ram_view_new(void) {
    g_autoptr(GtkListStore) rows = gtk_list_store_new(2, GDK_TYPE_PIXBUF, G_TYPE_STRING);
    GtkWidget *view = g_object_new(GTK_TYPE_ICON_VIEW, "model", rows, "pixbuf-column", 0,
                                   "markup-column", 1, "item-padding", 1, "column-spacing", 2,
                                   "row-spacing", 2, "selection-mode", GTK_SELECTION_NONE, NULL);
    return osd_named(view, "The chip's font RAM");
}

static GdkPixbuf *picture_of(const OsdChip *chip, const guint8 *dots) {
    GdkPixbuf *picture =
        gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, (int)chip->cell_width * GLYPH_ZOOM,
                       (int)chip->cell_height * GLYPH_ZOOM);
    for (guint y = 0; y < chip->cell_height * GLYPH_ZOOM; y++) {
        guint8 *pixel =
            gdk_pixbuf_get_pixels(picture) + (gsize)y * gdk_pixbuf_get_rowstride(picture);
        for (guint x = 0; x < chip->cell_width * GLYPH_ZOOM; x++) {
            const OsdRgb colour =
                dots[y / GLYPH_ZOOM * chip->cell_width + x / GLYPH_ZOOM] ? GLYPH_INK : GLYPH_PAPER;
            *pixel++ = osd_rgb_red(colour);
            *pixel++ = osd_rgb_green(colour);
            *pixel++ = osd_rgb_blue(colour);
        }
    }
    return picture;
}

/* Blank glyphs are left out. */
void osd_font_ram_view_show(GtkWidget *view, const OsdSurvey *now, const OsdSurvey *before,
                            int marked_code) {
    GtkListStore *rows = GTK_LIST_STORE(gtk_icon_view_get_model(GTK_ICON_VIEW(view)));
    const gsize size = (gsize)now->chip->cell_width * now->chip->cell_height;
    g_autofree guint8 *blank = g_malloc0(size);
    guint count = 0;
    for (guint i = 0; i < now->font_ram->len; i++) {
        const OsdRamGlyph *glyph = now->font_ram->pdata[i];
        const OsdRamGlyph *old = i < before->font_ram->len ? before->font_ram->pdata[i] : glyph;
        const gboolean changed = memcmp(glyph->dots, old->dots, size) != 0;
        const gboolean marked = (int)glyph->code == marked_code;
        if (!changed && !marked && memcmp(glyph->dots, blank, size) == 0)
            continue;
        g_autoptr(GdkPixbuf) picture = picture_of(now->chip, glyph->dots);
        g_autofree char *code =
            g_strdup_printf("<span size='small' %s %s>%02x</span>", marked ? MARKED : "",
                            changed ? CHANGED : "", glyph->code);
        GtkTreeIter row = row_at(rows, count++);
        gtk_list_store_set(rows, &row, 0, picture, 1, code, -1);
    }
    if (count == 0) {
        GtkTreeIter row = row_at(rows, 0);
        gtk_list_store_set(rows, &row, 0, NULL, 1,
                           now->font_ram->len > 0 ? "All its glyphs are blank."
                                                  : "This chip has no font RAM.",
                           -1);
    }
    gtk_icon_view_set_item_width(
        GTK_ICON_VIEW(view), count > 0 ? (int)now->chip->cell_width * GLYPH_ZOOM : NOTICE_WIDTH);
    drop_rows_from(rows, MAX(count, 1));
}
