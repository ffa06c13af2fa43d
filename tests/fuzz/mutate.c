#include "mutate.h"

typedef struct {
    gsize start, length;
} Piece;

static gsize below(GRand *rand, gsize limit) {
    return limit > 0 ? g_rand_int(rand) % limit : 0;
}

static gboolean is_digit(char byte) {
    return g_ascii_isdigit(byte);
}

static gboolean is_in_word(char byte) {
    return g_ascii_isalnum(byte) || byte == '-' || byte == '_';
}

static gboolean is_in_line(char byte) {
    return byte != '\n';
}

/* The next run of such bytes from a random place; an empty one at the end if there is none. */
static Piece pick(const GString *file, GRand *rand, gboolean (*belongs)(char)) {
    gsize start = below(rand, file->len);
    while (start < file->len && !belongs(file->str[start]))
        start++;
    gsize end = start;
    while (start > 0 && belongs(file->str[start - 1]))
        start--;
    while (end < file->len && belongs(file->str[end]))
        end++;
    return (Piece){start, end - start};
}

static void replace(GString *file, Piece old, const char *bytes, gsize length) {
    g_autofree char *copy = g_memdup2(bytes, length + 1);
    g_string_erase(file, old.start, old.length);
    g_string_insert_len(file, old.start, copy, length);
}

static void change_number(GString *file, GRand *rand) {
    static const char *const edges[] = {
        "0",    "1",     "2",     "3",     "-1",         "15",         "16",
        "31",   "127",   "128",   "255",   "256",        "257",        "1e9",
        "4096", "32767", "32768", "65535", "2147483647", "4294967295", "18446744073709551616"};
    const char *number = edges[below(rand, G_N_ELEMENTS(edges))];
    replace(file, pick(file, rand, is_digit), number, strlen(number));
}

static void copy_word(GString *file, GRand *rand) {
    const Piece from = pick(file, rand, is_in_word);
    replace(file, pick(file, rand, is_in_word), file->str + from.start, from.length);
}

/* The next ` name="value"` from a random place, or an empty piece at the end. */
static Piece pick_attribute(const GString *file, GRand *rand) {
    const gsize from = below(rand, file->len);
    const char *sign = memmem(file->str + from, file->len - from, "=\"", 2);
    const char *end = sign != NULL ? strchr(sign + 2, '"') : NULL;
    if (end == NULL)
        return (Piece){file->len, 0};
    while (sign > file->str && *sign != ' ')
        sign--;
    return (Piece){sign - file->str, end + 1 - sign};
}

/* Adds one, or puts it in the place of another. XML mostly stays whole. */
static void copy_attribute(GString *file, GRand *rand) {
    const Piece from = pick_attribute(file, rand);
    Piece to = pick_attribute(file, rand);
    to.length *= below(rand, 2);
    replace(file, to, file->str + from.start, from.length);
}

static void drop_attribute(GString *file, GRand *rand) {
    replace(file, pick_attribute(file, rand), "", 0);
}

static void copy_line(GString *file, GRand *rand) {
    const Piece from = pick(file, rand, is_in_line);
    const Piece to = {pick(file, rand, is_in_line).start, 0};
    replace(file, to, file->str + from.start, MIN(from.length + 1, file->len - from.start));
}

/* Opens the next empty element, and puts a copy of a line into it. */
static void nest_line(GString *file, GRand *rand) {
    const gsize from = below(rand, file->len);
    const char *end = memmem(file->str + from, file->len - from, "/>", 2);
    const char *tag = end != NULL ? memrchr(file->str, '<', end - file->str) : NULL;
    if (tag == NULL)
        return;
    const Piece line = pick(file, rand, is_in_line);
    g_autofree char *content =
        g_strdup_printf(">%.*s</%.*s>", (int)line.length, file->str + line.start,
                        (int)strcspn(tag + 1, " \n/"), tag + 1);
    replace(file, (Piece){end - file->str, 2}, content, strlen(content));
}

static void drop_line(GString *file, GRand *rand) {
    replace(file, pick(file, rand, is_in_line), "", 0);
}

static void change_byte(GString *file, GRand *rand) {
    static const char edges[] = "\0\xff\x7f\x80\"'\\,;<>&#\n";
    const char byte =
        (char)(g_rand_boolean(rand) ? edges[below(rand, sizeof edges - 1)] : (int)below(rand, 256));
    if (file->len > 0)
        file->str[below(rand, file->len)] = byte;
}

static void cut_short(GString *file, GRand *rand) {
    g_string_truncate(file, below(rand, file->len));
}

void fuzz_mutate(GString *file, GRand *rand) {
    static void (*const changes[])(GString *, GRand *) = {
        change_number,  change_number,  change_number,  copy_word,      copy_word,   copy_line,
        copy_line,      drop_line,      drop_line,      change_byte,    change_byte, cut_short,
        copy_attribute, copy_attribute, copy_attribute, drop_attribute, nest_line};
    changes[below(rand, G_N_ELEMENTS(changes))](file, rand);
}
