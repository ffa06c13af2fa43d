#include "osd-command.h"

#include "template/osd-template.h"

static OsdExit run(const OsdCommand *self, char **arguments) {
    g_autofree char *chip = NULL;
    g_autofree char *template = NULL;
    g_auto(GStrv) names = osd_template_names();
    g_autofree char *list = g_strjoinv(", ", names);
    const GOptionEntry entries[] = {
        {"chip", 0, 0, G_OPTION_ARG_STRING, &chip, "Make this chip the only target", "ID"},
        {"template", 0, 0, G_OPTION_ARG_STRING, &template, list, "NAME"},
        {NULL},
    };
    g_auto(GStrv) operands = osd_command_parse(self, entries, arguments);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autoptr(GError) error = NULL;
    if (!osd_template_write(template != NULL ? template : OSD_DEFAULT_TEMPLATE, chip, operands[0],
                            &error))
        return osd_command_fail(self, operands[0], error);
    return OSD_EXIT_DONE;
}

const OsdCommand osd_command_new = {
    .name = "new",
    .operands = "PROJECT",
    .summary = "Begin a project from a template",
    .details = "The template is " OSD_DEFAULT_TEMPLATE " unless given. No file is overwritten.",
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
