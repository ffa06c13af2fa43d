/* A chip's register map as data, and how its plugin tells what a byte on the bus means. */
#pragma once

#include "chip/osd-emulator.h"

/* The number that the bits of `mask` hold. */
static inline guint osd_field(guint value, guint mask) {
    return (value & mask) / (mask & -mask);
}

/* A number in the place of `mask`, cut to its width. */
static inline guint osd_field_make(guint number, guint mask) {
    return number * (mask & -mask) & mask;
}

/* Fields and registers stand in arrays, so their layout is fixed within an ABI version. */
typedef struct {
    const char *name;
    const char *assumed; /* The id of an OsdAssumption that any value but 0 rests on. */
    guint8 mask;
    gboolean must_be_zero; /* The datasheet says so. */
} OsdRegisterField;

#define OSD_FIELDS(...) ((const OsdRegisterField[]){__VA_ARGS__, {.name = NULL}})
#define OSD_FIELD(name_, mask_)                                                                    \
    { .name = (name_), .mask = (mask_) }
#define OSD_FIELD_ASSUMED(name_, mask_, id)                                                        \
    { .name = (name_), .mask = (mask_), .assumed = (id) }
#define OSD_FIELD_ZERO(name_, mask_)                                                               \
    { .name = (name_), .mask = (mask_), .must_be_zero = TRUE }

typedef enum {
    OSD_REGISTER_WRITABLE,
    OSD_REGISTER_READ_ONLY,
    OSD_REGISTER_NOT_EMULATED, /* Writable, and without effect on the picture here. */
    OSD_REGISTER_FORBIDDEN,    /* The datasheet keeps it for tests. */
} OsdRegisterUse;

typedef struct {
    /* In the plugin's own numbering, which may have room for pages, or for the kinds of byte that
     * go through one port. */
    guint address;
    guint count; /* Of consecutive addresses. */
    OsdRegisterUse use;
    const char *name;
    const char *section;            /* Of the datasheet. */
    const char *meaning;            /* One line. */
    const OsdRegisterField *fields; /* From the top bit, ending with a NULL name. May be NULL. */
} OsdRegister;

typedef struct {
    const char *name; /* "row"; NULL if unused. */
    guint number;
} OsdPlace;

/* Where one byte goes or comes from. */
typedef struct {
    guint address;
    OsdPlace place[2]; /* Within the memory behind that address. */
} OsdAccess;

/* Collects what `replay --explain` warns of. */
typedef struct OsdReview OsdReview; /* chip/osd-review.h */

struct OsdRegisterMap {
    gsize size;
    const OsdRegister *registers; /* By rising address. */
    guint register_count;

    /* These look at the state just before the byte. `access` is all zeros; the result is FALSE if
     * the byte is no data, but an address. */
    gboolean (*locate)(const OsdChipState *state, OsdAccess *access);
    /* What the table cannot say of a write, because it depends on the state. May be NULL. */
    void (*review_write)(const OsdChipState *state, guint8 byte, OsdReview *review);
    /* The same for the start of a transfer, and for a frame that is shown. May be NULL. */
    void (*review_start)(const OsdChipState *state, const OsdTransfer *transfer, OsdReview *review);
    void (*review_frame)(const OsdChipState *state, const OsdBoard *board, OsdReview *review);
};

/* The register that has this address, or NULL. */
const OsdRegister *osd_register_find(const OsdRegisterMap *map, guint address);

/* "CODE row 2 column 0". `reg` is the map's row for the access, or NULL. The full name also tells
 * which byte of a register of several it is: "COLOR0+2". */
void osd_access_append_name(GString *text, const OsdAccess *access, const OsdRegister *reg);
void osd_access_append_full_name(GString *text, const OsdAccess *access, const OsdRegister *reg);

/* "OSDEN ROW=3": a field of one bit is named if it is set, and any other is given with its number.
 * Empty if `reg` is NULL or has no fields. Free with g_free(). */
char *osd_register_describe_fields(const OsdRegister *reg, guint8 value);
