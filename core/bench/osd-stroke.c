#include "bench/osd-stroke.h"

enum { PRESS_MS = 3 * OSD_STROKE_PHASE_MS };

static OsdMcuPins pin_of(const OsdProject *project, const OsdWiring *wiring, guint key) {
    return osd_pin_mask(key < OSD_BOARD_KEYS ? wiring->keys[key]
                                             : osd_project_key_pin(project, wiring, key));
}

static OsdStroke stroke_of_gesture(const OsdProject *project, const OsdWiring *wiring,
                                   const OsdKey *key) {
    OsdStroke stroke = {.hold_ms = key->hold_ms, .least_ms = key->hold_ms + PRESS_MS};
    for (guint part = 0; part < sizeof key->pressed * 8; part++) {
        if (!(key->pressed >> part & 1))
            continue;
        if (pin_of(project, wiring, part) == 0)
            return (OsdStroke){0};
        stroke.pins |= pin_of(project, wiring, part);
    }
    return stroke;
}

OsdStroke osd_stroke_of_key(const OsdProject *project, const OsdWiring *wiring, guint key) {
    if (key >= (project != NULL ? project->keys->len : OSD_BOARD_KEYS))
        return (OsdStroke){0};
    const OsdStroke press = {.pins = pin_of(project, wiring, key), .least_ms = PRESS_MS};
    if (press.pins != 0 || project == NULL)
        return press;
    const OsdEncoder *encoder = &project->encoder;
    if (encoder->element != NULL && (key == encoder->clockwise || key == encoder->anticlockwise))
        return (OsdStroke){.pins = osd_pin_mask(encoder->a) | osd_pin_mask(encoder->b),
                           .leading =
                               osd_pin_mask(key == encoder->clockwise ? encoder->a : encoder->b),
                           .least_ms = PRESS_MS};
    return stroke_of_gesture(project, wiring, project->keys->pdata[key]);
}

OsdMcuPins osd_stroke_pins_at(const OsdStroke *self, guint64 ms) {
    const OsdMcuPins click[] = {self->leading, self->pins, self->pins & ~self->leading, 0};
    return self->leading != 0 ? click[MIN(ms / OSD_STROKE_PHASE_MS, G_N_ELEMENTS(click) - 1)]
                              : self->pins;
}

OsdWiring osd_wiring_of_target(const OsdProject *project, const OsdTarget *target) {
    OsdWiring wiring = target->board;
    for (guint key = 0; key < OSD_BOARD_KEYS; key++)
        wiring.keys[key] = osd_project_key_pin(project, &target->board, key);
    wiring.element = NULL;
    return wiring;
}
