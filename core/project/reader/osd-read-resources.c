/* Languages, fonts, colours and strings. */
#include "project/reader/osd-read-effects.h"

static const OsdElement *root_of(const OsdReader *self) {
    return self->project->document->root;
}

static gboolean variant_has_language(OsdReader *self, const char *code) {
    const OsdNamed *variant = self->project->variant;
    g_auto(GStrv) own = osd_reader_list(self, variant ? variant->element : NULL, "languages");
    return own[0] == NULL || osd_codes_hold(own, code);
}

gboolean osd_reader_lacks_language(OsdReader *self, const char *code) {
    if (self->project->variant == NULL || osd_project_find_language(self->project, code, NULL))
        return FALSE;
    g_auto(GStrv) all = osd_reader_list(self, root_of(self), "languages");
    return osd_codes_hold(all, code);
}

static void declare_language(OsdReader *self, const char *code) {
    OsdLanguage *language = OSD_READER_NEW(self, OsdLanguage);
    osd_reader_declare(self, self->project->languages, "language", OSD_PROJECT_MAX_OF_A_KIND,
                       &language->named, NULL, osd_reader_keep(self, g_strdup(code)));
}

static void declare_languages(OsdReader *self) {
    g_auto(GStrv) codes = osd_reader_list(self, root_of(self), "languages");
    for (guint i = 0; codes[i] != NULL; i++) {
        if (variant_has_language(self, codes[i]))
            declare_language(self, codes[i]);
    }
    if (self->project->languages->len == 0)
        declare_language(self, codes[0] != NULL ? codes[0] : "en");
}

static const OsdLanguage *resolve_language(OsdReader *self, const OsdElement *element,
                                           const char *attribute) {
    const char *code = osd_reader_word(self, element, attribute);
    g_autoptr(GError) error = NULL;
    const OsdLanguage *language =
        code != NULL ? osd_project_find_language(self->project, code, &error) : NULL;
    if (error != NULL && !osd_reader_lacks_language(self, code))
        osd_reader_error(self, element, "<%s>: %s; add it to the project's languages",
                         element->name, error->message);
    return language;
}

static void read_language(OsdReader *self, const OsdElement *element) {
    const OsdLanguage *found = resolve_language(self, element, "id");
    if (found == NULL)
        return;
    OsdLanguage *language = self->project->languages->pdata[found->named.index];
    if (language->named.element != NULL)
        osd_reader_error(self, element, "the language '%s' is already set up on line %u",
                         language->named.id, language->named.element->line);
    language->named.element = element;
    language->font = (const OsdFontSource *)osd_reader_follow(self, self->project->fonts, "font",
                                                              element, "font");
    language->typeset = osd_reader_typeset(self, element, language->typeset);
    language->mirror = osd_reader_says(self, element, "mirror", "yes");
}

static void declare_font(OsdReader *self, const OsdElement *element, const char *id) {
    OsdFontSource *font = OSD_READER_NEW(self, OsdFontSource);
    const char *source = osd_reader_path(self, element, "src");
    font->source = source != NULL ? source : "builtin:sans";
    font->fallbacks = osd_reader_array(self);
    font->size_px = osd_reader_int(self, element, "size", 0);
    font->weight = osd_reader_int(self, element, "weight", 0);
    font->threshold = osd_reader_int(self, element, "threshold", 0);
    osd_reader_declare(self, self->project->fonts, "font", OSD_PROJECT_MAX_OF_A_KIND, &font->named,
                       element, id);
}

static void read_fallbacks(OsdReader *self, const OsdFontSource *font) {
    g_auto(GStrv) ids = osd_reader_list(self, font->named.element, "fallback");
    for (guint i = 0; ids[i] != NULL; i++) {
        const OsdNamed *fallback =
            osd_reader_resolve(self, self->project->fonts, "font", font->named.element, ids[i]);
        if (fallback != NULL)
            g_ptr_array_add(font->fallbacks, (gpointer)fallback);
    }
}

/* In a theme, a colour that there is already is that theme's own. */
static void read_colour(OsdReader *self, const OsdElement *element, const OsdNamed *theme) {
    OsdColour *colour = OSD_READER_NEW(self, OsdColour);
    const char *rgb = osd_reader_word(self, element, "rgb");
    osd_rgb_parse(rgb != NULL ? rgb : "ff00ff", &colour->rgb);
    colour->blend = osd_read_blend(self, element);
    const char *id = osd_reader_word(self, element, "id");
    const OsdNamed *first = id != NULL ? osd_reader_find(self, "colour", id) : NULL;
    if (theme == NULL || first == NULL || first->element->parent == theme->element) {
        osd_reader_declare(self, self->project->colours, "colour", G_MAXUINT, &colour->named,
                           element, id);
        return;
    }
    g_autofree char *kind = osd_kind_in("colour", theme);
    osd_reader_declare(self, osd_reader_array(self), kind, G_MAXUINT, &colour->named, element, id);
}

static void read_palette(OsdReader *self, const OsdElement *element) {
    OsdNamed *theme = OSD_READER_NEW(self, OsdNamed);
    if (!osd_reader_declare(self, self->themes, "theme", OSD_PROJECT_MAX_OF_A_KIND, theme, element,
                            osd_reader_word(self, element, "id")))
        theme = NULL;
    OSD_EACH (const OsdElement, child, element->children) {
        if (osd_element_is(child, "colour"))
            read_colour(self, child, theme);
    }
}

static void report_untranslated(OsdReader *self, const OsdString *string) {
    const OsdLanguage *first = self->project->languages->pdata[0];
    g_autoptr(GString) missing = g_string_new(NULL);
    OSD_EACH (const OsdLanguage, language, self->project->languages) {
        if (string->translations[language->named.index].text == NULL)
            g_string_append_printf(missing, ", %s", language->named.id);
    }
    if (string->translations[0].text == NULL)
        osd_reader_error(self, string->named.element,
                         "the string '%s' has no text in %s, the language that others fall back on",
                         string->named.id, first->named.id);
    else if (missing->len > 0)
        osd_reader_warn(self, string->named.element,
                        "the string '%s' has no text in %s, and shows as in %s", string->named.id,
                        missing->str + strlen(", "), first->named.id);
}

static void read_string(OsdReader *self, const OsdElement *element) {
    OsdString *string = OSD_READER_NEW(self, OsdString);
    const gboolean declared =
        osd_reader_declare(self, self->project->strings, "string", G_MAXUINT16, &string->named,
                           element, osd_reader_word(self, element, "id"));
    g_autofree OsdTranslation *translations = g_new0(OsdTranslation, self->project->languages->len);
    OSD_EACH (const OsdElement, text, element->children) {
        const OsdLanguage *language =
            osd_element_is(text, "text") ? resolve_language(self, text, "lang") : NULL;
        if (language == NULL)
            continue;
        OsdTranslation *translation = &translations[language->named.index];
        if (translation->text != NULL)
            osd_reader_error(self, text, "the string '%s' has a second text in %s",
                             string->named.id, language->named.id);
        *translation = (OsdTranslation){text, osd_reader_line(self, text, text->text)};
    }
    if (!declared)
        return;
    string->translations = osd_reader_keep(self, g_steal_pointer(&translations));
    report_untranslated(self, string);
}

static void read_resource(OsdReader *self, const OsdElement *element) {
    if (osd_element_is(element, "colour")) {
        read_colour(self, element, NULL);
    } else if (osd_element_is(element, "palette")) {
        read_palette(self, element);
    } else if (osd_element_is(element, "string")) {
        read_string(self, element);
    } else if (osd_element_is(element, "language")) {
        read_language(self, element);
    } else if (osd_element_is(element, "strings")) {
        OSD_EACH (const OsdElement, child, element->children)
            read_resource(self, child);
    }
}

void osd_read_resources(OsdReader *self) {
    declare_languages(self);
    OSD_EACH (const OsdElement, element, root_of(self)->children) {
        if (osd_element_is(element, "font"))
            declare_font(self, element, osd_reader_word(self, element, "id"));
    }
    if (self->project->fonts->len == 0)
        declare_font(self, NULL, "sans");
    OSD_EACH (const OsdFontSource, font, self->project->fonts)
        read_fallbacks(self, font);
    OSD_EACH (const OsdElement, element, root_of(self)->children)
        read_resource(self, element);
}
