/* The special function registers, by Intel's names. */
#pragma once

#include <glib.h>

enum {
    OSD_SFR_FIRST = 0x80, /* Direct addresses below it are the RAM's. */
    OSD_SFR_P0 = 0x80,
    OSD_SFR_SP = 0x81,
    OSD_SFR_DPL = 0x82,
    OSD_SFR_DPH = 0x83,
    OSD_SFR_DPL1 = 0x84, /* M6759 §3.2 */
    OSD_SFR_DPS = 0x86,  /* M6759 §3.2 */
    OSD_SFR_PCON = 0x87,
    OSD_SFR_TCON = 0x88,
    OSD_SFR_TMOD = 0x89,
    OSD_SFR_TL0 = 0x8a,
    OSD_SFR_TL1 = 0x8b,
    OSD_SFR_TH0 = 0x8c,
    OSD_SFR_TH1 = 0x8d,
    OSD_SFR_P1 = 0x90,
    OSD_SFR_AUXR = 0x97, /* M6759 §3.1 */
    OSD_SFR_SCON = 0x98,
    OSD_SFR_SBUF = 0x99,
    OSD_SFR_P2 = 0xa0,
    OSD_SFR_IE = 0xa8,
    OSD_SFR_P3 = 0xb0,
    OSD_SFR_IP = 0xb8,
    OSD_SFR_T2CON = 0xc8,
    OSD_SFR_RCAP2L = 0xca,
    OSD_SFR_RCAP2H = 0xcb,
    OSD_SFR_TL2 = 0xcc,
    OSD_SFR_TH2 = 0xcd,
    OSD_SFR_PSW = 0xd0,
    OSD_SFR_ACC = 0xe0,
    OSD_SFR_B = 0xf0,
};

enum { OSD_PSW_P = 0x01, OSD_PSW_OV = 0x04, OSD_PSW_BANK = 0x18, OSD_PSW_AC = 0x40 };
enum { OSD_PSW_CY = 0x80 };
enum { OSD_PCON_IDL = 0x01, OSD_PCON_PD = 0x02, OSD_PCON_SMOD = 0x80 };
enum { OSD_DPS_SECOND = 0x01 };
enum { OSD_AUXR_AT_RESET = 0x0c, OSD_AUXR_ARAM_EN = 0x80 };
enum { OSD_IE_EA = 0x80 };
enum { OSD_SCON_RI = 0x01, OSD_SCON_TI = 0x02, OSD_SCON_MODE_SHIFT = 6 };

/* A nibble for each of the timers 0 and 1. */
enum { OSD_TMOD_MODE = 0x03, OSD_TMOD_COUNTER = 0x04, OSD_TMOD_GATE = 0x08 };

enum {
    OSD_TCON_IT0 = 0x01,
    OSD_TCON_IE0 = 0x02,
    OSD_TCON_IT1 = 0x04,
    OSD_TCON_IE1 = 0x08,
    OSD_TCON_TR0 = 0x10,
    OSD_TCON_TF0 = 0x20,
    OSD_TCON_TR1 = 0x40,
    OSD_TCON_TF1 = 0x80,
};

enum {
    OSD_T2CON_CAPTURE = 0x01,
    OSD_T2CON_COUNTER = 0x02,
    OSD_T2CON_TR2 = 0x04,
    OSD_T2CON_EXEN2 = 0x08,
    OSD_T2CON_TCLK = 0x10,
    OSD_T2CON_RCLK = 0x20,
    OSD_T2CON_EXF2 = 0x40,
    OSD_T2CON_TF2 = 0x80,
};
