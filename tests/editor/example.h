/* The small menu that the editor's tests work on, as menu.osdproj in the scratch folder. */
#pragma once

#include "desktop.h"

/* With the first `old` replaced, unless that is NULL. Gives its path. */
const char *example_write(const char *old, const char *replacement);

/* Waits until the screen shows what `render` gives with these flags. */
#define EXPECT_RENDER(...)                                                                         \
    do {                                                                                           \
        OSD_TEST_RUN_OK("osdsmith", "render", "menu.osdproj", "-o", "want.png", __VA_ARGS__);      \
        desktop_expect("want.png");                                                                \
    } while (0)
