/* A tree view whose rows are only keys. Its cells ask their page what to show, so an edit needs no
 * more than a redraw, and a cell that is being typed in stays open. */
#pragma once

#include "osd-editor-page.h"

/* Sets the renderer's properties for a row. `column` is the number that the column was given. */
typedef void (*OsdCellShow)(GtkWidget *page, const char *key, int column, GtkCellRenderer *cell);
/* The user has finished typing in a cell. */
typedef void (*OsdCellEdited)(GtkWidget *page, const char *key, int column, const char *text);

GtkWidget *osd_table_new(const char *name, GtkWidget *page);
void osd_table_clear_columns(GtkWidget *table);
/* With a `width` below zero, it is at least that wide and shares the spare room. */
GtkTreeViewColumn *osd_table_add_column(GtkWidget *table, const char *title, int column, int width);
void osd_table_add_picture(GtkTreeViewColumn *column, OsdCellShow show);
/* `edited` may be NULL. A cell can be typed in where `show` makes it editable. */
GtkCellRenderer *osd_table_add_text(GtkTreeViewColumn *column, OsdCellShow show,
                                    OsdCellEdited edited);
/* A short text at the end of the cell. */
void osd_table_add_badge(GtkTreeViewColumn *column, OsdCellShow show);
int osd_table_column_number(GtkTreeViewColumn *column);

/* The cursor keeps its key, or else its place. */
void osd_table_set_rows(GtkWidget *table, const GPtrArray *keys);
/* The key of the cursor's row, or NULL. It lasts until the rows are set. */
const char *osd_table_chosen(GtkWidget *table);
/* That of the row so many below it, or NULL. */
const char *osd_table_neighbour(GtkWidget *table, int rows_down);
gboolean osd_table_has(GtkWidget *table, const char *key);
/* The key and column under a tooltip, which it ties to that cell; or NULL. */
const char *osd_table_cell_at(GtkWidget *table, int x, int y, GtkTooltip *tooltip, int *column);
/* Moves the cursor there; into the cell of that number, unless that is below zero. */
void osd_table_choose(GtkWidget *table, const char *key, int column, gboolean starts_typing);

typedef enum { OSD_TONE_PLAIN, OSD_TONE_DIM, OSD_TONE_WARNING, OSD_TONE_ERROR } OsdTone;
/* Sets a text cell's text, and its colours from the theme. */
void osd_table_show_text(GtkWidget *table, GtkCellRenderer *cell, const char *text, OsdTone tone);

/* A page: the tool bar over the table or, while that has no rows, `empty`; and a side pane. The
 * table's Delete key starts the action "delete" of the page's group `action_prefix`. */
void osd_table_lay_out_page(GtkWidget *table, GtkWidget *tool_bar, GtkWidget *empty,
                            GtkWidget *side, const char *action_prefix);
void osd_table_show_empty(GtkWidget *table, gboolean is_empty);
