#include "sdcc.h"

#include "bench/osd-firmware-image.h"
#include "osd-test.h"

enum { RETURN_BYTES = 2, TIMER2_VECTOR = 0x2b, STACK_POINTER = 0x81, UNSEEN = G_MININT16 };

/* The bytes of each opcode, sixteen to a row. */
static const char lengths[] = "1231121111111111"
                              "3231121111111111"
                              "3211221111111111"
                              "3211221111111111"
                              "2223221111111111"
                              "2223221111111111"
                              "2223221111111111"
                              "2221232222222222"
                              "2221132222222222"
                              "3221221111111111"
                              "2221112222222222"
                              "2221333333333333"
                              "2221121111111111"
                              "2221131122222222"
                              "1211121111111111"
                              "1211121111111111";

guint number_after(const char *text, const char *label, guint skipped_words, guint base) {
    const char *next = strstr(text, label);
    g_assert_nonnull(next);
    next += strlen(label);
    for (; skipped_words > 0; skipped_words--) {
        next += strspn(next, " ");
        next += strcspn(next, " ");
    }
    return g_ascii_strtoull(next, NULL, base);
}

guint budget_used(const OsdBuild *build, const char *id) {
    const OsdBudget *budget = osd_build_budget(build, id);
    g_assert_nonnull(budget);
    return budget->used;
}

static int stack_change(const guint8 *at) {
    if (at[0] == 0xc0 || (at[0] == 0x05 && at[1] == STACK_POINTER))
        return 1;
    if (at[0] == 0xd0 || (at[0] == 0x15 && at[1] == STACK_POINTER))
        return -1;
    /* ADD A,#n; MOV SP,A: a reentrant function makes room for its variables, or gives it up. */
    return at[0] == 0x24 && at[2] == 0xf5 && at[3] == STACK_POINTER ? (gint8)at[1] : 0;
}

static gboolean is_branch(guint8 opcode) {
    return (opcode >= 0x10 && opcode <= 0x80 && opcode % 16 == 0) ||
           (opcode >= 0xb4 && opcode <= 0xbf) || opcode == 0xd5 || opcode / 8 == 0xd8 / 8;
}

/* How far a call of the function at `pc` can make the stack grow. `growth` remembers that. */
static int find_growth(const guint8 *code, gint16 *growth, guint pc);

typedef struct {
    guint pc;
    int depth;
} Place;

static int walk_function(const guint8 *code, gint16 *growth, guint start) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(Place));
    g_array_append_vals(places, &(Place){start, 0}, 1);
    int most = 0;
    for (guint i = 0; i < places->len; i++) {
        const Place place = g_array_index(places, Place, i);
        const guint8 *at = code + place.pc;
        if (!g_hash_table_add(seen, GUINT_TO_POINTER(place.pc)) || at[0] == 0x22 || at[0] == 0x32)
            continue;
        g_assert_cmphex(at[0], !=, 0x73); /* A jump through a table could lead anywhere. */
        const guint target = (guint)at[1] << 8 | at[2];
        const Place next = {place.pc + lengths[at[0]] - '0', place.depth + stack_change(at)};
        const int called = at[0] == 0x12 ? RETURN_BYTES + find_growth(code, growth, target) : 0;
        most = MAX(most, next.depth + called);
        if (is_branch(at[0]))
            g_array_append_vals(places, &((Place){next.pc + (gint8)code[next.pc - 1], next.depth}),
                                1);
        if (at[0] != 0x80)
            g_array_append_vals(places, &((Place){at[0] == 0x02 ? target : next.pc, next.depth}),
                                1);
    }
    return most;
}

static int find_growth(const guint8 *code, gint16 *growth, guint pc) {
    if (growth[pc] == UNSEEN)
        growth[pc] = (gint16)walk_function(code, growth, pc);
    return growth[pc];
}

static guint find_deepest_stack(const char *path) {
    g_autoptr(OsdFirmwareImage) image = osd_firmware_image_load(path, NULL);
    g_assert_nonnull(image);
    g_autofree gint16 *growth = g_new(gint16, OSD_MCU_SPACE_BYTES);
    for (guint pc = 0; pc < OSD_MCU_SPACE_BYTES; pc++)
        growth[pc] = UNSEEN;
    return find_growth(image->code, growth, 0) + RETURN_BYTES +
           find_growth(image->code, growth, TIMER2_VECTOR);
}

static guint count_direct_bytes(const char *memory) {
    guint count = 0;
    for (const char *next = strstr(memory, "0x00:"); next < strstr(memory, "0x80:"); next++)
        count += next[0] == '|' && strchr(" IS\n", next[1]) == NULL;
    return count;
}

SdccSizes sdcc_make(const char *folder) {
    g_autoptr(OsdTestRun) make = OSD_TEST_RUN("make", "-s", "-C", folder);
    g_assert_cmpstr(make->err, ==, "");
    g_assert_cmpstr(make->out, ==, "");
    OSD_TEST_RUN_OK("sh", "-c", "gcc -std=c89 -pedantic -Wall -Wextra -Werror -fsyntax-only $0/*.c",
                    folder);
    g_autofree char *memory_path = g_build_filename(folder, "demo.mem", NULL);
    g_autofree char *image_path = g_build_filename(folder, "demo.ihx", NULL);
    g_autofree char *memory = osd_test_read(osd_test_scratch(memory_path));
    g_assert_cmpuint(number_after(memory, "EXTERNAL RAM", 0, 10), ==, 0);
    const guint stack_start = number_after(memory, "Stack starts at:", 0, 16);
    return (SdccSizes){number_after(memory, "ROM/EPROM/FLASH", 2, 10), count_direct_bytes(memory),
                       stack_start, stack_start + find_deepest_stack(osd_test_scratch(image_path))};
}
