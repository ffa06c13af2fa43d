/* The assumed rulings that a design is told it leans on. */
#include "base/osd-each.h"
#include "chip/osd-chip-host.h"
#include "chip/osd-compiler.h"
#include "osd-test-design.h"
#include "osd-test-rows.h"

typedef struct {
    const char *name;
    const char *chip, *board, *screen, *window; /* The last three are attributes. */
    const char *ids;
} Leaning;

static const Leaning leanings[] = {
    {"al300/plain", "al300", "", "", "", "R5 R10 R22"},
    {"t0947/plain", "t0947", "", "", "", "R4 R7 R8 R14 R18"},
    {"t0947/spi", "t0947", "bus='spi'", "", "", "R3 R4 R7 R8 R14 R18"},
    {"tw8806/plain", "tw8806", "", "", "", "R7"},
    {"tw8806/short-calls", "tw8806", "longest-call-ms='5'", "", "", "R5 R7"},
    {"tw8806/border", "tw8806", "", "", "border='2'", "R7 R12 R13"},
    {"tw8806/opacity", "tw8806", "", "opacity='50'", "", "R7 R21"},
    {"tw8806/fade", "tw8806", "", "transition='fade'", "", "R7 R21"},
    {"tw8806/wipe", "tw8806", "", "transition='wipe'", "", "R7"},
};

static void test_leaning(gconstpointer data) {
    const Leaning *row = data;
    g_autofree char *xml = g_strdup_printf(
        "<osdproject><target chip='%s'><board %s/></target><colour id='blue' rgb='0000ff'/>"
        "<screen id='s' cols='3' rows='1' %s><window fill='blue' %s/><label text='I'/></screen>"
        "</osdproject>",
        row->chip, row->board, row->screen, row->window);
    g_autoptr(OsdBuild) build = osd_test_build(xml, row->chip, NULL);
    g_autoptr(GString) ids = g_string_new(NULL);
    OSD_EACH (const OsdAssumption, assumption, build->assumptions)
        g_string_append_printf(ids, "%s ", assumption->id);
    g_assert_cmpstr(g_strchomp(ids->str), ==, row->ids);
}

static gboolean leans_on_the_font_pointer(guint glyph_part) {
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    g_autoptr(GByteArray) steps = g_byte_array_new();
    osd_chip_find("tw8806", NULL)
        ->compiler->start(&(OsdTargetPlan){.assumptions = ids, .glyph_part = glyph_part},
                          &(OsdSequence){steps});
    return g_ptr_array_find_with_equal_func(ids, "R5", g_str_equal, NULL);
}

/* A glyph has 27 bytes. */
static void test_glyph_in_parts(void) {
    g_assert_true(leans_on_the_font_pointer(26));
    g_assert_false(leans_on_the_font_pointer(27));
    g_assert_false(leans_on_the_font_pointer(0));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/assumptions", leanings, test_leaning);
    g_test_add_func("/assumptions/tw8806/glyph-in-parts", test_glyph_in_parts);
    return g_test_run();
}
