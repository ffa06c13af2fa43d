#include "elements/osd-element-icon.h"

#include "editing/elements/osd-vocabulary.h"

const char *osd_element_icon(const char *name) {
    static const struct {
        const char *names, *icon;
    } icons[] = {
        {"screen", "video-display-symbolic"},
        {"osdproject", "document-properties-symbolic"},
        {"target board rom scaler mode option", "application-x-firmware-symbolic"},
        {"keys key encoder on", "input-keyboard-symbolic"},
        {"style focused adjusting disabled selected", "applications-graphics-symbolic"},
        {"language", "preferences-desktop-locale-symbolic"},
        {"variant", "edit-copy-symbolic"},
        {"picture", "image-x-generic-symbolic"},
        {"detail", "view-reveal-symbolic"},
        {"row", "osd-item-symbolic"},
        {"tab", "osd-tabs-symbolic"},
        {"part", "osd-use-symbolic"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(icons); i++) {
        if (osd_word_is_one_of(name, icons[i].names))
            return icons[i].icon;
    }
    if (!osd_word_is_one_of(name,
                            "popup item slider choice toggle label value bar mark window icon "
                            "help list grid tabs use group cell override"))
        return "emblem-system-symbolic";
    g_autofree char *own = g_strdup_printf("osd-%s-symbolic", name);
    return g_intern_string(own);
}
