/* Seeded random edits of every kind. Undoing them all gives the first file byte for byte, and
 * redoing them the last. On the way, each tree is the one that a fresh parse gives. */
#include "base/osd-error.h"
#include "bench.h"
#include "editing/elements/osd-element-track.h"
#include "editing/elements/osd-text-value.h"
#include "editing/elements/osd-vocabulary.h"
#include "editing/properties/osd-picks.h"
#include "editing/references/osd-references.h"
#include "editing/screens/osd-arrange.h"
#include "editing/screens/osd-clipping.h"
#include "editing/screens/osd-new-element.h"
#include "editing/screens/osd-paint.h"
#include "editing/screens/osd-stencil.h"
#include "editing/screens/osd-structure.h"
#include "osd-test-rows.h"
#include "project/osd-element-scan.h"

enum { EDITS = 120, LONG_SEEDS = 25 };

typedef struct {
    GRand *rand;
    OsdWorkbench *bench;
    const OsdStage *stage;
    OsdChange *change;
    char *clipping;
} Hand;

static int roll(const Hand *self, int from, int to) {
    return g_rand_int_range(self->rand, from, to + 1);
}

static gconstpointer any_of(const Hand *self, const GPtrArray *array) {
    return array->len > 0 ? array->pdata[roll(self, 0, (int)array->len - 1)] : NULL;
}

static const OsdElement *any_in(const Hand *self, const OsdElement *scope) {
    g_autoptr(GPtrArray) all = osd_element_flatten(scope);
    return any_of(self, all);
}

static OsdSpot any_spot(const Hand *self, int from, int to) {
    return (OsdSpot){roll(self, from, 2 * to), roll(self, from, to)};
}

static const char *any_text(const Hand *self) {
    static const char *const texts[] = {"Ab", "", "@x", "<&\"'>", "Größe", "参", " ]]> "};
    return texts[roll(self, 0, G_N_ELEMENTS(texts) - 1)];
}

static const OsdElement *subject(const Hand *self) {
    return self->change->subjects->pdata[0];
}

static void move(Hand *self) {
    osd_arrange_move(self->change, self->stage, any_spot(self, -4, 3));
}

static void resize(Hand *self) {
    osd_arrange_resize(self->change, self->stage, 1 << roll(self, 0, 3), any_spot(self, -3, 2));
}

static void align(Hand *self) {
    if (roll(self, 0, 2) == 0)
        osd_arrange_distribute(self->change, self->stage, roll(self, 0, 1));
    else
        osd_arrange_align(self->change, self->stage, roll(self, 1, 15));
}

static void drop(Hand *self) {
    const OsdStencil *stencil = &osd_stencils[roll(self, 0, 15)];
    const OsdLanding landing = roll(self, 0, 1)
                                   ? osd_stencil_aim(stencil, self->stage, any_spot(self, -1, 12))
                                   : osd_stencil_aim_anywhere(stencil, self->stage, subject(self));
    osd_stencil_add(stencil, self->change, &landing, "missing.png");
}

static void paint(Hand *self) {
    g_autoptr(GArray) stroke = g_array_new(FALSE, FALSE, sizeof(OsdSpot));
    osd_paint_extend_stroke(stroke, any_spot(self, -1, 8));
    osd_paint_extend_stroke(stroke, any_spot(self, -1, 8));
    const OsdCellBrush brush = {.character = roll(self, 0, 1) ? "&" : "ä"};
    osd_paint(self->change, self->stage, stroke, roll(self, 0, 2) ? &brush : NULL);
}

static void delete_some(Hand *self) {
    if (!g_ptr_array_find(self->change->subjects, osd_stage_screen(self->stage), NULL))
        osd_structure_remove(self->change);
}

static void restructure(Hand *self) {
    static const char *const wrappers[] = {"group", "item", "part"};
    const OsdElement *parent = any_in(self, osd_stage_screen(self->stage));
    if (osd_element_is(subject(self), "group"))
        osd_structure_ungroup(self->change);
    else if (osd_structure_can_move(self->change->subjects, parent))
        osd_structure_move(self->change, parent, any_of(self, parent->children));
    else if (roll(self, 0, 1))
        osd_structure_reorder(self->change, roll(self, 0, 1));
    else
        osd_structure_wrap(self->change, wrappers[roll(self, 0, 2)]);
}

static void copy_and_paste(Hand *self) {
    if (self->clipping != NULL)
        osd_clipping_paste(self->change, self->stage, self->clipping, subject(self));
    g_free(self->clipping);
    self->clipping = osd_clipping_copy(osd_workbench_document(self->bench), self->stage,
                                       osd_workbench_selection(self->bench));
}

static void add_child(Hand *self) {
    const OsdElement *parent = roll(self, 0, 3) ? subject(self) : self->change->document->root;
    const OsdElementRule *rule = any_of(self, osd_schema_rule_of(parent)->children);
    if (rule != NULL)
        osd_change_add_element(self->change, parent, rule->name);
}

static void set_property(Hand *self) {
    const OsdElement *element = subject(self);
    g_autoptr(GPtrArray) rules = osd_element_attribute_rules(element);
    const OsdAttributeRule *rule = any_of(self, rules);
    if (rule == NULL)
        return;
    g_autoptr(GPtrArray) picks = osd_picks_for(element, rule);
    const OsdSymbol symbol = osd_definition_symbol(element);
    if (osd_form_of(element, rule) == OSD_FORM_NAME && symbol.kind != NULL)
        osd_edit_rename(self->change->edit, self->change->document, &symbol,
                        osd_change_fresh_id(self->change, symbol.kind, "name"), NULL);
    else if (osd_form_of(element, rule) == OSD_FORM_WORDING)
        osd_text_value_make_string(self->change, element, rule->name);
    else if (rule->is_integer)
        osd_change_set_int(self->change, element, rule->name, roll(self, 0, 12));
    else if (picks->len > 0 || !rule->required)
        osd_edit_set_attribute(self->change->edit, element, rule->name,
                               picks->len > 0 ? ((const OsdPick *)any_of(self, picks))->value
                                              : NULL);
}

static void type(Hand *self) {
    const OsdElement *element = any_in(self, osd_stage_screen(self->stage));
    if (osd_schema_attribute_rule(element, "text") != NULL)
        osd_text_value_type(self->change, element, "text", osd_stage_language(self->stage),
                            any_text(self));
}

static void assert_same_tree(const OsdElement *a, const OsdElement *b) {
    g_assert_cmpstr(a->name, ==, b->name);
    g_assert_cmpstr(a->text, ==, b->text);
    g_assert_true(a->line == b->line && a->text_line == b->text_line &&
                  a->self_closing == b->self_closing);
    g_assert_cmpmem(&a->whole, sizeof a->whole, &b->whole, sizeof b->whole);
    g_assert_cmpmem(&a->content, sizeof a->content, &b->content, sizeof b->content);
    g_assert_cmpuint(a->attributes->len, ==, b->attributes->len);
    for (guint i = 0; i < a->attributes->len; i++) {
        const OsdAttribute *first = a->attributes->pdata[i];
        const OsdAttribute *second = b->attributes->pdata[i];
        g_assert_cmpstr(first->value, ==, second->value);
        g_assert_cmpuint(first->line, ==, second->line);
        g_assert_cmpmem(&first->whole, sizeof first->whole, &second->whole, sizeof second->whole);
        g_assert_cmpmem(&first->quoted, sizeof first->quoted, &second->quoted,
                        sizeof second->quoted);
    }
    g_assert_cmpuint(a->children->len, ==, b->children->len);
    for (guint i = 0; i < a->children->len; i++) {
        g_assert_true(((const OsdElement *)a->children->pdata[i])->parent == a);
        assert_same_tree(a->children->pdata[i], b->children->pdata[i]);
    }
}

static void assert_rescanned(const OsdDocument *before, const char *text) {
    OsdElement *fresh = osd_element_scan(before->path, text, NULL);
    OsdElement *quick = osd_element_rescan(before, text, NULL);
    g_assert_true((fresh == NULL) == (quick == NULL));
    if (fresh == NULL)
        return;
    assert_same_tree(quick, fresh);
    osd_element_free(fresh);
    osd_element_free(quick);
}

/* Mostly on the screen that is shown, and now and then anywhere. */
static void select_some(Hand *self) {
    const OsdElement *root = osd_workbench_document(self->bench)->root;
    const OsdElement *first =
        any_in(self, roll(self, 0, 5) ? osd_workbench_page(self->bench) : root);
    osd_workbench_select(self->bench, osd_element_is_one_of(first, "target") ? root : first);
    for (int more = roll(self, -3, 3); more > 0; more--) {
        const OsdElement *other = any_in(self, osd_workbench_page(self->bench));
        if (!osd_workbench_is_selected(self->bench, other))
            osd_workbench_toggle_selected(self->bench, other);
    }
}

static void edit_once(Hand *self) {
    static void (*const edits[])(Hand *) = {
        move,        move,      resize,       align, drop,        paint,        delete_some,
        restructure, add_child, set_property, type,  restructure, set_property, copy_and_paste};
    select_some(self);
    self->stage = osd_workbench_stage(self->bench);
    /* The last edit has taken the screen out of this variant, or the target away. */
    if (self->stage == NULL) {
        osd_session_undo(osd_workbench_session(self->bench));
        return;
    }
    g_autoptr(OsdChange) change = self->change =
        osd_change_new(osd_workbench_document(self->bench), osd_workbench_selection(self->bench));
    const OsdDocument *before = change->document;
    edits[roll(self, 0, G_N_ELEMENTS(edits) - 1)](self);
    g_autoptr(GError) error = NULL;
    if (!osd_workbench_commit(self->bench, change, "Edit", roll(self, 0, 2) ? NULL : "gesture",
                              &error))
        g_assert_error(error, OSD_ERROR, OSD_ERROR_INVALID);
    assert_rescanned(before, bench_text(self->bench));
}

typedef struct {
    const char *name, *path, *line_end, *mark;
} File;

static const File files[] = {
    {"menu", "tests/canvas/menu.osdproj", "\n", ""},
    {"windows", "tests/editor/menu.osdproj", "\r\n", "\ufeff"},
};

static char *saved(OsdSession *session) {
    g_assert_true(osd_session_save(session, osd_test_scratch("random.osdproj"), NULL));
    return osd_test_read(osd_test_scratch("random.osdproj"));
}

static void edit_and_return(const char *first, guint32 seed) {
    g_test_message("seed %u", seed);
    g_autoptr(OsdWorkbench) bench = bench_open("random.osdproj", first);
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    Hand hand = {.rand = rand, .bench = bench};
    for (int i = 0; i < EDITS; i++)
        edit_once(&hand);
    g_free(hand.clipping);
    OsdSession *session = osd_workbench_session(bench);
    while (osd_session_redo_title(session) != NULL)
        osd_session_redo(session);
    g_autofree char *last = saved(session);
    guint steps = 0;
    for (; osd_session_undo_title(session) != NULL; steps++)
        osd_session_undo(session);
    g_assert_cmpuint(steps, >, EDITS / 4);
    g_autofree char *undone = saved(session);
    g_assert_cmpstr(undone, ==, first);
    while (osd_session_redo_title(session) != NULL)
        osd_session_redo(session);
    g_autofree char *redone = saved(session);
    g_assert_cmpstr(redone, ==, last);
    /* What stands outside the root is never touched, and no line gets another ending. */
    osd_test_assert_contains(last, "<!--");
    for (const char *end = last;
         strchr(first, '\r') != NULL && (end = strchr(end + 1, '\n')) != NULL;)
        g_assert_cmpint(end[-1], ==, '\r');
}

static void test_undo_all(gconstpointer data) {
    const File *row = data;
    g_autofree char *clean = osd_test_read(osd_test_source(row->path));
    g_autoptr(GString) first = g_string_prepend(g_string_new(clean), row->mark);
    g_string_replace(first, "\n", row->line_end, 0);
    for (guint32 seed = 1; seed <= (osd_test_long() ? LONG_SEEDS : 2); seed++)
        edit_and_return(first->str, seed);
}

/* Also where the text is no longer XML, or its elements end elsewhere. */
static void test_rescan(void) {
    static const char *const scraps[] = {
        "", "<", ">", "/", "\"", "\r", "\n", " x", "<b/>", "</item><item>", "<!--", "&"};
    g_autoptr(OsdDocument) document =
        osd_document_load(osd_test_source("tests/editor/menu.osdproj"), NULL);
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (int i = 0; i < 1500; i++) {
        g_autoptr(GString) text = g_string_new(document->text);
        const int at = g_rand_int_range(rand, 0, (int)text->len - 4);
        g_string_erase(text, at, g_rand_int_range(rand, 0, 3));
        g_string_insert(text, at, scraps[g_rand_int_range(rand, 0, G_N_ELEMENTS(scraps))]);
        assert_rescanned(document, text->str);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/random-edits/undo-all", files, test_undo_all);
    g_test_add_func("/random-edits/rescan", test_rescan);
    return g_test_run();
}
