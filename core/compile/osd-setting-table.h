/* The settings' part of the tables. */
#pragma once

#include "compile/osd-table-writer.h"
#include "layout/osd-job.h"

/* Writes them and their fields of the header. Returns the bytes of RAM that their values take. */
guint osd_write_settings(OsdTableWriter *writer, OsdJob *job);
