/* What the AL300's compiler tells its driver. */
#ifndef AL300_DRIVER_H
#define AL300_DRIVER_H

/* A screen's bytes. */
enum { AL300_SCREEN_COLUMNS, AL300_SCREEN_BURSTS };

/* A command is a register, a count, and that many values for it and those after it. The index stays
 * at the RAM port. */
enum { AL300_COMMAND_INDEX, AL300_COMMAND_COUNT, AL300_COMMAND_VALUES };

#endif
