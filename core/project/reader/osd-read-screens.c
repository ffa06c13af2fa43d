/* Screens, pop-ups and the pages of tabs, in each language and theme. */
#include "project/reader/osd-read-scope.h"

static const OsdElement *find_child(OsdReader *self, const OsdElement *parent, const char *name) {
    for (guint i = 0; parent != NULL && i < parent->children->len; i++) {
        const OsdElement *child = parent->children->pdata[i];
        if (osd_element_is(child, name) && osd_reader_has(self, child))
            return child;
    }
    return NULL;
}

static OsdAnchor read_anchor(OsdReader *self, const OsdElement *element) {
    const char *given = osd_reader_word(self, element, "anchor");
    g_autofree char *word = g_ascii_strdown(given != NULL ? given : "", -1);
    return (OsdAnchor){given != NULL,
                       strstr(word, "left") != NULL    ? OSD_ALIGN_LEFT
                       : strstr(word, "right") != NULL ? OSD_ALIGN_RIGHT
                                                       : OSD_ALIGN_CENTRE,
                       strstr(word, "top") != NULL      ? OSD_ALIGN_LEFT
                       : strstr(word, "bottom") != NULL ? OSD_ALIGN_RIGHT
                                                        : OSD_ALIGN_CENTRE};
}

static void read_frame(OsdReader *self, const OsdElement *element, OsdScreen *screen) {
    screen->cols = osd_reader_int(self, element, "cols", G_MAXUINT8);
    screen->rows = osd_reader_int(self, element, "rows", G_MAXUINT8);
    screen->x = osd_reader_int(self, element, "x", -1);
    screen->y = osd_reader_int(self, element, "y", -1);
    screen->anchor = read_anchor(self, element);
    screen->timeout_s = osd_reader_int(self, element, "timeout", 0);
    screen->is_busy = osd_reader_says(self, element, "busy", "yes");
    screen->timed_by_setting = self->project->roles[OSD_ROLE_TIMEOUT] != NULL &&
                               !screen->is_popup && !screen->is_busy &&
                               osd_reader_get(self, element, "timeout") == NULL;
    screen->opened_by_firmware = osd_reader_word(self, element, "opened-by") != NULL;
    screen->stands = osd_reader_condition(self, element, "shown-if");
    screen->wander_ms = osd_reader_int(self, element, "wander", 0);
    screen->dress = osd_read_screen_dress(self, element, screen->rows);
    screen->windows = osd_reader_array(self);
    screen->items = osd_reader_array(self);
    screen->fields = osd_reader_array(self);
    screen->bindings = osd_reader_array(self);
    screen->list = (OsdList){0};
    if (screen->stands != NULL && screen->timeout_s != 0)
        osd_reader_error(self, element,
                         "<popup> cannot have a timeout, since its shown-if would bring it back");
}

/* `screen` has its name and its family. */
static void read_screen(OsdReader *self, OsdScreen *screen) {
    const OsdElement *element = screen->family->named.element;
    const OsdElement *tabs = screen->has_tabs ? find_child(self, element, "tabs") : NULL;
    g_autoptr(GArray) grids = g_array_new(FALSE, FALSE, sizeof(OsdItemGrid));
    OsdScreenReading reading = {.screen = screen, .grids = grids};
    if (tabs != NULL)
        reading.tab =
            screen->named.element != element
                ? screen->named.element
                : ((const OsdNamed *)self->project->screens->pdata[screen->named.index + 1])
                      ->element;
    read_frame(self, element, screen);
    OsdScope scope = osd_scope_of_screen(self, &reading, element);
    osd_scope_read_content(self, reading.tab, &scope);
    reading.help_element = find_child(self, reading.tab, "help");
    if (reading.help_element == NULL)
        reading.help_element = find_child(self, element, "help");
    const OsdScope help = osd_scope_enter(self, reading.help_element, &scope);
    reading.help = reading.help_element != NULL ? &help : NULL;
    if (tabs != NULL)
        osd_read_tabs(self, tabs, &scope);
    osd_read_children(self, element, &scope);
    osd_link_neighbours(&reading);
    osd_finish_items(self, screen);
}

static const OsdNamed *theme_at(OsdReader *self, guint index) {
    const OsdSetting *choice = self->project->roles[OSD_ROLE_THEME];
    if (choice == NULL)
        return NULL;
    return osd_reader_find(self, "theme", ((const OsdNamed *)choice->options->pdata[index])->id);
}

/* The languages that no override of a screen names share one edition of it. */
static void read_theme(OsdReader *self, OsdScreen *screen, guint theme) {
    const GPtrArray *languages = self->project->languages;
    g_autoptr(GHashTable) named = g_hash_table_new(NULL, NULL);
    const OsdScreen *usual = NULL;
    self->theme = theme_at(self, theme);
    self->named_languages = named;
    OSD_EACH (const OsdLanguage, language, languages) {
        const guint index = theme * languages->len + language->named.index;
        screen->editions[index] = usual;
        if (usual != NULL && !g_hash_table_contains(named, language))
            continue;
        OsdScreen *edition = index == 0 ? screen : OSD_READER_COPY(self, screen);
        self->language = language;
        read_screen(self, edition);
        screen->editions[index] = edition;
        if (!g_hash_table_contains(named, language))
            usual = edition;
    }
    self->language = NULL;
    self->theme = NULL;
    self->named_languages = NULL;
}

static void read_editions(OsdReader *self, OsdScreen *screen) {
    const OsdProject *project = self->project;
    const guint themes = osd_project_theme_count(project);
    screen->editions =
        osd_reader_keep(self, g_new0(const OsdScreen *, themes * project->languages->len));
    for (guint theme = 0; theme < themes; theme++)
        read_theme(self, screen, theme);
}

/* NULL for one that `only` leaves out. One whose id is refused is still read, for its faults. */
static OsdScreen *declare(OsdReader *self, const OsdElement *element, gboolean is_there,
                          gboolean *is_declared) {
    const char *id = osd_reader_word(self, element, "id");
    *is_declared = FALSE;
    if (!is_there || !osd_reader_has(self, element)) {
        osd_reader_leave_out(self, "screen", id);
        return NULL;
    }
    OsdScreen *screen = OSD_READER_NEW(self, OsdScreen);
    screen->family = screen;
    screen->is_popup = osd_element_is(element, "popup");
    *is_declared = osd_reader_declare(self, self->project->screens, "screen",
                                      OSD_PROJECT_MAX_OF_A_KIND, &screen->named, element, id);
    return screen;
}

/* Its pages follow it directly. */
static void declare_family(OsdReader *self, const OsdElement *element, GPtrArray *written) {
    gboolean has_head = FALSE;
    OsdScreen *head = declare(self, element, TRUE, &has_head);
    const OsdElement *own =
        osd_element_is(element, "screen") ? find_child(self, element, "tabs") : NULL;
    if (head != NULL)
        g_ptr_array_add(written, head);
    OSD_EACH (const OsdElement, tabs, element->children) {
        if (!osd_element_is(tabs, "tabs"))
            continue;
        if (own != NULL && tabs != own)
            osd_reader_error(self, tabs, "<%s> can hold only one <tabs>", element->name);
        OSD_EACH (const OsdElement, tab, tabs->children) {
            gboolean has_page = FALSE;
            OsdScreen *page = osd_element_is(tab, "tab")
                                  ? declare(self, tab, has_head && tabs == own, &has_page)
                                  : NULL;
            if (!has_page || head == NULL || page == NULL)
                continue;
            page->family = head;
            head->has_tabs = page->has_tabs = TRUE;
            g_ptr_array_add(written, page);
        }
    }
}

static void choose_first_screens(OsdReader *self) {
    OsdProject *project = self->project;
    const OsdElement *root = project->document->root;
    project->start =
        (const OsdScreen *)osd_reader_follow(self, project->screens, "screen", root, "start");
    OSD_EACH (const OsdScreen, screen, project->screens) {
        const OsdElement *element = screen->named.element;
        if (project->start == NULL && !screen->is_popup)
            project->start = screen;
        if (!osd_reader_says(self, element, "opened-by", "power-on"))
            continue;
        if (project->power_on != NULL && !osd_reader_is_general(self))
            osd_reader_error(self, element, "the pop-up '%s' shows at power-on already",
                             project->power_on->named.id);
        project->power_on = screen;
    }
    if (project->start == NULL && project->screens->len > 0)
        project->start = project->screens->pdata[0];
    if (project->start == NULL && (osd_element_child(root, "screen") == NULL || self->chip != NULL))
        osd_reader_error(self, root, "the project has no <screen>");
}

void osd_read_screens(OsdReader *self) {
    OsdProject *project = self->project;
    g_autoptr(GPtrArray) written = g_ptr_array_new();
    OSD_EACH (const OsdElement, element, project->document->root->children) {
        const gboolean is_style = osd_element_is(element, "style");
        if (osd_element_is(element, "screen") || osd_element_is(element, "popup"))
            declare_family(self, element, written);
        else if (is_style || osd_element_is(element, "part"))
            osd_reader_declare(self, is_style ? self->styles : self->parts, element->name,
                               G_MAXUINT16, OSD_READER_NEW(self, OsdNamed), element,
                               osd_reader_word(self, element, "id"));
    }
    OSD_EACH (OsdScreen, screen, written)
        read_editions(self, screen);
    const GPtrArray *bindings = osd_reader_in_keys(self, "on");
    OSD_EACH (const OsdElement, element, bindings)
        osd_read_binding(self, element, NULL, project->bindings);
    choose_first_screens(self);
}
