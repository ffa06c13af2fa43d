/* What differs between compilers: SDCC, Keil C51, and any other C89 compiler. */
#ifndef OSD_PORT_H
#define OSD_PORT_H

typedef unsigned char osd_u8;
typedef unsigned short osd_u16;
typedef signed short osd_s16;

/* The address of bit 0 of each port. */
#define OSD_P0 0x80
#define OSD_P1 0x90
#define OSD_P2 0xa0
#define OSD_P3 0xb0

#define OSD_BIT_IF_LOW(pin, bit) ((pin) ? (osd_u8)0 : (osd_u8)(1 << (bit)))

/* What osd_board.h can choose as OSD_BUS. */
#define OSD_BUS_I2C 1
#define OSD_BUS_SPI 2
#define OSD_BUS_OWN 3

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): these macros make declarations. */
#if defined(__SDCC)
#define OSD_CODE __code
#define OSD_DATA __data
#define OSD_IDATA __idata
#define OSD_SFR(name, address) __sfr __at(address) name
#define OSD_SBIT(name, address) __sbit __at(address) name
#define OSD_INTERRUPT(number) __interrupt(number)
#define OSD_ON_STACK __reentrant /* Else SDCC gives its variables RAM of their own, for good. */
#define OSD_NOP() __asm__("nop")
#define OSD_MAIN void main
#define OSD_WORD_AT(bytes) (*(const osd_u16 __code *)(bytes)) /* Its words have the low byte first. */
#elif defined(__C51__)
#include <intrins.h>
#define OSD_CODE code
#define OSD_DATA data
#define OSD_IDATA idata
#define OSD_SFR(name, address) sfr name = address
#define OSD_SBIT(name, address) sbit name = address
#define OSD_INTERRUPT(number) interrupt number
#define OSD_ON_STACK
#define OSD_NOP() _nop_()
#define OSD_MAIN void main
#else
#define OSD_CODE
#define OSD_DATA
#define OSD_IDATA
#define OSD_SFR(name, address) extern volatile osd_u8 name
#define OSD_SBIT(name, address) extern volatile osd_u8 name
#define OSD_INTERRUPT(number)
#define OSD_ON_STACK
#define OSD_NOP() ((void)0)
#define OSD_MAIN int main
#endif
/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#ifndef OSD_WORD_AT
#define OSD_WORD_AT(bytes) ((osd_u16)((bytes)[1] << 8 | (bytes)[0]))
#endif

#endif
