/* For osd_state.h: what an 8051 has once, each preview has for itself. A driver reaches its part
 * through the functions of osd_chip.h, but calls would take a third of the runtime's time. */
#ifndef OSD_HOSTED_H
#define OSD_HOSTED_H

typedef struct {
    OsdState state;
    OsdMemory memory;
    OsdLink link;
    OsdBlockState block;
    osd_u16 head[OSD_HEAD_FIELD_COUNT];
    osd_u8 *tables;
} OsdHosted;

extern _Thread_local OsdHosted *osd_hosted __attribute__((tls_model("initial-exec")));

#define osd (osd_hosted->state)
#define osd_memory (osd_hosted->memory)
#undef osd_link
#define osd_link (osd_hosted->link)
#undef osd_tables
#define osd_tables ((const osd_u8 *)osd_hosted->tables)
#define OSD_HEAD(name) (osd_hosted->head[OSD_HEAD_##name])

#endif
