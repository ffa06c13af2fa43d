/* The effects that a project asks for, before any chip has had its say. */
#pragma once

#include "chip/osd-feature.h"
#include "project/osd-document.h"

typedef struct OsdColour OsdColour;

/* Inherited. */
typedef struct {
    OsdCellEffects effects;
    const OsdColour *edge_colour; /* NULL for black. */
    const OsdColour *box_colour;  /* The same. */
} OsdCellDress;

typedef struct {
    OsdWindowEffects effects;
    const OsdColour *border_colour; /* NULL for white. */
    const OsdColour *shadow_colour; /* NULL for black. */
} OsdWindowDress;

typedef struct {
    const OsdElement *element; /* The <row> that speaks of it last, or else the screen. */
    OsdRowEffects effects;
} OsdRowDress;

typedef struct {
    OsdScreenEffects effects;
    const OsdColour *backdrop; /* May be NULL. */
    const OsdRowDress *rows;   /* One for each of the screen's. */
} OsdScreenDress;
