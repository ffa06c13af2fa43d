#include "osd-command.h"

#include "font/osd-font-convert.h"
#include "font/osd-font-option.h"
#include "font/osd-glyph-list.h"

#include <stdio.h>

/* The flags that say how to read a font. */
typedef struct {
    GPtrArray *texts; /* One for each of osd_font_options; NULL unless given. */
    OsdFontChoices choices;
} Reading;

static void reading_clear(Reading *self) {
    g_clear_pointer(&self->texts, g_ptr_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reading, reading_clear)

/* As osd_command_parse(), with the command's `own` flags before those of reading. */
static GStrv parse(const OsdCommand *self, const GOptionEntry *own, guint own_count,
                   char **arguments, Reading *reading) {
    g_autoptr(GArray) flags = g_array_new(TRUE, TRUE, sizeof(GOptionEntry));
    g_array_append_vals(flags, own, own_count);
    guint count = 0;
    while (osd_font_options[count].name != NULL)
        count++;
    reading->texts = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(reading->texts, (int)count);
    for (guint i = 0; i < count; i++) {
        const OsdFontOption *option = &osd_font_options[i];
        const GOptionEntry flag = {
            option->name, 0, 0, G_OPTION_ARG_STRING, &reading->texts->pdata[i], option->help,
            option->value};
        g_array_append_val(flags, flag);
    }
    g_auto(GStrv) operands =
        osd_command_parse(self, &g_array_index(flags, GOptionEntry, 0), arguments);
    for (guint i = 0; operands != NULL && i < count; i++) {
        const char *text = reading->texts->pdata[i];
        g_autoptr(GError) error = NULL;
        if (text != NULL && !osd_font_options[i].set(&reading->choices, text, &error)) {
            osd_command_wrong_call(self, "--%s: %s", osd_font_options[i].name, error->message);
            return NULL;
        }
    }
    return g_steal_pointer(&operands);
}

static void print_counts(const OsdFont *font) {
    guint codes = 0, sequences = 0, uncoded = 0, blank = 0;
    guint least = G_MAXUINT, most = 0;
    g_autoptr(OsdGlyphList) coverage = osd_glyph_list_new(font);
    for (guint i = 0; i < osd_font_length(font); i++) {
        const OsdGlyph *glyph = osd_font_get(font, i);
        for (guint k = 0; k < glyph->code_count; k++, codes++)
            osd_glyph_list_add_code(coverage, glyph->codes[k]);
        sequences += glyph->sequences != NULL ? g_strv_length(glyph->sequences) : 0;
        uncoded += glyph->code_count == 0 && glyph->sequences == NULL;
        blank += osd_glyph_dot_box(glyph).height == 0;
        least = MIN(least, glyph->advance);
        most = MAX(most, glyph->advance);
    }
    const guint count = osd_font_length(font);
    printf("Glyphs:   %u glyph%s, %u blank, %u without a code\n", count, count == 1 ? "" : "s",
           blank, uncoded);
    if (font->numbered)
        puts("Codes:    numbers, with no Unicode table");
    else
        printf("Codes:    %u code%s, %u sequence%s\n", codes, codes == 1 ? "" : "s", sequences,
               sequences == 1 ? "" : "s");
    if (least < most)
        printf("Advance:  %u to %u\n", least, most);
    else
        printf("Advance:  %u\n", most);
    g_autofree char *list = osd_glyph_list_to_text(coverage);
    printf("Covers:   %s\n", codes > 0 ? list : "nothing");
}

static void print_text(const char *label, const char *text) {
    g_autofree char *line = g_strndup(text, strcspn(text, "\n"));
    for (char *c = line; *c != '\0'; c++)
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    printf("%-9s %s\n", label, line);
}

static void print_info(const OsdFont *font) {
    if (font->name != NULL)
        print_text("Name:", font->name);
    print_text("Format:", font->origin != NULL ? font->origin : "unknown");
    const OsdBox bounds = osd_font_bounds(font);
    printf("Cell:     %ux%u, %d rows above the baseline", font->width, font->height,
           font->baseline);
    if (bounds.width != font->width || bounds.height != font->height)
        printf("; all glyphs fit %ux%u", bounds.width, bounds.height);
    putchar('\n');
    print_counts(font);
    fputs(font->colour_count > 0 ? "Colours:  clear" : "Colours:  one", stdout);
    for (guint i = 1; i < font->colour_count; i++) {
        if (font->colours[i] != OSD_CLEAR)
            printf(", %06X", font->colours[i]);
    }
    putchar('\n');
}

static OsdExit run_info(const OsdCommand *self, char **arguments) {
    g_auto(Reading) reading = {0};
    g_auto(GStrv) operands = parse(self, NULL, 0, arguments, &reading);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(OsdFont) font =
        osd_font_load(operands[0], &reading.choices.request, diagnostics, &error);
    if (font == NULL)
        return osd_command_fail(self, operands[0], error);
    print_info(font);
    return osd_command_report(diagnostics);
}

/* Accents are composed, and line ends dropped. Text without accents is left as typed, since
 * composing also swaps some characters for their twins. */
static char *tidy_chars(const char *typed) {
    g_autoptr(GString) text = g_string_new(NULL);
    gboolean has_marks = FALSE;
    for (const char *c = typed; *c != '\0'; c = g_utf8_next_char(c)) {
        has_marks |= g_unichar_iszerowidth(g_utf8_get_char(c));
        if (strchr("\r\n\t", *c) == NULL)
            g_string_append_unichar(text, g_utf8_get_char(c));
    }
    return has_marks ? g_utf8_normalize(text->str, -1, G_NORMALIZE_NFC) : g_strdup(text->str);
}

static OsdExit run_convert(const OsdCommand *self, char **arguments) {
    g_autofree char *to = NULL;
    g_autofree char *typed_chars = NULL;
    g_auto(GStrv) fallbacks = NULL;
    gboolean pack = FALSE;
    const GOptionEntry flags[] = {
        {"to", 0, 0, G_OPTION_ARG_STRING, &to,
         "The output's format, or the chip whose image to write", "FORMAT"},
        {"chars", 0, 0, G_OPTION_ARG_STRING, &typed_chars, "Keep only these characters", "TEXT"},
        {"fallback", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &fallbacks,
         "Take missing characters from this font; may be repeated", "FONT"},
        {"pack", 0, 0, G_OPTION_ARG_NONE, &pack,
         "Images and .mcm: number the glyphs from 0, whatever their codes", NULL},
    };
    g_auto(Reading) reading = {0};
    g_auto(GStrv) operands = parse(self, flags, G_N_ELEMENTS(flags), arguments, &reading);
    if (operands == NULL)
        return OSD_EXIT_WRONG_CALL;
    g_autofree char *chars = typed_chars != NULL ? tidy_chars(typed_chars) : NULL;
    if (chars != NULL && *chars == '\0')
        return osd_command_wrong_call(self, "--chars names no character");
    reading.choices.request.chars = chars;
    const OsdFontConversion conversion = {reading.choices.request, (const char *const *)fallbacks,
                                          to, pack};
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(GError) error = NULL;
    if (!osd_font_convert(operands[0], operands[1], &conversion, diagnostics, &error))
        return osd_command_fail(self, operands[0], error);
    return osd_command_report(diagnostics);
}

#define READ_FORMATS                                                                               \
    "It reads builtin:NAME, BDF, PCF, PSF, OTB, FNT, FON, TrueType, OpenType, Unifont .hex,\n"     \
    ".mcm, .osdfont, PNG sheets, C and A51 tables, and a chip's image, raw or as Intel HEX."

const OsdCommand osd_command_font_info = {
    .name = "font info",
    .operands = "FILE",
    .summary = "Describe a font: its format, cell, glyphs and characters",
    .details = READ_FORMATS,
    .min_operands = 1,
    .max_operands = 1,
    .run = run_info,
};

const OsdCommand osd_command_font_convert = {
    .name = "font convert",
    .operands = "IN OUT",
    .summary = "Write a font in another format, and say what that cannot keep",
    .details = READ_FORMATS
    "\nOUT ends in .bdf, .psf, .hex (Unifont), .mcm, .png, .c or .osdfont. With --to CHIP it is\n"
    "that chip's image: raw, or Intel HEX (.hex), or a table (.c, .a51).",
    .min_operands = 2,
    .max_operands = 2,
    .run = run_convert,
};
