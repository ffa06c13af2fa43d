/* What the AL300's compiler tells its driver. */
#ifndef AL300_DRIVER_H
#define AL300_DRIVER_H

/* Of OSD_DRIVER_PARTS, and of a screen's parts. */
#define AL300_PART_BURSTS 0x01U
#define AL300_PART_TALL_ROWS 0x02U
#define AL300_PART_STYLES 0x04U
#define AL300_PART_ONE_BANK 0x08U /* So a cell's second byte changes only with its attribute. */

/* A screen's bytes. A run of tall rows hides as many more in RAM. A style is a word to add to each
 * code, with the blink bit. */
enum {
    AL300_SCREEN_COLUMNS,
    AL300_SCREEN_PARTS,
    AL300_SCREEN_AFTER_TALL_ROWS,
    AL300_SCREEN_HIDDEN_ROWS,
    AL300_SCREEN_STYLES
};

/* A command is a register, a count, and that many values for it and those after it. The index stays
 * at the RAM port. */
enum { AL300_COMMAND_INDEX, AL300_COMMAND_COUNT, AL300_COMMAND_VALUES };

#endif
