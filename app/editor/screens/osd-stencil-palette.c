#include "screens/osd-stencil-palette.h"

#include "elements/osd-element-icon.h"
#include "screens/osd-canvas.h"
#include "widgets/osd-boxes.h"
#include "widgets/osd-controls.h"

enum { STENCILS_ACROSS = 4 };

static GtkWidget *new_button(const OsdStencil *stencil) {
    static const GtkTargetEntry target = {(char *)OSD_STENCIL_TARGET, GTK_TARGET_SAME_APP, 0};
    const char *icon = osd_element_icon(stencil->id);
    GtkWidget *face = osd_box_new(GTK_ORIENTATION_VERTICAL, 1,
                                  gtk_image_new_from_icon_name(icon, GTK_ICON_SIZE_BUTTON),
                                  osd_styled(gtk_label_new(stencil->title), "caption"), NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", face, "relief", GTK_RELIEF_NONE, "tooltip-text",
                     stencil->summary, "focus-on-click", FALSE, "action-target",
                     g_variant_new_string(stencil->id), "action-name", "screens.add", NULL);
    g_object_set_data(G_OBJECT(button), OSD_STENCIL_TARGET, (gpointer)stencil);
    gtk_drag_source_set(button, GDK_BUTTON1_MASK, &target, 1, GDK_ACTION_COPY);
    gtk_drag_source_set_icon_name(button, icon);
    g_autofree char *name = g_strconcat("Add ", stencil->title, NULL);
    return osd_named(button, name);
}

GtkWidget *osd_stencil_palette_new(void) {
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, "margin", 4, NULL);
    for (int i = 0; osd_stencils[i].id != NULL; i++)
        gtk_grid_attach(GTK_GRID(grid), new_button(&osd_stencils[i]), i % STENCILS_ACROSS,
                        i / STENCILS_ACROSS, 1, 1);
    return osd_named(osd_styled(grid, "stencils"), "Palette");
}
