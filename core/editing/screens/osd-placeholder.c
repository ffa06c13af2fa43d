#include "editing/screens/osd-placeholder.h"

#include "base/osd-each.h"
#include "editing/elements/osd-declared.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-titles.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/references/osd-references.h"
#include "editing/resources/osd-setting-edit.h"

static const OsdRecipe *const recipes[] = {
    &(const OsdRecipe){"colour", "colour", "paper", " rgb=\"0000ff\"/>"},
    &(const OsdRecipe){"colour", "colour", "accent", " rgb=\"ffff00\"/>"},
    &(const OsdRecipe){"colour", "colour", "shade", " rgb=\"000000\"/>"},
    &(const OsdRecipe){"style", "style", "style", "/>"},
    &(const OsdRecipe){"part", "part", "part", ">\n  <label text=\"Part\"/>\n</part>"},
    &osd_setting_recipes[OSD_NEW_NUMBER],
    &osd_setting_recipes[OSD_NEW_TOGGLE],
    &osd_setting_recipes[OSD_NEW_CHOICE],
};

static const OsdRecipe *find_recipe(const char *name, const char *wish) {
    const OsdRecipe *found = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(recipes); i++) {
        if (g_str_equal(recipes[i]->name, name) &&
            (found == NULL || g_strcmp0(recipes[i]->wish, wish) == 0))
            found = recipes[i];
    }
    return found;
}

const char *osd_placeholder_new(OsdChange *change, const char *name, const char *wish) {
    const OsdRecipe *recipe = find_recipe(name, wish);
    if (recipe == NULL)
        return NULL;
    const char *id = osd_change_fresh_id(change, recipe->kind, wish != NULL ? wish : recipe->wish);
    g_autofree char *xml = osd_recipe_xml(recipe, id);
    osd_change_declare(change, xml);
    return id;
}

const char *osd_placeholder_any(OsdChange *change, const char *name) {
    const OsdRecipe *recipe = find_recipe(name, NULL);
    if (recipe == NULL)
        return NULL;
    g_autoptr(GPtrArray) known = osd_declared_all(change->document->root, recipe->kind);
    OSD_EACH (const OsdElement, element, known) {
        if (osd_element_is(element, name))
            return osd_element_get(element, "id");
    }
    return osd_placeholder_new(change, name, NULL);
}

const char *osd_placeholder_colour(OsdChange *change, const char *id) {
    return osd_declared_find(change->document->root, "colour", id) != NULL
               ? id
               : osd_placeholder_new(change, "colour", id);
}

const char *osd_placeholder_fill(OsdChange *change, const OsdElement *parent) {
    const OsdElement *screen = parent->parent != NULL ? osd_element_top(parent) : NULL;
    const OsdElement *behind = screen != NULL ? osd_element_child(screen, "window") : NULL;
    g_autoptr(GPtrArray) all = osd_element_flatten(change->document->root);
    OSD_EACH (const OsdElement, element, all) {
        const char *fill = osd_element_get(element, "fill");
        if (fill != NULL &&
            (behind == NULL || g_strcmp0(fill, osd_element_get(behind, "fill")) != 0))
            return fill;
    }
    return osd_placeholder_colour(change, behind == NULL ? "paper" : "shade");
}

const char *osd_placeholder_rgb(OsdChange *change, const char *wish, const char *rgb) {
    const char *id = osd_change_fresh_id(change, "colour", wish);
    g_autofree char *xml = osd_edit_compose(change->edit, "colour", "id", id, "rgb", rgb, NULL);
    osd_change_declare(change, xml);
    return id;
}

static const char *like(const OsdElement *model, const char *name, const char *fallback) {
    const char *value = model != NULL ? osd_element_get(model, name) : NULL;
    return value != NULL ? value : fallback;
}

static const OsdElement *last_screen(const OsdElement *root) {
    const OsdElement *last = NULL;
    OSD_EACH (const OsdElement, child, root->children)
        last = osd_element_is(child, "screen") ? child : last;
    return last;
}

char *osd_placeholder_screen_xml(OsdChange *change, const char *name, const char *id) {
    const OsdElement *root = change->document->root;
    const OsdElement *model = last_screen(root);
    const gboolean is_popup = g_str_equal(name, "popup");
    g_autofree char *tag = osd_edit_compose(
        change->edit, name, "id", id, "cols", like(model, "cols", "24"), "rows",
        is_popup ? "3" : like(model, "rows", "8"), "style", like(model, "style", NULL), "font",
        like(model, "font", NULL), "colour", like(model, "colour", NULL), "focus-colour",
        like(model, "focus-colour", NULL), "timeout", is_popup ? "3" : like(model, "timeout", NULL),
        NULL);
    g_autofree char *window =
        osd_edit_compose(change->edit, "window", "fill", osd_placeholder_fill(change, root), NULL);
    return osd_xml_nest(tag, window);
}

const char *osd_placeholder_for(OsdChange *change, const char *name, const OsdElement *user) {
    if (g_str_equal(name, "languages")) {
        const char *id = osd_change_fresh_id(change, "setting", "language");
        g_free(osd_edit_add_setting(change->edit, change->document, OSD_NEW_LANGUAGE_CHOICE));
        return id;
    }
    g_auto(GStrv) languages = osd_declared_languages(user);
    g_autofree char *caption = osd_element_caption(user, languages[0]);
    const char *wish = osd_element_is(user, "item") && *caption != '\0' ? caption : NULL;
    if (!osd_word_is_one_of(name, "screen popup"))
        return osd_placeholder_new(change, name, wish);
    const char *id = osd_change_fresh_id(change, "screen", wish != NULL ? wish : name);
    g_autofree char *xml = osd_placeholder_screen_xml(change, name, id);
    osd_change_declare(change, xml);
    return id;
}

static gboolean is_made_up(const char *id) {
    g_autofree char *stem = g_strndup(id, strcspn(id, "-"));
    for (gsize i = 0; i < G_N_ELEMENTS(recipes); i++) {
        if (g_str_equal(recipes[i]->kind, "setting") && g_str_equal(recipes[i]->wish, stem))
            return id[strlen(stem) + strspn(id + strlen(stem), "-" G_CSET_DIGITS)] == '\0';
    }
    return FALSE;
}

/* One that the user has worked on is the user's. */
static gboolean is_as_made(const OsdDocument *document, const OsdElement *setting) {
    const OsdRecipe *recipe = find_recipe(setting->name, NULL);
    if (recipe == NULL)
        return FALSE;
    g_autofree char *source = osd_document_source(document, setting);
    g_autofree char *made = osd_recipe_xml(recipe, osd_element_get(setting, "id"));
    return g_str_equal(source, made);
}

void osd_placeholder_name_setting(OsdChange *change, const OsdElement *element) {
    const OsdElement *item = osd_element_is(element, "label") ? element->parent : element;
    const OsdSymbol setting = {.kind = "setting", .id = osd_element_get(item, "setting")};
    if (!osd_element_is(item, "item") || setting.id == NULL || !is_made_up(setting.id))
        return;
    g_autoptr(GPtrArray) uses = osd_symbol_uses(change->document, &setting);
    g_auto(GStrv) languages = osd_declared_languages(item);
    g_autofree char *caption = osd_element_caption(item, languages[0]);
    g_autofree char *id = osd_id_invent(change->document, &setting, caption);
    if (uses->len == 1 && !g_str_has_prefix(id, "setting"))
        osd_edit_rename(change->edit, change->document, &setting, id, NULL);
}

void osd_placeholder_drop_unused(OsdChange *change) {
    osd_change_step_aside(change);
    g_autoptr(GPtrArray) settings = osd_declared_all(change->document->root, "setting");
    OSD_EACH (const OsdElement, element, settings) {
        const OsdSymbol setting = {.kind = "setting", .id = osd_element_get(element, "id")};
        if (!is_made_up(setting.id))
            continue;
        g_autoptr(GPtrArray) now = osd_symbol_uses(change->document, &setting);
        g_autoptr(GPtrArray) before = osd_symbol_uses(change->versions->pdata[0], &setting);
        if (now->len == 0 && before->len > 0 && is_as_made(change->document, element))
            osd_edit_remove(change->edit, element);
    }
}
