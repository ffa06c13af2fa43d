#include "bus/osd-trace-line.h"

#include "base/osd-error.h"
#include "bus/osd-trace-text.h"
#include "video/osd-rgb.h"

const char *osd_trace_key_name(OsdTraceKey key) {
    static const char *const names[] = {"chip", "modeline", "rom", "video"};
    return names[key];
}

/* In bytes; 0 if there is none. Lists pasted from C have commas, and web pages no-break spaces. */
static gsize separator_length(const char *text) {
    if (g_ascii_isspace(*text) || *text == ',' || *text == '\x1a')
        return 1;
    return text[0] == '\xc2' && text[1] == '\xa0' ? 2 : 0;
}

static char *skip_separators(char *text) {
    while (separator_length(text) > 0)
        text += separator_length(text);
    return text;
}

/* Cuts the next word out; NULL at the line's end or its comment. */
static char *next_word(char **cursor) {
    char *word = skip_separators(*cursor);
    char *end = word;
    while (*end != '\0' && *end != '#' && separator_length(end) == 0)
        end++;
    *cursor = end + separator_length(end);
    *end = '\0';
    return end > word ? word : NULL;
}

static gboolean parse_byte(const char *word, guint8 *byte) {
    if (word[0] == '0' && g_ascii_tolower(word[1]) == 'x')
        word += 2;
    guint value = 0;
    for (const char *digit = word; *digit != '\0' && value <= 0xff; digit++)
        value = g_ascii_isxdigit(*digit) ? value << 4 | g_ascii_xdigit_value(*digit) : G_MAXUINT;
    *byte = value & 0xff;
    return *word != '\0' && value <= 0xff;
}

static gboolean parse_address(char **cursor, OsdTransfer *transfer, GError **error) {
    const char *word = next_word(cursor);
    if (word == NULL)
        return osd_fail(error, "'%s' needs an address", osd_trace_keyword(transfer->kind));
    if (!parse_byte(word, &transfer->address))
        return osd_fail(error, "'%.40s' is not a 7-bit address in hex", word);
    if (transfer->address > OSD_I2C_ADDRESS_MAX)
        return osd_fail(error, "'%.40s' is not a 7-bit address; without its read bit it is %02x",
                        word, transfer->address >> 1);
    return TRUE;
}

/* Each byte takes less room than its word did, so `bytes` never catches up with the cursor. */
static gboolean parse_bytes(char *cursor, guint8 *bytes, OsdTransfer *transfer, GError **error) {
    transfer->bytes = bytes;
    for (const char *word; (word = next_word(&cursor)) != NULL; transfer->count++) {
        if (!parse_byte(word, &bytes[transfer->count]))
            return osd_fail(error, "'%.40s' is not a byte in hex, from 00 to ff", word);
    }
    return TRUE;
}

static gboolean parse_count(char *cursor, OsdTransfer *transfer, GError **error) {
    const guint64 limit = transfer->kind == OSD_TRANSFER_FRAMES ? G_MAXUINT64 : OSD_READ_MAX_BYTES;
    const char *word = next_word(&cursor);
    if (word == NULL)
        return osd_fail(error, "'%s' needs a count", osd_trace_keyword(transfer->kind));
    const gboolean hex = g_ascii_strncasecmp(word, "0x", 2) == 0;
    if (!g_ascii_string_to_unsigned(word + (hex ? 2 : 0), hex ? 16 : 10, 0, limit, &transfer->count,
                                    NULL))
        return osd_fail(error, "'%.40s' is not a decimal count from 0 to %" G_GUINT64_FORMAT, word,
                        limit);
    const char *extra = next_word(&cursor);
    return extra == NULL ||
           osd_fail(error, "'%.40s' follows the count, which ends the line", extra);
}

static gboolean parse_transfer(char *text, char *cursor, OsdTransfer *transfer, GError **error) {
    if (osd_transfer_has_address(transfer) && !parse_address(&cursor, transfer, error))
        return FALSE;
    return osd_transfer_has_bytes(transfer) ? parse_bytes(cursor, (guint8 *)text, transfer, error)
                                            : parse_count(cursor, transfer, error);
}

/* Only quotes, backslashes and line ends are escaped, so that a Windows path stays as it is. */
static gboolean unquote(char *value, GError **error) {
    char *out = value;
    char *in = value + 1;
    for (; *in != '"'; in++) {
        if (*in == '\0')
            return osd_fail(error, "the closing quote is missing");
        if (in[0] == '\\' && (in[1] == '"' || in[1] == '\\')) {
            in++;
        } else if (g_str_has_prefix(in, "\\x0a") || g_str_has_prefix(in, "\\x0d")) {
            in += 3;
            *in = *in == 'a' ? '\n' : '\r';
        }
        *out++ = *in;
    }
    *out = '\0';
    in++;
    const char *extra = next_word(&in);
    return extra == NULL || osd_fail(error, "'%.40s' follows the closing quote", extra);
}

static gboolean starts_with_colour(const char *text) {
    g_autofree char *word = g_strndup(text, strcspn(text, " \t"));
    OsdRgb colour;
    return osd_rgb_parse(word, &colour);
}

static gboolean parse_setting(char *cursor, OsdTraceLine *line, GError **error) {
    char *value = skip_separators(cursor);
    if (line->key == OSD_TRACE_VIDEO && *value == '#' && starts_with_colour(value))
        value++;
    line->value = value;
    if (*value == '"' && line->key != OSD_TRACE_MODELINE) {
        if (!unquote(value, error))
            return FALSE;
    } else {
        *strchrnul(value, '#') = '\0';
        g_strchomp(value);
    }
    return *value != '\0' || osd_fail(error, "'%s' needs a value", osd_trace_key_name(line->key));
}

gboolean osd_trace_line_parse(char *text, OsdTraceLine *line, GError **error) {
    *line = (OsdTraceLine){.kind = OSD_TRACE_LINE_BLANK};
    char *cursor = text;
    const char *word = next_word(&cursor);
    if (word == NULL)
        return TRUE;
    for (OsdTransferKind kind = 0; kind <= OSD_TRANSFER_FRAMES; kind++) {
        if (g_ascii_strcasecmp(word, osd_trace_keyword(kind)) == 0) {
            *line = (OsdTraceLine){.kind = OSD_TRACE_LINE_TRAFFIC, .transfer.kind = kind};
            return parse_transfer(text, cursor, &line->transfer, error);
        }
    }
    for (OsdTraceKey key = 0; key < OSD_TRACE_KEY_COUNT; key++) {
        if (g_ascii_strcasecmp(word, osd_trace_key_name(key)) == 0) {
            *line = (OsdTraceLine){.kind = OSD_TRACE_LINE_SETTING, .key = key};
            return parse_setting(cursor, line, error);
        }
    }
    return osd_fail(error,
                    "'%.40s' begins no line of a trace (there are: chip, modeline, rom, video, "
                    "i2c, i2c-read, spi, frames)",
                    word);
}
