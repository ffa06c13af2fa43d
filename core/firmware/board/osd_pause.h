/* OSD_PAUSE() keeps two changes of the bus's pins as far apart as the chip's datasheet asks, at the
 * board's crystal. */
#ifndef OSD_PAUSE_H
#define OSD_PAUSE_H

#include "osd_board.h"
#include "osd_config.h"

#define OSD_CYCLE_KHZ (OSD_CRYSTAL_HZ / OSD_CLOCKS_IN_A_CYCLE / 1000UL + 1)
#if OSD_BUS == OSD_BUS_SPI
#define OSD_PAUSE_CYCLES ((OSD_CYCLE_KHZ * OSD_SPI_HALF_BIT_NS + 999999UL) / 1000000UL)
#else
#define OSD_PAUSE_CYCLES ((OSD_CYCLE_KHZ * OSD_I2C_HALF_BIT_NS + 999999UL) / 1000000UL)
#endif

/* Setting the pin is the first of those cycles. */
/* clang-format off */
#if OSD_PAUSE_CYCLES <= 1
#define OSD_PAUSE() ((void)0)
#elif OSD_PAUSE_CYCLES == 2
#define OSD_PAUSE() OSD_NOP()
#elif OSD_PAUSE_CYCLES == 3
#define OSD_PAUSE() do { OSD_NOP(); OSD_NOP(); } while (0)
#elif OSD_PAUSE_CYCLES <= 6
#define OSD_PAUSE() do { OSD_NOP(); OSD_NOP(); OSD_NOP(); OSD_NOP(); OSD_NOP(); } while (0)
#else
/* clang-format on */
#define OSD_PAUSE() pause()

/* A turn takes three cycles at the least. */
static void pause(void) {
    osd_u8 turns = OSD_PAUSE_CYCLES / 3;
    do {
        OSD_NOP();
    } while (--turns != 0);
}
#endif

#endif
