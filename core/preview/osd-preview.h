/* A build running on its emulated chip: the exported runtime and driver, and the bus between. */
#pragma once

#include "bus/osd-recording.h"
#include "chip/osd-emulator.h"
#include "compile/osd-build.h"

/* What the firmware's own code would be told. Either may be NULL. */
typedef struct {
    void (*changed)(guint setting, int value, gpointer user_data);
    void (*acted)(guint action, gpointer user_data);
    gpointer user_data;
} OsdPreviewListener;

/* Bytes on the wire, counted from power-on, that the chip does not acknowledge. */
typedef struct {
    guint64 first_byte, count;
} OsdBusFaults;

typedef struct OsdPreview OsdPreview;

/* Just after power-on, with nothing sent yet. `recording` may be NULL, and must outlive it. */
OsdPreview *osd_preview_new(OsdBuild *build, OsdRecording *recording);
/* A settled preview in the same state, without a recording or a listener. */
OsdPreview *osd_preview_copy(const OsdPreview *self);
void osd_preview_free(OsdPreview *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsdPreview, osd_preview_free)

void osd_preview_listen(OsdPreview *self, const OsdPreviewListener *listener);
void osd_preview_break_bus(OsdPreview *self, OsdBusFaults faults);

/* The chip returns to its power-on state, and the runtime is not told. */
void osd_preview_reset_chip(OsdPreview *self);

/* From here on, the functions of the firmware's osd.h act on this preview, in this thread. Each
 * function below does this too. */
void osd_preview_make_current(OsdPreview *self);

/* These only change the state; settling draws it. NULL closes the OSD. Opening a tab's page or a
 * pop-up also gives the settings what its condition asks for. */
void osd_preview_open(OsdPreview *self, const OsdScreen *screen);
void osd_preview_set(OsdPreview *self, const OsdSetting *setting, int value);
/* Returns whether the text could be taken whole. */
gboolean osd_preview_set_text(OsdPreview *self, const OsdSetting *setting, const char *text);
void osd_preview_set_language(OsdPreview *self, const OsdLanguage *language);

/* Polls until the picture is up to date. Returns how many polls met a bus fault. */
guint osd_preview_settle(OsdPreview *self);

/* Each of these settles before and after. Keys are numbered as the project's are. */
void osd_preview_press(OsdPreview *self, guint key);
void osd_preview_hold(OsdPreview *self, guint key, guint milliseconds);
void osd_preview_wait(OsdPreview *self, guint64 frames);
/* Gives an item of the open screen the focus, if it can take it, as if by the keys. */
void osd_preview_focus_on(OsdPreview *self, guint item);

const OsdScreen *osd_preview_screen(OsdPreview *self); /* NULL while closed. */
const OsdLanguage *osd_preview_language(OsdPreview *self);
guint osd_preview_focus(OsdPreview *self); /* OSD_NO_ITEM if no item can take it. */
/* How many of the items that show have scrolled out above the open screen's list. */
guint osd_preview_list_top(OsdPreview *self);
gboolean osd_preview_is_adjusting(OsdPreview *self);
char *osd_preview_get_text(OsdPreview *self, const OsdSetting *setting); /* Free with g_free(). */
int osd_preview_get(OsdPreview *self, const OsdSetting *setting);

/* All that decides what a settled preview shows and what keys do, and nothing that is only
 * history. */
GBytes *osd_preview_menu_state(OsdPreview *self);

/* Since power-on, addresses included. */
guint64 osd_preview_bus_bytes(const OsdPreview *self);

/* Mixes the OSD into `frame`, which holds the video and has the panel's size. */
void osd_preview_draw(OsdPreview *self, OsdFrame *frame);

/* In real time, where pauses and fades take their time. The first lets time pass for the chip
 * alone; the second also samples the keypad once, and polls. */
void osd_preview_run_chip(OsdPreview *self, guint milliseconds);
void osd_preview_run(OsdPreview *self, guint milliseconds, guint keys_down);
/* Whether a pause or a fade is running; whether the runtime counts time towards something. */
gboolean osd_preview_is_busy(const OsdPreview *self);
gboolean osd_preview_is_timed(OsdPreview *self);
const OsdEmulator *osd_preview_emulator(const OsdPreview *self);
