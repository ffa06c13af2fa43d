#include "compile/tables/osd-ram-plan.h"

#include "compile/osd-navigation.h"
#include "compile/tables/osd-table-writer.h"

enum { BYTE_BITS = 8 };

/* `taken` has the count of bits in use for each byte. */
static OsdBits take_bits(GByteArray *taken, guint largest) {
    const guint width = largest > 0 ? g_bit_storage(largest) : 0;
    if (width == 0)
        return (OsdBits){0};
    if (width > BYTE_BITS) {
        g_byte_array_append(taken, (const guint8[]){BYTE_BITS, BYTE_BITS}, 2);
        return (OsdBits){taken->len - 2, 0, width};
    }
    guint byte = 0;
    while (byte < taken->len && taken->data[byte] + width > BYTE_BITS)
        byte++;
    if (byte == taken->len)
        g_byte_array_append(taken, &(guint8){0}, 1);
    taken->data[byte] += width;
    return (OsdBits){byte, taken->data[byte] - width, width};
}

void osd_ram_plan_init(OsdRamPlan *self, const OsdProject *project) {
    g_autoptr(GByteArray) taken = g_byte_array_new();
    OSD_EACH (const OsdScreen, screen, project->screens) {
        g_autoptr(GArray) openers =
            screen->family == screen ? osd_find_openers(project, screen) : NULL;
        self->openers[screen->named.index] = openers != NULL
                                                 ? take_bits(taken, MAX(openers->len, 1) - 1)
                                                 : self->openers[screen->family->named.index];
    }
    OSD_EACH (const OsdSetting, setting, project->values)
        self->settings[setting->named.index] = take_bits(
            taken, osd_setting_holds_value(setting) ? MAX(setting->max - setting->min, 0) : 0);
    self->bytes = MAX(taken->len, 1);
}

void osd_record_bits(GByteArray *record, OsdBits bits) {
    /* A plan beyond a byte's reach has failed the check of RAM, but is still previewed. */
    osd_record_byte(record, MIN(bits.byte, G_MAXUINT8));
    osd_record_byte(record, bits.shift);
    osd_record_byte(record, ((1U << MIN(bits.width, BYTE_BITS)) - 1) << bits.shift);
}
