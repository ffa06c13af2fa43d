/* The pins of a project's keys on a target's board. */
#include "project/osd-project.h"

OsdPin osd_project_key_pin(const OsdProject *self, const OsdWiring *board, guint key) {
    if (key >= OSD_BOARD_KEYS)
        return ((const OsdKey *)self->keys->pdata[key])->pin;
    const OsdPin pin = board->keys[key];
    if (board->element != NULL && osd_element_get(board->element, "keys") != NULL)
        return pin;
    guint32 taken = osd_pin_mask(self->encoder.a) | osd_pin_mask(self->encoder.b);
    OSD_EACH (const OsdKey, own, self->keys)
        taken |= osd_pin_mask(own->pin);
    return (taken & osd_pin_mask(pin)) != 0 ? (OsdPin){0} : pin;
}

guint osd_project_key_mask(const OsdProject *self, guint key) {
    const OsdKey *own = key < self->keys->len ? self->keys->pdata[key] : NULL;
    if (own == NULL)
        return 0;
    return key < OSD_BOARD_KEYS || own->pin.present ? 1U << key : own->pressed;
}

typedef struct {
    const OsdProject *project;
    const OsdTarget *target;
    OsdDiagnostics *diagnostics;
    OsdPinClaims claims;
} Checker;

static void claim(Checker *self, const OsdElement *element, OsdPin pin) {
    if (!osd_pin_claim(&self->claims, pin))
        osd_project_report(self->project, self->diagnostics, OSD_SEVERITY_ERROR, element,
                           "<%s>: the pin P%u.%u has another job on the board of %s", element->name,
                           pin.port, pin.bit, self->target->chip);
}

static void check_gesture(const Checker *self, const OsdKey *key) {
    for (guint part = 0; part < OSD_BOARD_KEYS; part++) {
        const OsdNamed *held = self->project->keys->pdata[part];
        if ((key->pressed >> part & 1) &&
            !osd_project_key_pin(self->project, &self->target->board, part).present)
            osd_project_report(self->project, self->diagnostics, OSD_SEVERITY_WARNING,
                               key->named.element, "<key>: the board of %s has no pin for '%s'",
                               self->target->chip, held->id);
    }
}

void osd_project_check_pins(const OsdProject *self, const OsdTarget *target,
                            OsdDiagnostics *diagnostics) {
    const OsdWiring *board = &target->board;
    Checker checker = {self, target, diagnostics, {0}};
    if (!board->own_bus_code)
        osd_wiring_claim_bus(board, board->spi, &checker.claims);
    for (guint key = 0; key < OSD_BOARD_KEYS; key++)
        osd_pin_claim(&checker.claims, osd_project_key_pin(self, board, key));
    const OsdPin clash = checker.claims.clash;
    if (clash.present)
        osd_project_report(self, diagnostics, OSD_SEVERITY_ERROR, board->element,
                           "<board> gives the pin P%u.%u two jobs", clash.port, clash.bit);
    for (guint index = OSD_BOARD_KEYS; index < self->keys->len; index++) {
        const OsdKey *key = self->keys->pdata[index];
        claim(&checker, key->named.element, key->pin);
        check_gesture(&checker, key);
    }
    claim(&checker, self->encoder.element, self->encoder.a);
    claim(&checker, self->encoder.element, self->encoder.b);
}
