#include "window/osd-view-bar.h"

#include "chip/osd-chip-host.h"
#include "editing/osd-viewpoint.h"
#include "osd-preferences.h"
#include "osd-wording.h"
#include "timing/osd-panel-form.h"
#include "video/osd-video.h"
#include "video/panel/osd-panel.h"
#include "widgets/osd-actions.h"
#include "widgets/osd-controls.h"
#include "widgets/osd-dialogs.h"
#include "window/osd-switcher.h"

#define BLACK "000000"

/* In letters: what a window of 1280 pixels has for the chips, languages, variant and theme. */
enum { ROOM = 76, ROOM_OF_A_CHIP = 9, ROOM_OF_A_MENU = 14 };

static void on_target(GSimpleAction *action, GVariant *value, gpointer bar) {
    OsdWorkbench *bench = osd_editor_workbench(bar);
    const guint64 index = g_ascii_strtoull(g_variant_get_string(value, NULL), NULL, 10);
    const GPtrArray *targets = osd_workbench_project(bench)->targets;
    if (index < targets->len)
        osd_workbench_set_target(bench, targets->pdata[index]);
}

/* What follows the last target, or else comes first in the file; NULL for the end. */
static const OsdElement *after_targets(const OsdElement *root) {
    guint index = root->children->len;
    while (index > 0 && !osd_element_is(root->children->pdata[index - 1], "target"))
        index--;
    return index < root->children->len ? root->children->pdata[index] : NULL;
}

static void on_add_chip(GSimpleAction *action, GVariant *value, gpointer bar) {
    OsdWorkbench *bench = osd_editor_workbench(bar);
    const OsdChip *chip = osd_chip_find(g_variant_get_string(value, NULL), NULL);
    const OsdElement *root = osd_workbench_document(bench)->root;
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(bench));
    g_autofree char *xml =
        osd_edit_compose(edit, "target", "chip", chip->id, "panel", chip->default_panel, NULL);
    osd_edit_insert(edit, root, after_targets(root), xml);
    if (!osd_editor_apply(bar, edit, "Add Chip", NULL))
        return;
    const GPtrArray *targets = osd_workbench_project(bench)->targets;
    osd_workbench_set_target(bench, targets->pdata[targets->len - 1]);
}

static void on_remove_chip(GSimpleAction *action, GVariant *value, gpointer bar) {
    OsdWorkbench *bench = osd_editor_workbench(bar);
    g_autoptr(OsdEdit) edit = osd_edit_new(osd_workbench_document(bench));
    osd_edit_remove(edit, osd_workbench_target(bench)->element);
    osd_editor_apply(bar, edit, "Remove Chip", NULL);
}

static void on_edit_chip(GSimpleAction *action, GVariant *value, gpointer bar) {
    osd_editor_reveal(bar, osd_workbench_target(osd_editor_workbench(bar))->element);
}

static void on_panel(GSimpleAction *action, GVariant *value, gpointer bar) {
    osd_editor_use_panel(bar, g_variant_get_string(value, NULL), NULL);
}

static void on_language(GSimpleAction *action, GVariant *value, gpointer bar) {
    osd_workbench_set_language(osd_editor_workbench(bar), g_variant_get_string(value, NULL));
}

static void on_variant(GSimpleAction *action, GVariant *value, gpointer bar) {
    osd_workbench_set_variant(osd_editor_workbench(bar), g_variant_get_string(value, NULL));
}

static void on_theme(GSimpleAction *action, GVariant *value, gpointer bar) {
    osd_workbench_set_theme(osd_editor_workbench(bar), g_variant_get_string(value, NULL));
}

static void set_video(OsdWorkbench *bench, const char *source) {
    osd_workbench_set_video_source(bench, source);
    osd_preference_set_text("video", source);
}

static void on_video(GSimpleAction *action, GVariant *value, gpointer bar) {
    set_video(osd_editor_workbench(bar), g_variant_get_string(value, NULL));
}

static void on_video_file(GSimpleAction *action, GVariant *parameter, gpointer bar) {
    OsdWorkbench *bench = osd_editor_workbench(bar);
    g_autofree char *path =
        osd_choose_file(bar, GTK_FILE_CHOOSER_ACTION_OPEN, "Picture Behind the Menu", "image",
                        osd_workbench_document(bench)->path);
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdFrame) trial = path != NULL ? osd_video_new(path, 1, 1, &error) : NULL;
    if (trial != NULL)
        set_video(bench, path);
    else if (error != NULL)
        osd_editor_tell(bar, "%s", error->message);
}

static void show(GtkWidget *switcher, const OsdChoices *choices, const char *action,
                 const char *chosen) {
    osd_action_set_state(switcher, "look", action,
                         g_variant_new_string(chosen != NULL ? chosen : ""));
    osd_switcher_show(OSD_SWITCHER(switcher), choices, chosen);
}

static char *name_target(const OsdProject *project, const OsdTarget *target) {
    g_autofree char *chip = g_ascii_strup(target->chip, -1);
    OSD_EACH (const OsdTarget, other, project->targets) {
        if (other != target && g_str_equal(other->chip, target->chip)) {
            g_autofree char *panel = osd_target_panel_text(project, target);
            return g_strconcat(chip, " ", panel, NULL);
        }
    }
    return g_steal_pointer(&chip);
}

static void refresh_chips(GtkWidget *switcher) {
    OsdWorkbench *bench = osd_editor_workbench(switcher);
    const OsdProject *project = osd_workbench_project(bench);
    g_autoptr(OsdChoices) choices = osd_choices_new("Chip", "look.target", NULL);
    g_autofree char *chosen = NULL;
    for (guint i = 0; i < project->targets->len; i++) {
        g_autofree char *number = g_strdup_printf("%u", i);
        g_autofree char *name = name_target(project, project->targets->pdata[i]);
        osd_choices_add(choices, name, number);
        if (project->targets->pdata[i] == osd_workbench_target(bench))
            chosen = g_steal_pointer(&number);
    }
    show(switcher, choices, "target", chosen);
}

static void refresh_chip_commands(GtkWidget *switcher) {
    OsdWorkbench *bench = osd_editor_workbench(switcher);
    const OsdTarget *target = osd_workbench_target(bench);
    g_autoptr(OsdChoices) choices =
        osd_choices_new("Add or Remove a Chip", NULL, target != NULL ? "" : "Add a Chip");
    for (guint i = 0; i < osd_chip_count(); i++) {
        g_autofree char *text = g_strconcat("Add ", osd_chip_get(i)->name, NULL);
        if (osd_chip_get(i)->compiler != NULL)
            osd_choices_add_command(choices, text, "look.add-chip", osd_chip_get(i)->id);
    }
    if (target != NULL) {
        g_autofree char *name = name_target(osd_workbench_project(bench), target);
        g_autofree char *edit = g_strconcat("Board and Options of ", name, "…", NULL);
        g_autofree char *remove = g_strconcat("Remove ", name, NULL);
        osd_choices_add_command(choices, edit, "look.edit-chip", NULL);
        osd_choices_add_command(choices, remove, "look.remove-chip", NULL);
    }
    osd_switcher_show(OSD_SWITCHER(switcher), choices, NULL);
}

static const char *panel_id(const OsdTarget *target) {
    const OsdChip *chip = target != NULL ? osd_chip_find(target->chip, NULL) : NULL;
    if (chip == NULL || target->modeline != NULL ||
        osd_element_get(target->element, "edid") != NULL)
        return NULL;
    return target->panel != NULL ? target->panel : chip->default_panel;
}

static void refresh_panels(GtkWidget *switcher) {
    OsdWorkbench *bench = osd_editor_workbench(switcher);
    const OsdTarget *target = osd_workbench_target(bench);
    g_autofree char *face =
        target != NULL ? osd_target_panel_text(osd_workbench_project(bench), target) : NULL;
    g_autoptr(OsdChoices) choices = osd_choices_new("Panel", "look.panel", face);
    for (guint i = 0; target != NULL && i < osd_panel_count(); i++) {
        const OsdModeline *raster = &osd_panel_get(i)->modeline;
        g_autofree char *text =
            g_strdup_printf("%u×%u, %.0f Hz  —  %s", raster->h.active, raster->v.active,
                            1e9 / (double)osd_modeline_frame_ns(raster), osd_panel_get(i)->name);
        osd_choices_add(choices, text, osd_panel_get(i)->id);
    }
    show(switcher, choices, "panel", panel_id(target));
}

static void refresh_languages(GtkWidget *switcher) {
    OsdWorkbench *bench = osd_editor_workbench(switcher);
    g_autoptr(OsdChoices) choices = osd_choices_new("Language", "look.language", NULL);
    OSD_EACH (const OsdNamed, language, osd_workbench_project(bench)->languages)
        osd_choices_add(choices, language->id, language->id);
    const OsdViewpoint view = osd_viewpoint_of(bench);
    osd_choices_set_room(choices,
                         ROOM - ROOM_OF_A_CHIP * (int)osd_workbench_project(bench)->targets->len -
                             ROOM_OF_A_MENU * ((view.variant != NULL) + (view.theme != NULL)));
    show(switcher, choices, "language", osd_workbench_language(bench)->named.id);
}

static void refresh_variants(GtkWidget *switcher) {
    OsdWorkbench *bench = osd_editor_workbench(switcher);
    const char *chosen = osd_viewpoint_of(bench).variant;
    g_autoptr(OsdChoices) choices = osd_choices_new("Variant", "look.variant", chosen);
    OSD_EACH (const OsdNamed, variant, osd_workbench_project(bench)->variants)
        osd_choices_add(choices, variant->id, variant->id);
    show(switcher, choices, "variant", chosen);
}

static void refresh_themes(GtkWidget *switcher) {
    OsdWorkbench *bench = osd_editor_workbench(switcher);
    const GPtrArray *themes = osd_project_themes(osd_workbench_project(bench));
    const char *chosen = osd_viewpoint_of(bench).theme;
    g_autoptr(OsdChoices) choices = osd_choices_new("Theme", "look.theme", chosen);
    for (guint i = 0; themes != NULL && i < themes->len; i++) {
        const OsdNamed *theme = themes->pdata[i];
        osd_choices_add(choices, theme->id, theme->id);
    }
    show(switcher, choices, "theme", chosen);
}

static void refresh_videos(GtkWidget *switcher) {
    g_autoptr(OsdChoices) choices = osd_choices_new("Video behind the menu", "look.video", "Video");
    osd_choices_add(choices, "Black", BLACK);
    osd_choices_add(choices, "Grey", "808080");
    osd_choices_add(choices, "White", "ffffff");
    for (const char *const *pattern = osd_video_patterns(); *pattern != NULL; pattern++) {
        g_autofree char *text = g_strdup(*pattern);
        text[0] = g_ascii_toupper(text[0]);
        osd_choices_add(choices, text, *pattern);
    }
    osd_choices_add_command(choices, "Picture…", "look.video-file", NULL);
    const char *video = osd_workbench_video_source(osd_editor_workbench(switcher));
    show(switcher, choices, "video", video != NULL ? video : BLACK);
}

static const OsdRefresh switchers[] = {
    refresh_chips,    refresh_chip_commands, refresh_panels, refresh_languages,
    refresh_variants, refresh_themes,        refresh_videos,
};

static void refresh(GtkWidget *bar) {
    g_autoptr(GList) children = gtk_container_get_children(GTK_CONTAINER(bar));
    for (guint i = 0; i < G_N_ELEMENTS(switchers); i++)
        switchers[i](g_list_nth_data(children, i));
}

GtkWidget *osd_view_bar_new(OsdWorkbench *bench) {
    static const GActionEntry entries[] = {
        {.name = "target", .parameter_type = "s", .state = "''", .change_state = on_target},
        {.name = "add-chip", .parameter_type = "s", .activate = on_add_chip},
        {.name = "edit-chip", .activate = on_edit_chip},
        {.name = "remove-chip", .activate = on_remove_chip},
        {.name = "panel", .parameter_type = "s", .state = "''", .change_state = on_panel},
        {.name = "language", .parameter_type = "s", .state = "''", .change_state = on_language},
        {.name = "variant", .parameter_type = "s", .state = "''", .change_state = on_variant},
        {.name = "theme", .parameter_type = "s", .state = "''", .change_state = on_theme},
        {.name = "video", .parameter_type = "s", .state = "''", .change_state = on_video},
        {.name = "video-file", .activate = on_video_file},
    };
    g_autofree char *video = osd_preference_get_text("video", "photo");
    osd_workbench_set_video_source(bench, video);
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    osd_actions_add(bar, "look", entries, G_N_ELEMENTS(entries));
    for (gsize i = 0; i < G_N_ELEMENTS(switchers); i++)
        gtk_container_add(GTK_CONTAINER(bar), osd_switcher_new());
    osd_editor_follow(bar, bench, OSD_FOLLOW_CHANGES | OSD_FOLLOW_LAZILY, refresh);
    return osd_named(bar, "View");
}
