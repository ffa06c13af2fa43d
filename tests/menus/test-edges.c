/* What docs/menus.md promises beyond what the random projects reach: time, pins, the firmware's
 * calls, and what differs by language and variant. */
#include "check/osd-check.h"
#include "layout/osd-fit.h"
#include "osd-test-design.h"
#include "osd-test.h"
#include "osd.h"

typedef struct {
    OsdBuild *build;
    OsdPreview *preview;
    GString *calls;
} Menu;

static void on_changed(guint setting, int value, gpointer calls) {
    g_string_append_printf(calls, "%u=%d ", setting, value);
}

static void on_acted(guint action, gpointer calls) {
    g_string_append_printf(calls, "act%u ", action);
}

static Menu open_menu(const char *body) {
    g_autofree char *xml = osd_test_project(body);
    Menu self = {osd_test_build(xml, "tw8806", NULL), NULL, g_string_new(NULL)};
    self.preview = osd_test_play(self.build, NULL);
    osd_preview_listen(self.preview, &(OsdPreviewListener){on_changed, on_acted, self.calls});
    return self;
}

static void close_menu(Menu *self) {
    osd_preview_free(self->preview);
    osd_build_unref(self->build);
    g_string_free(self->calls, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Menu, close_menu)

#define assert_shows(menu, keys, expected)                                                         \
    G_STMT_START {                                                                                 \
        osd_test_press((menu)->preview, (menu)->build, keys);                                      \
        g_autofree char *shown = osd_test_read_screen((menu)->preview, (menu)->build);             \
        g_assert_cmpstr(shown, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

#define assert_calls(menu, expected)                                                               \
    G_STMT_START {                                                                                 \
        osd_preview_settle((menu)->preview);                                                       \
        g_assert_cmpstr((menu)->calls->str, ==, expected);                                         \
        g_string_truncate((menu)->calls, 0);                                                       \
    }                                                                                              \
    G_STMT_END

static void test_firmware_text(void) {
    g_auto(Menu) menu =
        open_menu("<settings><text id='a' length='4' letters='AB×?' source='firmware'/>"
                  "<text id='b' length='5' letters='Aä' align='right'/></settings>"
                  "<screen id='s' cols='6' rows='2'><value setting='a'/><value row='1' "
                  "setting='b'/></screen>");
    g_assert_true(osd_set_text(0, "A×B"));
    g_assert_true(osd_set_text(1, "\xe4"
                                  "A")); /* Latin-1 */
    assert_shows(&menu, "", "A×B\n   äA");
    g_assert_false(osd_set_text(0, "BZ😀ABBB"));
    g_assert_false(osd_set_text(1, "AZA"));
    assert_shows(&menu, "", "B??A\n  A A");
    char text[8];
    osd_set_text(1, "Aää");
    osd_get_text(1, text, sizeof text);
    g_assert_cmpstr(text, ==, "Aää");
    osd_get_text(1, text, 5);
    g_assert_cmpstr(text, ==, "Aä");
    assert_calls(&menu, "");
}

static void test_block(void) {
    g_auto(Menu) menu = open_menu(
        "<settings><choice id='input'><option id='a'/><option id='b'/></choice>"
        "<number id='level' per='input' default='5'/><text id='name' length='2' per='input'/>"
        "<number id='reading' source='firmware'/></settings><screen id='s' cols='1' rows='1'/>");
    guint8 block[2 + 7 * 5 + 2];
    osd_set(1, 11);
    osd_set_text(2, "X1");
    osd_set(0, 1);
    osd_set(1, 22);
    osd_set(3, 33);
    osd_block_save(block);
    osd_defaults();
    g_assert_cmpint(osd_get(1), ==, 5);
    g_assert_cmpint(osd_get(3), ==, 33);
    g_assert_cmpint(osd_block_load(block, sizeof block), ==, OSD_BLOCK_LOADED);
    g_assert_cmpint(osd_get(1), ==, 22);
    osd_set(0, 0);
    g_assert_cmpint(osd_get(1), ==, 11);
    char text[4];
    osd_get_text(2, text, sizeof text);
    g_assert_cmpstr(text, ==, "X1");
}

static void test_callbacks(void) {
    g_auto(Menu) menu = open_menu(
        "<settings><choice id='input'><option id='a'/><option id='b'/></choice>"
        "<number id='level' per='input' default='5' group='g'/><text id='pin' "
        "length='2'/></settings>"
        "<keys><key id='7' means='7'/></keys><screen id='s' cols='4' rows='4'>"
        "<item setting='level'><value/></item><item row='1' setting='input'><value/></item>"
        "<item row='2' setting='pin' action='entered'><value/></item>"
        "<item row='3' reset='g' set='input = a' action='done' text='Go'/></screen>");
    osd_test_press(menu.preview, menu.build, "right,down,right");
    assert_calls(&menu, "1=6 0=1 1=5 ");
    osd_test_press(menu.preview, menu.build, "down,7");
    assert_calls(&menu, "");
    osd_test_press(menu.preview, menu.build, "7,down,enter");
    assert_calls(&menu, "2=0 act0 0=0 1=6 act1 ");
    osd_test_press(menu.preview, menu.build, "down,7,7,7,wait:130,7");
    assert_calls(&menu, "1=7 1=77 1=7 ");
}

static void test_digits_stay_with_their_item(void) {
    g_auto(Menu) menu =
        open_menu("<settings><number id='first'/><number id='second'/></settings>"
                  "<keys><key id='7' means='7'/></keys><screen id='s' cols='4' rows='2'>"
                  "<item setting='first' enabled-if='first = 0'><value/></item>"
                  "<item row='1' setting='second'><value/></item></screen>");
    osd_test_press(menu.preview, menu.build, "7,7,7");
    assert_calls(&menu, "0=7 1=7 1=77 ");
}

static const char popups[] =
    "<settings><number id='seconds' role='timeout' default='2'/><toggle id='lost'/></settings>"
    "<keys><key id='info'/><on key='info' opens='banner'/></keys>"
    "<screen id='s' cols='4' rows='2' focus-colour='yellow'><item text='One'/>"
    "<item row='1' text='Two' opens='busy'/></screen>"
    "<popup id='banner' cols='3' rows='1' timeout='1'><label text='VGA'/></popup>"
    "<popup id='busy' cols='4' rows='1' busy='yes'><label text='Wait'/></popup>"
    "<popup id='lost' cols='4' rows='1' shown-if='lost'><label text='Lost'/></popup>"
    "<popup id='logo' cols='4' rows='1' opened-by='power-on' timeout='1'><label "
    "text='Logo'/></popup>";

static void test_popup_over_menu(void) {
    g_auto(Menu) menu = open_menu(popups);
    assert_shows(&menu, "down,wait:100,info,wait:55", "VGA");
    assert_shows(&menu, "wait:10,wait:100", "One\nTwo");
    g_assert_cmpuint(osd_preview_focus(menu.preview), ==, 1);
    assert_shows(&menu, "enter,menu,back,info,wait:600", "Wait");
    osd_dismiss();
    osd_set(1, 1);
    assert_shows(&menu, "", "One\nTwo");
    assert_shows(&menu, "wait:125", "Lost");
    const guint64 bytes = osd_preview_bus_bytes(menu.preview);
    osd_test_press(menu.preview, menu.build, "up,back,enter");
    g_assert_cmpuint(osd_preview_bus_bytes(menu.preview), ==, bytes);
    osd_set(0, 0);
    assert_shows(&menu, "menu,wait:6000", "One\nTwo");
}

static void test_power_on(void) {
    g_auto(Menu) menu = open_menu(popups);
    osd_start();
    assert_shows(&menu, "", "Logo");
    osd_test_press(menu.preview, menu.build, "wait:65");
    g_assert_null(osd_preview_screen(menu.preview));
}

static void hold_pins(const Menu *self, guint mask, guint milliseconds) {
    for (guint i = 0; i < milliseconds / OSD_KEYPAD_MS; i++) {
        osd_keypad(mask);
        osd_preview_settle(self->preview);
    }
}

static const char gestures[] =
    "<keys><key id='long' press='enter' hold='500'/><key id='both' press='up down'/>"
    "<key id='own' pin='P3.0'/><encoder a='P3.2' b='P3.3' clockwise='up' anticlockwise='down'/>"
    "<on key='enter' action='a0'/><on key='long' action='a1'/><on key='up' action='a2'/>"
    "<on key='down' action='a3'/><on key='both' action='a4'/><on key='own' action='a5'/></keys>"
    "<screen id='s' cols='1' rows='1'/>";

static void test_long_press(void) {
    g_auto(Menu) menu = open_menu(gestures);
    hold_pins(&menu, 1 << OSD_KEY_ENTER, 400);
    assert_calls(&menu, "");
    hold_pins(&menu, 0, 20);
    assert_calls(&menu, "act0 ");
    osd_test_press(menu.preview, menu.build, "hold:enter:2000,hold:own:2000,long");
    assert_calls(&menu, "act1 act5 act1 ");
}

static void test_chord(void) {
    enum { UP = 1 << OSD_KEY_UP, DOWN = 1 << OSD_KEY_DOWN };
    g_auto(Menu) menu = open_menu(gestures);
    hold_pins(&menu, UP, 40);
    hold_pins(&menu, UP | DOWN, 900);
    hold_pins(&menu, DOWN, 900);
    hold_pins(&menu, 0, 20);
    assert_calls(&menu, "act4 ");
    osd_test_press(menu.preview, menu.build, "hold:down:20,hold:up:640");
    assert_calls(&menu, "act3 act2 act2 act2 ");
}

static void test_encoder(void) {
    g_auto(Menu) menu = open_menu(gestures);
    /* A click each way with a bounce in it, and half a click that turns back. */
    for (const char *pins = "101320"
                            "232310"
                            "1310";
         *pins != '\0'; pins++)
        osd_encoder(*pins - '0');
    assert_calls(&menu, "act2 act3 ");
}

static void test_wrapping(void) {
    g_auto(Menu) menu = open_menu(
        "<strings><string id='t'><text lang='en'>One two three-four</text>"
        "<text lang='de'>Eins</text></string></strings>"
        "<screen id='s' cols='9' rows='3'><label cols='7' rows='3' align='right' text='@t'>"
        "<override lang='de' col='2' rows='1' align='left'/></label></screen>");
    assert_shows(&menu, "", "One two\n three-\n   four");
    osd_set_language(1);
    assert_shows(&menu, "", "  Eins");
}

static void test_list_top(void) {
    g_auto(Menu) menu = open_menu("<screen id='s' cols='2' rows='2'><list cols='2' rows='2'>"
                                  "<item text='a'/><item text='b'/><item text='c'/><item text='d'/>"
                                  "</list></screen>");
    osd_preview_focus_on(menu.preview, 2);
    assert_shows(&menu, "", "b▲\nc▼");
    g_assert_cmpuint(osd_preview_list_top(menu.preview), ==, 1);
}

static void test_mirror(void) {
    g_auto(Menu) menu = open_menu(
        "<language id='en' mirror='yes'/><settings><text id='t' length='3' default='AB'/>"
        "<number id='n' max='9' default='5' unit='dB'/></settings>"
        "<screen id='s' cols='8' rows='3'><value setting='t'/><value row='1' setting='n'/>"
        "<grid row='2' across='3' item-cols='2'><item text='a'/><item text='b'/><item text='c'/>"
        "</grid></screen>");
    assert_shows(&menu, "left", "     AB\n     5dB\n   c b a");
    g_assert_cmpuint(osd_preview_focus(menu.preview), ==, 1);
}

static void test_anchor(void) {
    g_auto(Menu) menu = open_menu("<screen id='s' cols='10' rows='2' anchor='bottom-right' x='8'>"
                                  "<window fill='blue'/></screen>");
    const OsdModeline *raster = &menu.build->job->modeline;
    const OsdRect place = osd_test_screen_rect(menu.preview, menu.build);
    g_assert_cmpint(place.x + place.width, ==, (int)raster->h.active - 8);
    g_assert_cmpint(place.y + place.height, ==, (int)(raster->v.active - raster->v.active / 16));
}

static void test_variants(void) {
    const char *path = osd_test_write(
        "v.osdproj",
        "<osdproject languages='en de'><target chip='mtv130'/><target chip='tw8806'/>"
        "<variant id='full'/><variant id='lite' languages='de'/>"
        "<settings><number id='tint' only='full'/><choice id='language' role='language'/>"
        "<choice id='input'><option id='tv' only='full'/><option id='pc'/></choice></settings>"
        "<screen id='s' cols='8' rows='4'><list cols='8' rows='4'><item setting='tint' "
        "text='Tint'/>"
        "<item setting='language'><value/></item><item text='Radio' shown-if='input = tv'/>"
        "<item text='Any'><override chip='tw8806' text='TW'/><override variant='lite' "
        "chip='mtv130' "
        "text='Lite'/></item></list></screen></osdproject>");
    static const char *const expected[] = {"Tint\nen\nRadio\nAny", "Tint\nen\nRadio\nTW",
                                           "de\nLite", "de\nTW"};
    g_autoptr(OsdDiagnostics) diagnostics = osd_diagnostics_new();
    g_autoptr(OsdProject) project = osd_project_load(path, diagnostics);
    g_autoptr(GPtrArray) builds = osd_check(project, NULL, NULL, diagnostics);
    g_assert_cmpuint(osd_diagnostics_length(diagnostics), ==,
                     osd_diagnostics_count(diagnostics, OSD_SEVERITY_NOTE));
    g_assert_cmpuint(builds->len, ==, G_N_ELEMENTS(expected));
    for (gsize i = 0; i < G_N_ELEMENTS(expected); i++) {
        g_autoptr(OsdPreview) preview = osd_test_play(builds->pdata[i], NULL);
        g_autofree char *shown = osd_test_read_screen(preview, builds->pdata[i]);
        g_assert_cmpstr(shown, ==, expected[i]);
    }
    g_autofree char *json = osd_check_to_json(builds, diagnostics);
    osd_test_write("check.json", json);
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN(
        "jq", "-c",
        ".targets[3] | [.variant, .languages, .screens, (.runtime | index(\"lists\") > 0)]",
        "check.json");
    g_assert_cmpstr(run->out, ==,
                    "[\"lite\",[\"de\"],[{\"id\":\"s\",\"kind\":\"screen\",\"items\":3,"
                    "\"scrolls\":false}],true]\n");
}

static void test_misfits_follow_overrides(void) {
    g_autofree char *xml = osd_test_project(
        "<variant id='wide'/><variant id='narrow'/><strings><string id='t'>"
        "<text lang='en'>Size</text><text lang='de'>Größe</text></string></strings>"
        "<screen id='s' cols='9' rows='1'><label cols='3' text='@t'><override variant='wide' "
        "cols='9'/>"
        "<override variant='narrow' cols='4'/></label></screen>");
    g_autoptr(OsdProject) project = osd_project_load(osd_test_write("m.osdproj", xml), NULL);
    g_autoptr(GPtrArray) misfits = osd_fit_misfits(project);
    g_assert_cmpuint(misfits->len, ==, 1);
    const OsdMisfit *misfit = misfits->pdata[0];
    g_assert_cmpstr(misfit->language, ==, "de");
    g_assert_cmpuint(misfit->room, ==, 4);
}

static void test_unused_parts_cost_nothing(void) {
    OSD_TEST_RUN_OK("osdsmith", "export", osd_test_source("projects/desk-monitor.osdproj"), "-o",
                    "out");
    g_autoptr(OsdTestRun) run = OSD_TEST_RUN(
        "sh", "-c", "sed -n 's/#define OSD_USES_\\(.*\\) 1$/\\1/p' out/firmware/osd_config.h");
    g_assert_cmpstr(run->out, ==, "NUMBERS\nBARS\n");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edges/firmware-text", test_firmware_text);
    g_test_add_func("/edges/block", test_block);
    g_test_add_func("/edges/callbacks", test_callbacks);
    g_test_add_func("/edges/digits-stay-with-their-item", test_digits_stay_with_their_item);
    g_test_add_func("/edges/popup-over-menu", test_popup_over_menu);
    g_test_add_func("/edges/power-on", test_power_on);
    g_test_add_func("/edges/long-press", test_long_press);
    g_test_add_func("/edges/chord", test_chord);
    g_test_add_func("/edges/encoder", test_encoder);
    g_test_add_func("/edges/wrapping", test_wrapping);
    g_test_add_func("/edges/list-top", test_list_top);
    g_test_add_func("/edges/mirror", test_mirror);
    g_test_add_func("/edges/anchor", test_anchor);
    g_test_add_func("/edges/variants", test_variants);
    g_test_add_func("/edges/misfits-follow-overrides", test_misfits_follow_overrides);
    g_test_add_func("/edges/unused-parts-cost-nothing", test_unused_parts_cost_nothing);
    return g_test_run();
}
