#include "project/osd-resource.h"

#include "base/osd-each.h"

gboolean osd_font_source_is_empty(const OsdFontSource *self) {
    return self->named.element != NULL && osd_element_get(self->named.element, "src") == NULL;
}

static void add_once(GPtrArray *chain, const OsdFontSource *font) {
    if (font != NULL && !g_ptr_array_find(chain, font, NULL))
        g_ptr_array_add(chain, (gpointer)font);
}

GPtrArray *osd_font_source_chain(const OsdFontSource *self, const OsdFontSource *preferred) {
    GPtrArray *chain = g_ptr_array_new();
    add_once(chain, preferred);
    add_once(chain, self);
    for (guint i = 0; i < chain->len; i++) {
        const OsdFontSource *font = chain->pdata[i];
        OSD_EACH (const OsdFontSource, fallback, font->fallbacks)
            add_once(chain, fallback);
    }
    return chain;
}

const char *osd_text_in(const OsdText *text, const OsdLanguage *language) {
    if (text->string == NULL)
        return text->literal;
    const char *own = text->string->translations[language->named.index].text;
    const char *fallback = text->string->translations[0].text;
    return own != NULL ? own : fallback != NULL ? fallback : "?";
}
