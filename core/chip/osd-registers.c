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
