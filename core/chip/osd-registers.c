#include "chip/osd-registers.h"

const OsdRegister *osd_register_find(const OsdRegisterMap *map, guint address) {
    guint low = 0;
    guint high = map->register_count;
    while (low < high) {
        const guint middle = (low + high) / 2;
        const OsdRegister *row = &map->registers[middle];
        if (address < row->address)
            high = middle;
        else if (address >= row->address + row->count)
            low = middle + 1;
        else
            return row;
    }
    return NULL;
}

void osd_access_append_name(GString *text, const OsdAccess *access, const OsdRegister *reg) {
    if (reg != NULL)
        g_string_append(text, reg->name);
    else
        g_string_append_printf(text, "register %02x", access->address);
    for (gsize i = 0; i < G_N_ELEMENTS(access->place); i++) {
        if (access->place[i].name != NULL)
            g_string_append_printf(text, " %s %u", access->place[i].name, access->place[i].number);
    }
}

void osd_access_append_full_name(GString *text, const OsdAccess *access, const OsdRegister *reg) {
    osd_access_append_name(text, access, reg);
    if (reg != NULL && reg->count > 1 && access->place[0].name == NULL)
        g_string_append_printf(text, "+%u", access->address - reg->address);
}

char *osd_register_describe_fields(const OsdRegister *reg, guint8 value) {
    GString *text = g_string_new(NULL);
    const OsdRegisterField *field = reg != NULL ? reg->fields : NULL;
    for (; field != NULL && field->name != NULL; field++) {
        const gboolean is_flag = (field->mask & (field->mask - 1)) == 0;
        const guint number = osd_field(value, field->mask);
        if (number == 0 && (is_flag || field->must_be_zero))
            continue;
        g_string_append_printf(text, "%s%s", text->len > 0 ? " " : "", field->name);
        if (!is_flag)
            g_string_append_printf(text, "=%u", number);
    }
    return g_string_free(text, FALSE);
}
