#include "editing/glyphs/osd-specimen.h"

#include "editing/elements/osd-text-value.h"
#include "editing/views/osd-build-view.h"

static void append_source(GString *xml, const OsdDocument *document, const OsdElement *element) {
    g_string_append_len(xml, document->text + element->whole.start,
                        (gssize)(element->whole.end - element->whole.start));
}

static void append_screen(GString *xml, const OsdGlyphTable *table, const char *text,
                          const char *icon) {
    const OsdGlyphEntry *entry = osd_glyph_table_find(table, icon);
    g_autoptr(OsdPicture) dots = entry != NULL ? osd_glyph_table_dots(table, entry) : NULL;
    g_autofree char *start =
        g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), OSD_SPECIMEN_COLS));
    g_autofree char *literal = osd_text_value_literal(start);
    g_autofree char *content =
        dots != NULL ? g_markup_printf_escaped("<icon name='%s'/>", icon)
                     : g_markup_printf_escaped("<label text='%s' typeset='no'/>"
                                               "<label row='1' text='%s' typeset='yes'/>",
                                               literal, literal);
    g_string_append_printf(xml, "<screen id='s' cols='%u' rows='%u' font='%s'>%s</screen>",
                           dots != NULL ? dots->width / table->cell_width : OSD_SPECIMEN_COLS,
                           dots != NULL ? dots->height / table->cell_height : OSD_SPECIMEN_ROWS,
                           table->font->named.id, content);
}

OsdFrame *osd_specimen_draw(const OsdGlyphTable *table, const char *text, const char *icon) {
    const OsdDocument *document = table->project->document;
    g_autoptr(GString) xml = g_string_new("<osdproject>");
    append_source(xml, document, table->job->target->element);
    OSD_EACH (const OsdFontSource, font, table->project->fonts) {
        if (font->named.element != NULL)
            append_source(xml, document, font->named.element);
    }
    append_screen(xml, table, text, icon);
    g_autoptr(OsdDocument) small =
        osd_document_with_text(document, g_string_append(xml, "</osdproject>")->str, NULL);
    g_autoptr(OsdProject) project = small != NULL ? osd_project_new(small, NULL) : NULL;
    if (project == NULL || project->targets->len == 0 || project->screens->len == 0)
        return NULL;
    g_autoptr(OsdBuild) build = osd_build_new(project, project->targets->pdata[0], NULL, NULL);
    if (build == NULL)
        return NULL;
    const OsdScreen *screen = build->project->screens->pdata[0];
    const OsdRect area = osd_build_screen_area(build, screen, build->project->languages->pdata[0]);
    g_autoptr(OsdPreview) preview = osd_preview_new(build, NULL);
    osd_preview_open(preview, screen);
    osd_preview_settle(preview);
    const OsdModeline *modeline = osd_build_modeline(build);
    g_autoptr(OsdFrame) frame =
        osd_frame_new(modeline->h.active, modeline->v.active, OSD_SPECIMEN_VIDEO);
    osd_preview_draw(preview, frame);
    return osd_frame_crop(frame, area.x, area.y, area.width, area.height);
}
