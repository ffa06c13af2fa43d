/* The pieces that the pages of fonts, colours, strings and settings are laid out with. */
#pragma once

#include "osd-controls.h"
#include "video/osd-rgb.h"

/* A modal dialog around `content`, with Cancel and `verb`, which is GTK_RESPONSE_ACCEPT. */
GtkWidget *osd_form_dialog_new(GtkWidget *parent, const char *title, const char *verb,
                               GtkWidget *content);

/* Rows of a dim label and a control, which gets the label as its name. Returns `control`. */
GtkWidget *osd_pane_form_new(void);
GtkWidget *osd_form_add_named(GtkWidget *form, const char *label, GtkWidget *control,
                              const char *tooltip);
/* Shows or hides a control of a form, with its label. */
void osd_form_show_row(GtkWidget *control, gboolean shown);

/* Sets a control's value without calling the handlers that have `data`. */
void osd_spin_set_quietly(GtkWidget *spin, double value, gpointer data);

/* Gives the widget a style class, or takes it away. */
void osd_style_if(GtkWidget *widget, const char *style_class, gboolean has_it);

/* These take the widgets before the NULL. */
void osd_box_add(GtkWidget *box, ...) G_GNUC_NULL_TERMINATED;
#define osd_tool_bar_new(...)                                                                      \
    osd_styled(osd_box_new(GTK_ORIENTATION_HORIZONTAL, 6, __VA_ARGS__), "tool-bar")

GtkWidget *osd_expander_new(const char *heading, GtkWidget *content);
GtkWidget *osd_section_new(const char *heading, GtkWidget *content);
/* A scrolling pane of a fixed width that holds `content`. */
GtkWidget *osd_side_pane_new(GtkWidget *content, int width);
GtkWidget *osd_spacer_new(void);

/* `action` is a detailed action name. */
GtkWidget *osd_text_button_new(const char *label, const char *tooltip, const char *action);
/* Takes `menu`. With an icon, `name` is not shown. */
GtkWidget *osd_menu_button_for(GMenu *menu, const char *icon, const char *name);

/* Makes a combo box of texts list these ids, and choose one, without calling the handlers that have
 * `data`. `titles` may be NULL. */
void osd_combo_fill(GtkWidget *combo, const GPtrArray *ids, const GPtrArray *titles,
                    const char *chosen, gpointer data);

/* Calls `dropped` with the path of a file that is dropped on the widget, once the drag is over. */
typedef void (*OsdFileDropped)(GtkWidget *widget, const char *path);
void osd_accept_files(GtkWidget *widget, OsdFileDropped dropped);
/* Makes that call, if the widget is still shown by then. */
void osd_deliver_file(GtkWidget *widget, OsdFileDropped dropped, const char *path);

GdkRGBA osd_rgb_to_rgba(OsdRgb colour);
OsdRgb osd_rgb_from_rgba(const GdkRGBA *colour);
/* A rounded patch of colour with a faint rim. */
void osd_paint_swatch(cairo_t *cr, OsdRgb colour, double x, double y, double width, double height);
