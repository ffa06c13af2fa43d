#include "preview/osd-hosted.h"

#include "osd_bus.h"
#include "osd_state.h"

/* Every place that a word can name can be read, with the longest record after it. */
enum { TABLE_ROOM = 2 * (OSD_TABLES_MAX_BYTES + 1) };

struct OsdMachine {
    OsdHosted hosted; /* Its tables count their references. */
    OsdKeys keys;
    const OsdDriver *driver;
    OsdMachineWires *wires;
    OsdTransfer transfer; /* To the emulator's address, whatever the board's chip has. */
    GByteArray *sent;
    gboolean is_open;
};

static _Thread_local OsdMachine *current;
_Thread_local OsdHosted *osd_hosted;

/* Tables that have outgrown their places would lead anywhere, so this has nothing to show. */
static const osd_u16 empty_head[OSD_HEAD_FIELD_COUNT] = {
    [OSD_HEAD_LANGUAGE_SETTING] = OSD_NONE,
    [OSD_HEAD_THEME_SETTING] = OSD_NONE,
    [OSD_HEAD_TIMEOUT_SETTING] = OSD_NONE,
    [OSD_HEAD_POLL_BYTES] = 1,
};

OsdMachine *osd_machine_new(const OsdBuild *build, OsdMachineWires *wires) {
    const OsdChip *chip = build->job->chip;
    OsdMachine *self = g_new0(OsdMachine, 1);
    gsize size = 0;
    const guint8 *tables = g_bytes_get_data(build->tables.bytes, &size);
    self->hosted.tables = g_atomic_rc_box_alloc0(TABLE_ROOM);
    if (size <= OSD_TABLES_MAX_BYTES)
        memcpy(self->hosted.tables, tables, size);
    memcpy(self->hosted.head, size <= OSD_TABLES_MAX_BYTES ? build->tables.head : empty_head,
           sizeof self->hosted.head);
    self->driver = chip->compiler->driver;
    self->wires = wires;
    self->transfer.kind = build->job->target->board.spi ? OSD_TRANSFER_SPI : OSD_TRANSFER_I2C_WRITE;
    self->transfer.address = chip->i2c_address;
    self->sent = g_byte_array_new();
    return self;
}

OsdMachine *osd_machine_copy(const OsdMachine *self, OsdMachineWires *wires) {
    OsdMachine *copy = g_memdup2(self, sizeof *self);
    copy->hosted.tables = g_atomic_rc_box_acquire(self->hosted.tables);
    copy->wires = wires;
    copy->sent = g_byte_array_new();
    return copy;
}

void osd_machine_free(OsdMachine *self) {
    if (current == self)
        osd_machine_make_current(NULL);
    g_byte_array_unref(self->sent);
    g_atomic_rc_box_release(self->hosted.tables);
    g_free(self);
}

void osd_machine_make_current(OsdMachine *self) {
    current = self;
    osd_hosted = self != NULL ? &self->hosted : NULL;
}

guint osd_machine_pause_ms(void) {
    return osd_memory.wait_ms;
}

guint osd_machine_effort(void) {
    return osd.effort;
}

guint osd_machine_focus(void) {
    return osd.now.focus;
}

guint osd_machine_list_top(void) {
    return osd.now.top;
}

void osd_machine_focus_on(guint item) {
    if (osd.screen == OSD_NONE || item >= OSD_NONE || !osd_takes_focus(item))
        return;
    osd_draw_move();
    osd.now.focus = item;
    osd.now.adjusting = OSD_NONE;
}

gboolean osd_machine_can_time_out(void) {
    return osd.screen != OSD_NONE &&
           (osd_timeout() != 0 || osd_more_word(OSD_MORE_AT_WANDER) != 0 ||
            (osd_memory.typed != 0 && osd_memory.idle_s < OSD_DIGIT_PAUSE_S));
}

gboolean osd_machine_is_adjusting(void) {
    return osd.screen != OSD_NONE && osd.now.adjusting != OSD_NONE;
}

GBytes *osd_machine_menu_state(void) {
    const gboolean is_open = osd.screen != OSD_NONE;
    const gboolean is_popup = osd_popup_shows();
    const gboolean has_menu = is_popup ? osd_memory.under_screen != OSD_NONE : is_open;
    const guint8 place[] = {osd.screen,
                            osd.language,
                            osd.now.focus,
                            osd.now.adjusting,
                            osd.now.top,
                            has_menu ? osd_memory.root : 0,
                            is_popup ? osd_memory.under_screen : 0,
                            is_popup && has_menu ? osd_memory.under_focus : 0,
                            osd_memory.typed & 0xff,
                            osd_memory.typed >> 8};
    GByteArray *state = g_byte_array_append(g_byte_array_new(), place, sizeof place);
    g_byte_array_append(state, osd_memory.values, sizeof osd_memory.values);
    return g_byte_array_free_to_bytes(state);
}

OsdKeys *osd_hosted_keys(void) {
    return &current->keys;
}

OsdLink *osd_hosted_link(void) {
    return &osd_link;
}

const osd_u8 *osd_hosted_tables(void) {
    return osd_tables;
}

void osd_chip_cells(void) {
    current->driver->cells();
}

osd_u8 osd_chip_glyph(void) {
    return current->driver->glyph();
}

void osd_chip_command(void) {
    current->driver->command();
}

void osd_chip_release(void) {
    current->driver->release();
}

void osd_on_change(osd_u8 setting, osd_s16 value) {
    const OsdPreviewListener *listener = &current->wires->listener;
    if (listener->changed != NULL)
        listener->changed(setting, value, listener->user_data);
}

void osd_on_action(osd_u8 action) {
    const OsdPreviewListener *listener = &current->wires->listener;
    if (listener->acted != NULL)
        listener->acted(action, listener->user_data);
}

/* Counts a byte on the wire. One that is not acknowledged does not reach the chip. */
static gboolean is_acknowledged(void) {
    OsdMachineWires *wires = current->wires;
    return wires->bus_bytes++ - wires->faults.first_byte >= wires->faults.count;
}

static void record(const OsdTransfer *transfer) {
    if (current->wires->recording != NULL)
        osd_recording_add(current->wires->recording, transfer);
}

osd_u8 osd_bus_start(void) {
    const OsdTransfer *transfer = &current->transfer;
    g_byte_array_set_size(current->sent, 0);
    current->is_open = !osd_transfer_has_address(transfer) || is_acknowledged();
    if (current->is_open)
        osd_emulator_start(current->wires->emulator, transfer->kind, transfer->address);
    return current->is_open;
}

osd_u8 osd_bus_put(osd_u8 value) {
    if (!is_acknowledged())
        return 0;
    osd_emulator_write(current->wires->emulator, value);
    g_byte_array_append(current->sent, &value, 1);
    return 1;
}

osd_u8 osd_bus_stop(void) {
    osd_emulator_stop(current->wires->emulator);
    current->transfer.bytes = current->sent->data;
    current->transfer.count = current->sent->len;
    if (current->is_open && current->sent->len > 0)
        record(&current->transfer);
    current->is_open = FALSE;
    return 1;
}

osd_u8 osd_bus_get(osd_u8 *value) {
    *value = OSD_BUS_IDLE;
    if (current->transfer.kind == OSD_TRANSFER_SPI && !current->is_open)
        return 1;
    if (current->transfer.kind == OSD_TRANSFER_SPI) {
        *value = osd_emulator_read(current->wires->emulator);
        return osd_bus_put(0);
    }
    if (!is_acknowledged())
        return 0;
    const OsdTransfer read = {OSD_TRANSFER_I2C_READ, current->transfer.address, NULL, 1};
    osd_emulator_transfer(current->wires->emulator, &read, value);
    current->wires->bus_bytes++;
    record(&read);
    return 1;
}
