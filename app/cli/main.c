/* `osdsmith`: picks the command that the first words name. */
#include "osd-command.h"

#include "chip/osd-chip-host.h"

#include <locale.h>
#include <stdio.h>

static const OsdCommand *const commands[] = {
    &osd_command_edit,
    &osd_command_new,
    &osd_command_check,
    &osd_command_render,
    &osd_command_export,
    &osd_command_chips,
    &osd_command_panels,
    &osd_command_replay,
    &osd_command_run,
    &osd_command_takeover,
    &osd_command_font_info,
    &osd_command_font_convert,
    &osd_command_strings_export,
    &osd_command_strings_import,
};

/* Lists the commands whose names begin with `prefix`. */
static void print_usage(FILE *out, const char *prefix) {
    fputs("Usage: osdsmith COMMAND [ARGUMENT...]\n\n", out);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_str_has_prefix(commands[i]->name, prefix))
            fprintf(out, "  %-15s %s\n", commands[i]->name, commands[i]->summary);
    }
    fputs("\nEach command has its own --help.\n", out);
}

/* How many of `words` are, one by one, the words of the command's name. */
static guint count_matches(const OsdCommand *command, char **words, gboolean *whole) {
    g_auto(GStrv) name = g_strsplit(command->name, " ", -1);
    guint count = 0;
    while (name[count] != NULL && g_strcmp0(name[count], words[count]) == 0)
        count++;
    *whole = name[count] == NULL;
    return count;
}

static gboolean asks_for_help(const char *word) {
    return word != NULL && g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, word);
}

/* A word that is no command is a mistyped one, unless it looks like a file. */
static gboolean names_project(const char *word) {
    return word[0] != '-' &&
           (strpbrk(word, "./") != NULL || g_file_test(word, G_FILE_TEST_IS_REGULAR));
}

static OsdExit run(const OsdCommand *command, char **arguments) {
    if (command != &osd_command_chips) /* It ends its list with them. */
        osd_command_report(osd_chip_load_problems());
    return command->run(command, arguments);
}

static OsdExit dispatch(char **arguments) {
    char **words = arguments + 1;
    guint known = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        gboolean whole = FALSE;
        const guint count = count_matches(commands[i], words, &whole);
        if (whole)
            return run(commands[i], words + count - 1);
        known = MAX(known, count);
    }
    if (words[0] == NULL || (known == 0 && names_project(words[0])))
        return run(&osd_command_edit, arguments);
    const char *group = known > 0 ? words[0] : "";
    if (asks_for_help(words[known])) {
        print_usage(stdout, group);
        return OSD_EXIT_DONE;
    }
    if (g_strcmp0(words[0], "--version") == 0) {
        puts("osdsmith " OSD_VERSION);
        return OSD_EXIT_DONE;
    }
    if (words[known] != NULL)
        fprintf(stderr, "osdsmith: error: there is no command '%s'\n", words[known]);
    print_usage(stderr, group);
    return OSD_EXIT_WRONG_CALL;
}

int main(int argc, char **argv) {
    /* Arguments are UTF-8 whatever the locale, as every file is, and numbers never follow it. */
    if (setlocale(LC_CTYPE, "C.UTF-8") == NULL)
        setlocale(LC_CTYPE, "");
    const OsdExit status = dispatch(argv);
    return !osd_command_flush() && status == OSD_EXIT_DONE ? OSD_EXIT_BAD_INPUT : (int)status;
}
