/* Frames that must be the same, to the pixel. */
#pragma once

#include "video/osd-frame.h"

/* Fails the test unless they are. It first writes NAME.actual.png, NAME.expected.png and
 * NAME.diff.png, where the wrong pixels are magenta, to tests/failures in the build folder. */
void osd_test_assert_frames_equal(const OsdFrame *actual, const OsdFrame *expected,
                                  const char *name);

/* The same for two picture files. */
void osd_test_assert_pictures_equal(const char *actual_path, const char *expected_path,
                                    const char *name);

/* Each fails the test if it cannot be done. Free with osd_frame_free(). */
OsdFrame *osd_test_load_frame(const char *path);
OsdFrame *osd_test_replay(const char *trace_path);
