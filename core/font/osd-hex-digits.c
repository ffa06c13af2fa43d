#include "font/osd-hex-digits.h"

#include "base/osd-error.h"

GByteArray *osd_hex_digits_parse(const char *digits, GError **error) {
    const gsize count = strspn(digits, "0123456789abcdefABCDEF");
    if (digits[count] != '\0') {
        osd_fail(error, "'%.*s' is not a hex digit", g_utf8_skip[(guchar)digits[count]],
                 digits + count);
        return NULL;
    }
    if (count % 2 != 0) {
        osd_fail(error, "the hex digits end in half a byte: there are %zu", count);
        return NULL;
    }
    GByteArray *bytes = g_byte_array_sized_new(count / 2);
    for (const char *pair = digits; *pair != '\0'; pair += 2) {
        const guint8 byte = g_ascii_xdigit_value(pair[0]) * 16 + g_ascii_xdigit_value(pair[1]);
        g_byte_array_append(bytes, &byte, 1);
    }
    return bytes;
}

void osd_hex_digits_append(GString *out, const guint8 *bytes, gsize count) {
    static const char digits[] = "0123456789ABCDEF";
    for (gsize i = 0; i < count; i++) {
        g_string_append_c(out, digits[bytes[i] >> 4]);
        g_string_append_c(out, digits[bytes[i] & 0xf]);
    }
}
