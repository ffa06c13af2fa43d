#include "bus/osd-explanation.h"

#include "bus/osd-trace-text.h"
#include "chip/osd-review.h"

enum { MAX_SUMMARY_NAMES = 20, COMMENT_COLUMN = 32 };

typedef struct {
    OsdAccess access;
    const OsdRegister *reg; /* NULL if the map has none there. */
    guint8 value;
} DataByte;

struct OsdExplanation {
    OsdTransferKind kind;
    gboolean for_chip;
    GArray *data; /* DataByte */
};

static void follow_byte(OsdExplanation *self, OsdEmulator *emulator, const OsdTransfer *transfer,
                        guint64 position, guint8 *reply, OsdReview *review) {
    const OsdRegisterMap *map = osd_emulator_chip(emulator)->registers;
    const OsdChipState *state = osd_emulator_state(emulator);
    const gboolean reads = transfer->kind == OSD_TRANSFER_I2C_READ;
    DataByte data = {.value = reads ? 0 : transfer->bytes[position]};
    const gboolean is_data = map->locate(state, &data.access);
    data.reg = is_data ? osd_register_find(map, data.access.address) : NULL;
    if (review != NULL && !reads && data.reg != NULL)
        osd_review_write(review, data.reg, data.value);
    if (review != NULL && !reads && map->review_write != NULL)
        map->review_write(state, data.value, review);

    const guint8 answer = osd_emulator_exchange(emulator, data.value);
    if (reply != NULL)
        reply[position] = answer;
    if (reads)
        data.value = answer;
    if (is_data)
        g_array_append_val(self->data, data);
}

OsdExplanation *osd_explain(OsdEmulator *emulator, const OsdTransfer *transfer, guint8 *reply,
                            OsdReview *review) {
    OsdExplanation *self = g_new(OsdExplanation, 1);
    *self = (OsdExplanation){transfer->kind, FALSE, g_array_new(FALSE, FALSE, sizeof(DataByte))};
    const OsdRegisterMap *map = osd_emulator_chip(emulator)->registers;
    if (transfer->kind == OSD_TRANSFER_FRAMES || map == NULL) {
        self->for_chip = osd_emulator_transfer(emulator, transfer, reply);
        return self;
    }
    if (review != NULL && map->review_start != NULL)
        map->review_start(osd_emulator_state(emulator), transfer, review);
    self->for_chip = osd_emulator_start(emulator, transfer->kind, transfer->address);
    if (!self->for_chip && reply != NULL)
        memset(reply, OSD_BUS_IDLE, transfer->count);
    for (guint64 i = 0; self->for_chip && i < transfer->count; i++)
        follow_byte(self, emulator, transfer, i, reply, review);
    osd_emulator_stop(emulator);
    return self;
}

void osd_explanation_free(OsdExplanation *self) {
    g_array_unref(self->data);
    g_free(self);
}

gboolean osd_explanation_is_for_chip(const OsdExplanation *self) {
    return self->for_chip;
}

static const DataByte *data_at(const OsdExplanation *self, guint index) {
    return &g_array_index(self->data, DataByte, index);
}

/* How many bytes from `first` on go to the same row of the map. */
static guint run_length(const OsdExplanation *self, guint first) {
    guint end = first + 1;
    while (end < self->data->len && data_at(self, end)->reg == data_at(self, first)->reg)
        end++;
    return end - first;
}

static const char *describe_no_data(const OsdExplanation *self) {
    if (self->kind == OSD_TRANSFER_FRAMES)
        return "";
    return self->for_chip ? "no data" : "not answered by this chip";
}

char *osd_explanation_summary(const OsdExplanation *self) {
    if (self->data->len == 0)
        return g_strdup(describe_no_data(self));
    GString *text = g_string_new(NULL);
    guint next = 0;
    for (guint names = 0; next < self->data->len && names < MAX_SUMMARY_NAMES; names++) {
        const guint count = run_length(self, next);
        g_string_append(text, next > 0 ? ", " : "");
        osd_access_append_name(text, &data_at(self, next)->access, data_at(self, next)->reg);
        if (count > 1)
            g_string_append_printf(text, " (%u bytes)", count);
        next += count;
    }
    if (next < self->data->len)
        g_string_append_printf(text, " and %u more", self->data->len - next);
    return g_string_free(text, FALSE);
}

static void append_detail(GString *text, const DataByte *data, gboolean is_read,
                          gboolean with_meaning) {
    const OsdRegister *reg = data->reg;
    osd_access_append_full_name(text, &data->access, reg);
    g_string_append_printf(text, " %s %02x", is_read ? "reads" : "=", data->value);
    g_autofree char *fields = osd_register_describe_fields(reg, data->value);
    if (*fields != '\0')
        g_string_append_printf(text, " [%s]", fields);
    if (with_meaning && reg == NULL)
        g_string_append(text, ": not one of the OSD's");
    else if (with_meaning)
        g_string_append_printf(text, ": %s (%s%s)", reg->meaning, reg->section,
                               reg->use == OSD_REGISTER_NOT_EMULATED ? "; not emulated" : "");
}

char *osd_explanation_details(const OsdExplanation *self, const char *prefix) {
    GString *text = g_string_new(NULL);
    if (self->data->len == 0 && self->kind != OSD_TRANSFER_FRAMES)
        g_string_printf(text, "%s%s\n", prefix, describe_no_data(self));
    for (guint i = 0; i < self->data->len; i++) {
        g_string_append(text, prefix);
        append_detail(text, data_at(self, i), self->kind == OSD_TRANSFER_I2C_READ,
                      i == 0 || data_at(self, i)->reg != data_at(self, i - 1)->reg);
        g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}

void osd_explain_as_line(GString *text, OsdEmulator *emulator, const OsdTransfer *transfer) {
    const gsize start = text->len;
    osd_trace_append_transfer(text, transfer);
    g_autoptr(OsdExplanation) explanation = osd_explain(emulator, transfer, NULL, NULL);
    g_autofree char *summary = osd_explanation_summary(explanation);
    const int padding = COMMENT_COLUMN - (int)MIN(text->len - start, COMMENT_COLUMN);
    if (*summary != '\0')
        g_string_append_printf(text, "%*s # %s", padding, "", summary);
    g_string_append_c(text, '\n');
}
