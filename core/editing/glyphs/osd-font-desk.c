#include "editing/glyphs/osd-font-desk.h"

struct _OsdFontDesk {
    GObject parent_instance;
    OsdWorkbench *bench;
    OsdGlyphTable *table;
    const OsdTarget *target; /* The table's. */
    char *font, *key;
    guint font_index; /* Finds the font again after it is renamed. */
    OsdSketch *sketch;
    gboolean is_in_stroke;
};
G_DEFINE_FINAL_TYPE(OsdFontDesk, osd_font_desk, G_TYPE_OBJECT)

static void osd_font_desk_finalize(GObject *object) {
    OsdFontDesk *self = OSD_FONT_DESK(object);
    g_clear_pointer(&self->table, osd_glyph_table_free);
    osd_sketch_free(self->sketch);
    g_free(self->font);
    g_free(self->key);
    G_OBJECT_CLASS(osd_font_desk_parent_class)->finalize(object);
}

static void osd_font_desk_class_init(OsdFontDeskClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = osd_font_desk_finalize;
    g_signal_new("changed", OSD_TYPE_FONT_DESK, 0, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("sketched", OSD_TYPE_FONT_DESK, 0, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void osd_font_desk_init(OsdFontDesk *self) {
    self->sketch = osd_sketch_new();
}

OsdFontDesk *osd_font_desk_new(OsdWorkbench *bench) {
    OsdFontDesk *self = g_object_new(OSD_TYPE_FONT_DESK, NULL);
    self->bench = bench;
    return self;
}

OsdWorkbench *osd_font_desk_bench(OsdFontDesk *self) {
    return self->bench;
}

const OsdGlyphTable *osd_font_desk_table(OsdFontDesk *self) {
    return self->table;
}

OsdSketch *osd_font_desk_sketch(OsdFontDesk *self) {
    return self->sketch;
}

const OsdGlyphEntry *osd_font_desk_entry(OsdFontDesk *self) {
    if (self->table == NULL)
        return NULL;
    const OsdGlyphEntry *entry = osd_glyph_table_find(self->table, self->key);
    entry = entry != NULL ? entry : osd_glyph_table_find(self->table, "U+0041");
    return entry != NULL ? entry : self->table->entries->pdata[0];
}

static void set_text(char **slot, const char *text) {
    char *copy = g_strdup(text);
    g_free(*slot);
    *slot = copy;
}

static const OsdFontSource *find_font(OsdFontDesk *self, const OsdProject *project) {
    const OsdNamed *font =
        self->font != NULL ? osd_named_find(project->fonts, "font", self->font, NULL) : NULL;
    if (font == NULL)
        font = project->fonts->pdata[MIN(self->font_index, project->fonts->len - 1)];
    set_text(&self->font, font->id);
    self->font_index = font->index;
    return (const OsdFontSource *)font;
}

static void load_sketch(OsdFontDesk *self) {
    const OsdGlyphEntry *entry = osd_font_desk_entry(self);
    if (entry == NULL)
        return;
    g_autoptr(OsdPicture) dots = osd_glyph_table_dots(self->table, entry);
    osd_sketch_set_dots(self->sketch, dots);
    /* Text has one colour. */
    if (entry->meaning.name == NULL)
        osd_sketch_brush(self->sketch)->colour = OSD_OWN_INK;
}

static void catch_up(OsdFontDesk *self, gboolean has_news) {
    OsdProject *project = osd_workbench_project(self->bench);
    const OsdTarget *target = osd_workbench_target(self->bench);
    const OsdFontSource *font = find_font(self, project);
    /* The views point into it until they have heard of the new one. */
    OsdGlyphTable *old = NULL;
    if (self->table == NULL || self->table->font != font || self->target != target) {
        old = self->table;
        self->table = target != NULL ? osd_glyph_table_new(project, target, font) : NULL;
        self->target = target;
    } else if (!has_news) {
        return;
    }
    load_sketch(self);
    g_signal_emit_by_name(self, "changed");
    g_signal_emit_by_name(self, "sketched");
    g_clear_pointer(&old, osd_glyph_table_free);
}

void osd_font_desk_update(OsdFontDesk *self) {
    catch_up(self, FALSE);
}

void osd_font_desk_choose(OsdFontDesk *self, const char *font, const char *key) {
    if (font != NULL)
        set_text(&self->font, font);
    if (key != NULL)
        set_text(&self->key, key);
    osd_sketch_release(self->sketch);
    osd_sketch_select(self->sketch, (OsdRect){0});
    catch_up(self, TRUE);
}

gboolean osd_font_desk_apply(OsdFontDesk *self, OsdDocument *edited, const char *title,
                             const char *gesture) {
    g_autoptr(OsdDocument) document = edited;
    if (document == NULL)
        return FALSE;
    osd_session_replace(osd_workbench_session(self->bench), document, title, gesture);
    osd_font_desk_update(self);
    return TRUE;
}

gboolean osd_font_desk_commit(OsdFontDesk *self, const char *title, GError **error) {
    const OsdGlyphEntry *entry = osd_font_desk_entry(self);
    if (entry == NULL)
        return TRUE;
    const gboolean is_pressed = osd_sketch_is_pressed(self->sketch);
    if (is_pressed != self->is_in_stroke)
        osd_session_end_gesture(osd_workbench_session(self->bench));
    self->is_in_stroke = is_pressed;
    const OsdPicture *dots = osd_sketch_dots(self->sketch);
    g_autoptr(OsdPicture) written = osd_glyph_table_dots(self->table, entry);
    const gboolean done =
        osd_dots_equal(dots, written) ||
        osd_font_desk_apply(self, osd_glyph_write(self->table, &entry->meaning, dots, error), title,
                            is_pressed ? "stroke" : NULL);
    if (!done)
        load_sketch(self);
    g_signal_emit_by_name(self, "sketched");
    return done;
}
