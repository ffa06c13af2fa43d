#include "bench/osd-firmware-image.h"

#include "base/osd-error.h"
#include "base/osd-file.h"
#include "font/osd-ihex.h"

#define MAX_FILE_BYTES (16 * OSD_MEBIBYTE)

enum { ERASED = 0xff };

/* `twin` is the same image with another value in its gaps. */
static OsdFirmwareImage *place(const char *path, GBytes *image, GBytes *twin, GError **error) {
    gsize length = 0;
    const guint8 *bytes = g_bytes_get_data(image, &length);
    const guint8 *twin_bytes = g_bytes_get_data(twin, NULL);
    if (length > OSD_MCU_SPACE_BYTES) {
        osd_fail_at(error, path, 0, "it reaches address %zx, and an 8052's code ends at ffff",
                    length - 1);
        return NULL;
    }
    if (length == 0 || bytes[0] != twin_bytes[0]) {
        osd_fail_at(error, path, 0, "it has no code at address 0000, where an 8052 starts");
        return NULL;
    }
    OsdFirmwareImage *self = g_new0(OsdFirmwareImage, 1);
    memset(self->code, ERASED, sizeof self->code);
    memcpy(self->code, bytes, length);
    for (gsize i = 0; i < length; i++)
        self->programmed[i] = bytes[i] == twin_bytes[i];
    return self;
}

OsdFirmwareImage *osd_firmware_image_load(const char *path, GError **error) {
    g_autoptr(GBytes) file = osd_file_read(path, MAX_FILE_BYTES, error);
    if (file == NULL) {
        osd_error_locate(error, path, 0);
        return NULL;
    }
    if (osd_path_has_extension(path, ".bin") && !osd_ihex_recognise(file))
        return place(path, file, file, error);
    g_autoptr(GBytes) image = osd_ihex_read(path, file, ERASED, error);
    g_autoptr(GBytes) twin = image != NULL ? osd_ihex_read(path, file, 0, error) : NULL;
    return twin != NULL ? place(path, image, twin, error) : NULL;
}

void osd_firmware_image_boot(const OsdFirmwareImage *self, OsdMcu *mcu) {
    memcpy(mcu->code, self->code, sizeof self->code);
    memcpy(mcu->programmed, self->programmed, sizeof self->programmed);
    osd_mcu_reset(mcu);
}

char *osd_firmware_find_rom(const char *firmware_path, OsdDiagnostics *diagnostics) {
    static const char *const places[] = {"font.rom", "../font.rom"};
    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autofree char *path = osd_path_beside(firmware_path, places[i]);
        if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
            continue;
        osd_diagnostics_add(diagnostics, OSD_SEVERITY_NOTE, firmware_path, 0,
                            "the ROM is %s, since no other was named", path);
        return g_steal_pointer(&path);
    }
    return NULL;
}
