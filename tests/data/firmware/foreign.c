/* Firmware that owes nothing to the runtime, for an AL300 on P3.6 and P3.7. It fills the picture
 * with a colour whose red is the maker's id as the chip answers it, and whose green counts the
 * presses of a key on P1.7. With CHATTY it never stops. */
__sbit __at(0xb6) scl;
__sbit __at(0xb7) sda;
__sbit __at(0x97) key;

static void pause(void) {
    __asm__("nop\nnop");
}

static unsigned char exchange(unsigned char byte, unsigned char bits) {
    while (bits-- > 0) {
        sda = byte & 0x80;
        pause();
        scl = 1;
        pause();
        byte = byte << 1 | sda;
        scl = 0;
    }
    return byte;
}

static void put(unsigned char byte) {
    exchange(byte, 8);
    while (exchange(0x80, 1) != 0) {
    }
}

static void start(unsigned char address) {
    sda = 1;
    pause();
    scl = 1;
    pause();
    sda = 0;
    pause();
    scl = 0;
    put(address);
}

static void stop(void) {
    sda = 0;
    pause();
    scl = 1;
    pause();
    sda = 1;
}

static void write(unsigned char reg, unsigned char value) {
    start(0x70);
    put(reg);
    put(value);
    stop();
}

void main(void) {
    unsigned char maker;
    unsigned char presses = 0;
    start(0x70);
    put(0x00);
    start(0x71);
    maker = exchange(0xff, 8);
    exchange(0x80, 1);
    stop();
    write(0xb9, maker);
    write(0x43, 0x40);
    for (;;) {
        while (key) {
#ifdef CHATTY
            write(0xbb, 0x99);
#endif
        }
        write(0xba, ++presses);
        while (!key) {
        }
    }
}
