/* What the comparison with ucsim leaves out, against Intel's manual and the M6759's datasheet. */
#include "mcu/osd-mcu.h"
#include "osd-test-rows.h"
#include "osd-test.h"

#define MOV(address, value) 0x75, OSD_SFR_##address, value
#define HALT 0x80, 0xfe
#define RETI 0x32
#define START 0x30 /* The program is here, after the vectors. */

/* Each handler appends its number to the digits of B, in base 8. */
#define HANDLER(number) 0x74, 8, 0xa4, 0x24, (number) + 1, 0xf5, OSD_SFR_B, RETI

typedef struct {
    const char *name;
    guint8 program[32];
    guint cycles;    /* From START. */
    guint8 address;  /* Then this register... */
    guint8 value;    /* ...holds this. */
    OsdMcuPins pins; /* Pulled low for every other ten cycles, from the tenth. */
} Case;

static const Case cases[] = {
    {"second-dptr", {0x90, 0, 1, MOV(DPS, 1), 0x90, 0, 7, 0xa3, HALT}, 9, OSD_SFR_DPL1, 8, 0},
    {"first-dptr-is-kept", {0x90, 0, 1, MOV(DPS, 1), 0x90, 0, 7, 0xa3, HALT}, 9, OSD_SFR_DPL, 1, 0},
    {"auxr-at-reset", {HALT}, 2, OSD_SFR_AUXR, 0x0c, 0},
    {"movx-ram-hides-external",
     {0x74, 5, 0xf0, MOV(AUXR, 0x8c), 0x04, 0xf0, MOV(AUXR, 0x0c), 0xe0, HALT},
     20,
     OSD_SFR_ACC,
     5,
     0},
    {"movx-ram-by-r0",
     {MOV(AUXR, 0x8c), 0x74, 5, 0xf0, MOV(P2, 0), 0xe4, 0xe2, HALT},
     20,
     OSD_SFR_ACC,
     5,
     0},
    {"movx-ram-needs-p2", {MOV(AUXR, 0x8c), 0x74, 5, 0xf0, 0xe2, HALT}, 20, OSD_SFR_ACC, 0, 0},
    {"read-takes-pins",
     {0x78, 6, 0xd8, 0xfe, 0xe5, OSD_SFR_P1, HALT},
     30,
     OSD_SFR_ACC,
     0xfe,
     OSD_MCU_PIN(1, 0)},
    {"change-takes-latch",
     {0x78, 6, 0xd8, 0xfe, 0xc2, OSD_SFR_P1 + 7, HALT},
     26,
     OSD_SFR_P1,
     0x7f,
     OSD_MCU_PIN(1, 0)},
    {"13-bit-timer", {MOV(TCON, 0x10), HALT}, 100, OSD_SFR_TH0, 3, 0},
    {"16-bit-timer", {MOV(TMOD, 0x10), MOV(TCON, 0x40), HALT}, 1100, OSD_SFR_TH1, 4, 0},
    {"split-timer-sets-tf1", {MOV(TMOD, 0x03), MOV(TCON, 0x40), HALT}, 300, OSD_SFR_TCON, 0xc0, 0},
    {"counter", {MOV(TMOD, 0x05), MOV(TCON, 0x10), HALT}, 100, OSD_SFR_TL0, 5, OSD_MCU_PIN(3, 4)},
    {"gate", {MOV(TMOD, 0x09), MOV(TCON, 0x10), HALT}, 1100, OSD_SFR_TH0, 2, OSD_MCU_PIN(3, 2)},
    {"timer2-reloads",
     {MOV(TH2, 0xff), MOV(RCAP2H, 0x12), MOV(T2CON, 0x04), HALT},
     300,
     OSD_SFR_TH2,
     0x12,
     0},
    {"timer2-captures",
     {MOV(TH2, 0x34), MOV(T2CON, 0x0d), HALT},
     30,
     OSD_SFR_RCAP2H,
     0x34,
     OSD_MCU_PIN(1, 1)},
    /* Ten bits of 96 cycles: 9600 baud at 11.0592 MHz. */
    {"uart-is-busy",
     {MOV(TMOD, 0x20), MOV(TH1, 0xfd), MOV(TL1, 0xfd), MOV(TCON, 0x40), MOV(SCON, 0x40),
      MOV(SBUF, 0), HALT},
     950,
     OSD_SFR_SCON,
     0x40,
     0},
    {"uart-is-done",
     {MOV(TMOD, 0x20), MOV(TH1, 0xfd), MOV(TL1, 0xfd), MOV(TCON, 0x40), MOV(SCON, 0x40),
      MOV(SBUF, 0), HALT},
     980,
     OSD_SFR_SCON,
     0x42,
     0},
    {"polling-order", {MOV(TCON, 0xa0), MOV(IE, 0x8a), HALT}, 50, OSD_SFR_B, 024, 0},
    {"priority", {MOV(TCON, 0xa0), MOV(IP, 0x08), MOV(IE, 0x8a), HALT}, 50, OSD_SFR_B, 042, 0},
    {"disabled-interrupt", {MOV(TCON, 0xa0), MOV(IE, 0x0a), HALT}, 50, OSD_SFR_B, 0, 0},
    {"one-instruction-after-ie",
     {MOV(TCON, 0x20), MOV(IE, 0x82), MOV(B, 1), HALT},
     50,
     OSD_SFR_B,
     012,
     0},
    {"edge-interrupt",
     {MOV(TCON, 0x04), MOV(IE, 0x84), HALT},
     48,
     OSD_SFR_B,
     033,
     OSD_MCU_PIN(3, 3)},
    {"idle-waits",
     {MOV(TCON, 0x10), MOV(IE, 0x82), MOV(PCON, 1), MOV(DPL, 9), HALT},
     8000,
     OSD_SFR_DPL,
     0,
     0},
    {"idle-ends",
     {MOV(TCON, 0x10), MOV(IE, 0x82), MOV(PCON, 1), MOV(DPL, 9), HALT},
     8300,
     OSD_SFR_DPL,
     9,
     0},
    {"power-down",
     {MOV(TCON, 0x10), MOV(IE, 0x82), MOV(PCON, 2), MOV(DPL, 9), HALT},
     9000,
     OSD_SFR_DPL,
     0,
     0},
};

static void test_case(gconstpointer data) {
    static const guint8 vectors[] = {0, 0, 0, HANDLER(0), HANDLER(1), HANDLER(2), HANDLER(3)};
    const Case *row = data;
    g_autofree OsdMcu *mcu = g_new0(OsdMcu, 1);
    memcpy(mcu->code, vectors, sizeof vectors);
    memcpy(mcu->code + START, row->program, sizeof row->program);
    memset(mcu->programmed, 1, sizeof mcu->programmed);
    osd_mcu_reset(mcu);
    mcu->pc = START;
    while (mcu->cycles < row->cycles) {
        mcu->pulled_low = mcu->cycles / 10 % 2 ? row->pins : 0;
        osd_mcu_run(mcu, mcu->cycles + 1);
    }
    g_assert_cmpint(mcu->fault, ==, OSD_MCU_SOUND);
    g_assert_cmphex(osd_mcu_read(mcu, row->address), ==, row->value);
}

/* Random code, with many of its bytes the addresses of timers, ports and interrupts. */
static OsdMcu *new_random_mcu(GRand *rand) {
    static const guint8 busy[] = {OSD_SFR_TCON, OSD_SFR_TMOD,  OSD_SFR_TL0, OSD_SFR_TH1,
                                  OSD_SFR_IE,   OSD_SFR_T2CON, OSD_SFR_TH2, OSD_SFR_SBUF,
                                  OSD_SFR_P3,   RETI};
    OsdMcu *mcu = g_new0(OsdMcu, 1);
    memset(mcu->programmed, 1, sizeof mcu->programmed);
    for (guint i = 0; i < sizeof mcu->code; i++) {
        const guint32 random = g_rand_int(rand);
        mcu->code[i] = random % 16 == 0 ? busy[(random >> 8) % sizeof busy] : random >> 16;
    }
    osd_mcu_reset(mcu);
    return mcu;
}

/* A cycle at a time, the timers never lag. */
static void test_stretches(void) {
    for (guint seed = 1; seed <= (osd_test_long() ? 400 : 12); seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autofree OsdMcu *fast = new_random_mcu(rand);
        g_autofree OsdMcu *plain = g_memdup2(fast, sizeof *fast);
        for (guint round = 0; round < 3000; round++) {
            const guint8 address = g_rand_int_range(rand, OSD_SFR_TCON, OSD_SFR_PSW);
            fast->sfr[address] = plain->sfr[address] = g_rand_int(rand);
            fast->sfr[OSD_SFR_PCON] = plain->sfr[OSD_SFR_PCON] = round % 8 == 0 ? OSD_PCON_IDL : 0;
            fast->pulled_low = plain->pulled_low = round % 4 == 0 ? g_rand_int(rand) : 0;
            fast->pc = plain->pc = g_rand_int(rand);
            fast->serving = plain->serving = round % 2 == 0 ? 0 : fast->serving;
            fast->fault = plain->fault = OSD_MCU_SOUND;
            const guint64 until = fast->cycles + g_rand_int_range(rand, 1, 200);
            while (fast->cycles < until && fast->fault == OSD_MCU_SOUND)
                osd_mcu_run(fast, until);
            while (plain->cycles < until && plain->fault == OSD_MCU_SOUND)
                osd_mcu_run(plain, plain->cycles + 1);
            g_assert_cmpmem(fast, offsetof(OsdMcu, external_ram), plain,
                            offsetof(OsdMcu, external_ram));
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/mcu", cases, test_case);
    g_test_add_func("/mcu/stretches", test_stretches);
    return g_test_run();
}
