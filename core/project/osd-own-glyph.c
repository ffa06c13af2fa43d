#include "project/osd-own-glyph.h"

#include "base/osd-error.h"
#include "project/osd-schema.h"

#define SPACE " \t\r\n"

typedef struct {
    OsdRgb of[128]; /* By a dot's mark. */
    gboolean known[128];
} Marks;

gunichar osd_own_glyph_parse_character(const char *value) {
    guint64 code = 0;
    if (g_ascii_strncasecmp(value, "U+", 2) == 0 &&
        g_ascii_string_to_unsigned(value + 2, 16, 1, G_MAXUINT32, &code, NULL))
        return g_unichar_validate(code) ? code : 0;
    g_autofree char *composed = g_utf8_normalize(value, -1, G_NORMALIZE_NFC);
    return composed != NULL && g_utf8_strlen(composed, -1) == 1 ? g_utf8_get_char(composed) : 0;
}

static gboolean read_marks(const OsdElement *element, Marks *marks, GError **error) {
    *marks = (Marks){.of = {['.'] = OSD_CLEAR, ['#'] = OSD_OWN_INK},
                     .known = {['.'] = TRUE, ['#'] = TRUE}};
    const char *list = osd_element_get(element, "colours");
    g_auto(GStrv) words = osd_schema_split(list != NULL ? list : "");
    for (char **word = words; *word != NULL; word++) {
        const guchar mark = (*word)[0];
        if (!g_ascii_isalpha(mark) || (*word)[1] != '=' ||
            !osd_rgb_parse(*word + 2, &marks->of[mark]))
            return osd_fail(error, "'%.20s' is not a letter and its colour, such as r=ff0000",
                            *word);
        if (marks->known[mark])
            return osd_fail(error, "the letter '%c' has two colours", mark);
        marks->known[mark] = TRUE;
    }
    return TRUE;
}

static gboolean read_row(const char *row, gsize length, const Marks *marks, GArray *dots,
                         GError **error) {
    for (const char *c = row; c < row + length; c++) {
        const guchar mark = *c;
        if (mark >= G_N_ELEMENTS(marks->known) || !marks->known[mark])
            return osd_fail(error,
                            "'%.*s' is no dot: use '.' for clear, '#' for ink, or a letter of "
                            "its colours",
                            (int)(g_utf8_next_char(c) - c), c);
        g_array_append_val(dots, marks->of[mark]);
    }
    return TRUE;
}

static gboolean read_dots(OsdOwnGlyph *self, const Marks *marks, guint *line, GError **error) {
    OsdPicture *picture = self->picture;
    g_autoptr(GArray) dots = g_array_new(FALSE, FALSE, sizeof(OsdRgb));
    const char *row = self->element->text + strspn(self->element->text, SPACE);
    if (*row == '\0')
        return osd_fail(error, "it has no rows of dots");
    for (*line = self->element->text_line; *row != '\0'; picture->height++) {
        const gsize length = strcspn(row, SPACE);
        if (length > OSD_OWN_MAX_SIDE || picture->height == OSD_OWN_MAX_SIDE)
            return osd_fail(error, "it is past the limit of %d dots a side", OSD_OWN_MAX_SIDE);
        if (!read_row(row, length, marks, dots, error))
            return FALSE;
        if (picture->height > 0 && length != picture->width)
            return osd_fail(error, "this row has %" G_GSIZE_FORMAT " dots, and the first has %u",
                            length, picture->width);
        picture->width = length;
        for (row += length; *row != '\0' && strchr(SPACE, *row) != NULL; row++)
            *line += *row == '\n';
    }
    picture->dots = g_array_steal(dots, NULL);
    *line = self->element->line;
    return picture->height % self->rows == 0 ||
           osd_fail(error, "its %u rows of dots cannot be divided among %u rows of cells",
                    picture->height, self->rows);
}

/* The schema reports a number that is out of range. */
static guint read_number(const OsdElement *element, const char *name, guint fallback) {
    const char *value = osd_element_get(element, name);
    const guint64 number = value != NULL ? g_ascii_strtoull(value, NULL, 10) : 0;
    return number > 0 && number <= OSD_OWN_MAX_SIDE ? number : fallback;
}

static gboolean read_meaning(OsdOwnGlyph *self, GError **error) {
    const char *character = osd_element_get(self->element, "char");
    if (character != NULL && (self->character = osd_own_glyph_parse_character(character)) == 0)
        return osd_fail(error, "char=\"%.20s\" is not one character, or a code such as U+00C4",
                        character);
    if (character == NULL && self->name == NULL && self->text == NULL)
        return osd_fail(error, "it needs a 'char', a 'name' or a 'text'");
    return self->rows == 1 || (character == NULL && self->text == NULL) ||
           osd_fail(error, "only an icon can be several cells high, not a letter");
}

OsdOwnGlyph *osd_own_glyph_read(const OsdElement *element, guint *line, GError **error) {
    g_autoptr(OsdOwnGlyph) self = g_new(OsdOwnGlyph, 1);
    *self = (OsdOwnGlyph){
        .element = element,
        .name = osd_element_get(element, "name"),
        .text = osd_element_get(element, "text"),
        .cols = read_number(element, "cols", 1),
        .rows = read_number(element, "rows", 1),
        .advance = read_number(element, "advance", 0),
        .picture = g_new0(OsdPicture, 1),
    };
    Marks marks;
    guint at = element->line;
    if (read_meaning(self, error) && read_marks(element, &marks, error) &&
        read_dots(self, &marks, &at, error))
        return g_steal_pointer(&self);
    if (line != NULL)
        *line = at;
    return NULL;
}

void osd_own_glyph_free(OsdOwnGlyph *self) {
    osd_picture_free(self->picture);
    g_free(self);
}

/* Takes `meaning`. */
static gboolean claim(GHashTable *claims, char *meaning, const OsdElement *element,
                      GError **error) {
    const OsdElement *first = g_hash_table_lookup(claims, meaning);
    if (first != NULL)
        osd_fail(error, "%s is already drawn on line %u", meaning, first->line);
    g_hash_table_insert(claims, meaning, (gpointer)(first != NULL ? first : element));
    return first == NULL;
}

static gboolean is_first_of_its_meaning(GHashTable *claims, const OsdOwnGlyph *glyph,
                                        GError **error) {
    const OsdElement *element = glyph->element;
    const char *language = osd_element_get(element, "lang");
    return (glyph->character == 0 ||
            claim(claims, g_strdup_printf("U+%04X", glyph->character), element, error)) &&
           (glyph->name == NULL ||
            claim(claims, g_strdup_printf("'%s'", glyph->name), element, error)) &&
           (glyph->text == NULL ||
            claim(claims,
                  g_strdup_printf("\"%s\" in %s", glyph->text,
                                  language != NULL ? language : "any language"),
                  element, error));
}

GPtrArray *osd_own_glyphs_read(const OsdProject *project, const OsdFontSource *font,
                               OsdDiagnostics *diagnostics) {
    GPtrArray *glyphs = g_ptr_array_new_with_free_func((GDestroyNotify)osd_own_glyph_free);
    if (font->named.element == NULL)
        return glyphs;
    g_autoptr(GHashTable) claims = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    OSD_EACH (const OsdElement, element, font->named.element->children) {
        if (!osd_element_is(element, "glyph"))
            continue;
        guint line = element->line;
        g_autoptr(GError) error = NULL;
        g_autoptr(OsdOwnGlyph) glyph = osd_own_glyph_read(element, &line, &error);
        if (glyph != NULL && is_first_of_its_meaning(claims, glyph, &error))
            g_ptr_array_add(glyphs, g_steal_pointer(&glyph));
        else if (!g_hash_table_contains(project->faulty, element))
            osd_diagnostics_add(diagnostics, OSD_SEVERITY_ERROR, project->document->path, line,
                                "<glyph> of the font '%s': %s", font->named.id, error->message);
    }
    return glyphs;
}

gboolean osd_own_dots_have_colours(const OsdPicture *dots) {
    for (gsize i = 0; i < (gsize)dots->width * dots->height; i++) {
        if (dots->dots[i] != OSD_CLEAR && dots->dots[i] != OSD_OWN_INK)
            return TRUE;
    }
    return FALSE;
}

gboolean osd_own_glyph_is_colour_icon(const OsdOwnGlyph *self) {
    OsdRgb first = OSD_CLEAR;
    gboolean has_several = FALSE;
    for (gsize i = 0; i < (gsize)self->picture->width * self->picture->height; i++) {
        const OsdRgb dot = self->picture->dots[i];
        if (dot == OSD_OWN_INK)
            return FALSE;
        first = first == OSD_CLEAR ? dot : first;
        has_several |= dot != OSD_CLEAR && dot != first;
    }
    return has_several && self->rows == 1 && self->name != NULL;
}

guint8 *osd_own_dots_to_ink(const OsdPicture *dots) {
    const gsize count = (gsize)dots->width * dots->height;
    guint8 *ink = g_malloc0(MAX(count, 1));
    gboolean any_light = FALSE;
    for (gsize i = 0; i < count; i++) {
        ink[i] = dots->dots[i] == OSD_OWN_INK || (dots->dots[i] & 0x808080) != 0;
        any_light |= ink[i];
    }
    for (gsize i = 0; i < count && !any_light; i++)
        ink[i] = dots->dots[i] != OSD_CLEAR;
    return ink;
}

char *osd_own_glyph_row_name(const char *name, guint row) {
    return row == 0 ? g_strdup(name) : g_strdup_printf("%s-row-%u", name, row + 1);
}

static const OsdElement *find_named(const OsdFontSource *font, const char *name) {
    if (font->named.element == NULL || name == NULL)
        return NULL;
    OSD_EACH (const OsdElement, element, font->named.element->children) {
        if (osd_element_is(element, "glyph") &&
            g_strcmp0(osd_element_get(element, "name"), name) == 0)
            return element;
    }
    return NULL;
}

OsdOwnGlyph *osd_own_glyph_find(const OsdFontSource *font, const char *name) {
    g_autoptr(GPtrArray) chain = osd_font_source_chain(font, NULL);
    OSD_EACH (const OsdFontSource, source, chain) {
        const OsdElement *element = find_named(source, name);
        if (element != NULL)
            return osd_own_glyph_read(element, NULL, NULL);
    }
    return NULL;
}

OsdPicture *osd_own_glyph_picture(const OsdOwnGlyph *self, guint width, guint height, OsdRgb ink,
                                  GError **error) {
    const OsdPicture *drawn = self->picture;
    if (drawn->width > width || drawn->height > height) {
        osd_fail(error, "it has %u×%u dots, and its cells have %u×%u", drawn->width, drawn->height,
                 width, height);
        return NULL;
    }
    OsdPicture *picture = g_new(OsdPicture, 1);
    *picture =
        (OsdPicture){.width = width, .height = height, .dots = g_new(OsdRgb, width * height)};
    for (guint i = 0; i < width * height; i++) {
        const guint x = i % width - (width - drawn->width) / 2;
        const guint y = i / width - (height - drawn->height) / 2;
        const OsdRgb dot =
            x < drawn->width && y < drawn->height ? drawn->dots[y * drawn->width + x] : OSD_CLEAR;
        picture->dots[i] = dot == OSD_OWN_INK ? ink : dot;
    }
    return picture;
}
