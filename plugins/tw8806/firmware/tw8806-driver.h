/* What the TW8806's compiler tells its driver. */
#ifndef TW8806_DRIVER_H
#define TW8806_DRIVER_H

/* Of OSD_DRIVER_PARTS, and of a screen's first byte, whose other bits are its columns. */
#define TW8806_PART_STYLES 0x40U
#define TW8806_PART_PANES 0x80U

/* With either, the next byte tells how far from the first the styles lie. The panes follow it, from
 * front to back; one of no columns ends them. */
enum { TW8806_SCREEN_COLUMNS, TW8806_SCREEN_STYLES, TW8806_SCREEN_PANES };
enum {
    TW8806_PANE_COLS,
    TW8806_PANE_COL,
    TW8806_PANE_ROWS,
    TW8806_PANE_ROW,
    TW8806_PANE_FIRST_CELL,
    TW8806_PANE_BYTES
};
enum { TW8806_STYLE_ATTRIBUTE, TW8806_STYLE_FLAGS, TW8806_STYLE_BYTES };

#endif
