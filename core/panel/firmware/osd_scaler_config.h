/* For the suite's own build of osd_scaler.c. An export writes another in its place. */
#ifndef OSD_SCALER_CONFIG_H
#define OSD_SCALER_CONFIG_H

#include "osd.h"
#include "osd_scaler_tables.h"

/* These are in osd-scaler-hosted.c, and work on the program that is being run. */
const struct osd_scaler_tables *osd_hosted_scaler_tables(void);
osd_s16 osd_hosted_scaler_get(osd_u8 setting);
osd_u8 osd_hosted_scaler_bus_start(void);
osd_u8 osd_hosted_scaler_bus_put(osd_u8 value);
osd_u8 osd_hosted_scaler_bus_stop(void);
osd_u8 osd_hosted_scaler_bus_get(osd_u8 *value);

#define osd_scaler (*osd_hosted_scaler_tables())
#define osd_get osd_hosted_scaler_get
#define osd_bus_start osd_hosted_scaler_bus_start
#define osd_bus_put osd_hosted_scaler_bus_put
#define osd_bus_stop osd_hosted_scaler_bus_stop
#define osd_bus_get osd_hosted_scaler_bus_get

#endif
