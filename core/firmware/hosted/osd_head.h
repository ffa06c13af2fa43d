/* What holds for a whole design. The runtime reads each as OSD_HEAD(NAME), which an export's
 * osd_config.h makes a constant. Places and names are as in osd_format.h. */
#ifndef OSD_HEAD_H
#define OSD_HEAD_H

#define OSD_HEAD_FIELDS(X)                                                                         \
    X(START_SCREEN)                                                                                \
    X(POWER_ON_SCREEN)                                                                             \
    X(SCREEN_COUNT)                                                                                \
    X(LANGUAGE_COUNT)                                                                              \
    X(SETTING_COUNT) /* Those that the project names. */                                           \
    X(VALUE_COUNT)   /* With those that they are made of. */                                       \
    X(STORED_COUNT)                                                                                \
    X(LANGUAGE_SETTING)                                                                            \
    X(THEME_SETTING)                                                                               \
    X(TIMEOUT_SETTING)                                                                             \
    X(FIXED_SLOTS) /* Font RAM slots below this never change their glyph. */                       \
    X(FIRST_SLOT)  /* The low byte of slot 0's code. */                                            \
    X(GLYPH_BYTES) /* 0 without font RAM. */                                                       \
    X(LETTER_BYTES)                                                                                \
    X(CLEARS)     /* Whether a screen's setup script leaves every cell blank. */                   \
    X(POLL_BYTES) /* These three keep a poll short. */                                             \
    X(RUN_CELLS)                                                                                   \
    X(GLYPH_PART)                                                                                  \
    X(OWN_KEY_COUNT)                                                                               \
    X(CLOCKWISE_KEY)                                                                               \
    X(ANTICLOCKWISE_KEY)                                                                           \
    X(REPEATING_KEYS) /* Three masks. */                                                           \
    X(CHORD_KEYS)                                                                                  \
    X(LONG_KEYS)                                                                                   \
    X(OWN_KEY_MEANINGS) /* The rest are places. */                                                 \
    X(GESTURES)                                                                                    \
    X(SETTINGS)                                                                                    \
    X(STORED)                                                                                      \
    X(LANGUAGES)                                                                                   \
    X(LETTERS)          /* Where all languages share them. */                                      \
    X(OPTION_LANGUAGES) /* A byte for each option of the language setting. */                      \
    X(START_SCRIPT)                                                                                \
    X(WAYS)                                                                                        \
    X(BINDINGS)                                                                                    \
    X(STANDING)

#define OSD_HEAD_ENUMERATOR(name) OSD_HEAD_##name,
enum OsdHeadField { OSD_HEAD_FIELDS(OSD_HEAD_ENUMERATOR) OSD_HEAD_FIELD_COUNT };

#endif
