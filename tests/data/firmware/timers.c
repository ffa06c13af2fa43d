/* Three timers whose interrupts wait for each other, each moving a pin. */
#include <8052.h>

void on_timer0(void) __interrupt(1) {
    TH0 = 0xfe;
    P1_0 = !P1_0;
}

void on_timer1(void) __interrupt(3) {
    P1_1 = !P1_1;
}

void on_timer2(void) __interrupt(5) {
    TF2 = 0;
    P1_2 = !P1_2;
}

void main(void) {
    TMOD = 0x21;
    TH0 = 0xfe;
    TH1 = 0x35;
    TH2 = RCAP2H = 0xfc;
    RCAP2L = 0x17;
    TR0 = TR1 = TR2 = 1;
    IE = 0xaa;
    for (;;)
        P1_3 = (TL0 * TL1) & 4;
}
