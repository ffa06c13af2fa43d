/* For the few loops that run over every pixel. Their files are built with the vectoriser on. */
#pragma once

#include <limits.h> /* Defines __GLIBC__. */

/* Builds a function twice, and lets the loader take the one that the processor can run. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define OSD_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define OSD_VECTORISED
#endif
