/* Giving things their ids. A fault shows while the user types. */
#pragma once

#include "editing/references/osd-references.h"
#include "osd-editor-page.h"

/* osd_edit_rename() as an undo step, telling the user if it fails. */
gboolean osd_editor_rename(GtkWidget *widget, const OsdSymbol *symbol, const char *id);

/* Why `text` will not do, or NULL. Free with g_free(). */
typedef char *(*OsdTextJudge)(GtkWidget *parent, const char *text, const OsdSymbol *symbol);

typedef struct {
    const char *title, *verb, *hint;
    const char *text;   /* What the entry begins with. */
    OsdSymbol symbol;   /* For the judge. */
    OsdTextJudge judge; /* osd_id_check() unless given. */
} OsdNameQuestion;

/* A small dialog. NULL if the user cancels. Free with g_free(). */
char *osd_ask_name(GtkWidget *parent, const OsdNameQuestion *question);

/* Asks for another id for `symbol`, and renames it. Gives that id, or NULL. Free with g_free(). */
char *osd_editor_ask_rename(GtkWidget *widget, const OsdSymbol *symbol);
