#include "chip/osd-feature-table.h"

#include "chip/osd-chip-host.h"
#include "chip/osd-feature.h"

static void append_name(GString *text, OsdFeatureId id) {
    const OsdFeature *feature = osd_feature_get(id);
    g_string_append_printf(text, "%s`%s`", feature->level == OSD_LEVEL_COLOUR ? "a colour's " : "",
                           feature->attribute);
}

static void append_cell(GString *text, const OsdChipFeature *own) {
    static const char *const supports[] = {
        [OSD_LACKING] = "no", [OSD_BUILT] = "built", [OSD_NATIVE] = "yes"};
    if (own->support == OSD_NATIVE && own->values != NULL)
        g_string_append_printf(text, " %s |", own->values);
    else if (own->values != NULL)
        g_string_append_printf(text, " %s: %s |", supports[own->support], own->values);
    else
        g_string_append_printf(text, " %s |", supports[own->support]);
}

/* Neighbours with the same remark share a line. */
static void append_remarks(GString *text, const OsdChip *chip) {
    const char *open = NULL;
    gboolean any = FALSE;
    for (guint id = 0; id <= OSD_FEATURE_COUNT; id++) {
        const char *summary = osd_chip_feature(chip, id)->summary;
        if (open != NULL && g_strcmp0(open, summary) != 0) {
            g_string_append_printf(text, ": %s\n", open);
            open = NULL;
        }
        if (summary == NULL)
            continue;
        if (!any)
            g_string_append_printf(text, "\n**%s**\n\n", chip->id);
        g_string_append(text, open != NULL ? ", " : "- ");
        append_name(text, id);
        open = summary;
        any = TRUE;
    }
}

char *osd_feature_table(void) {
    GString *text = g_string_new("| Effect |");
    for (guint i = 0; i < osd_chip_count(); i++)
        g_string_append_printf(text, " %s |", osd_chip_get(i)->id);
    g_string_append(text, "\n|---|");
    for (guint i = 0; i < osd_chip_count(); i++)
        g_string_append(text, "---|");
    for (guint id = 0; id < OSD_FEATURE_COUNT; id++) {
        g_string_append(text, "\n| ");
        append_name(text, id);
        g_string_append(text, " |");
        for (guint i = 0; i < osd_chip_count(); i++)
            append_cell(text, osd_chip_feature(osd_chip_get(i), id));
    }
    g_string_append_c(text, '\n');
    for (guint i = 0; i < osd_chip_count(); i++)
        append_remarks(text, osd_chip_get(i));
    return g_string_free(text, FALSE);
}
