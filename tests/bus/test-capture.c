/* Each form of capture, read into transfers. */
#include "osd-test-rows.h"
#include "osd-test.h"
#include "read-back.h"

#define I2C_PACKETS "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n"
#define SPI_PACKETS "Time [s],Packet ID,MOSI,MISO\n"
#define I2C_EVENTS "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n"
#define SPI_EVENTS "name,type,start_time,duration,\"mosi\",\"miso\"\n"
#define RESULTS "Time [s], Analyzer Name, Decoded Protocol Result\n"
#define WIDE ": note: its addresses are taken as eight bits, with the read bit\n"
#define PAUSES ": note: it does not mark where SPI bursts end, so pauses are taken for that\n"

typedef struct {
    const char *name, *text;
    const char *found; /* As read_back() gives it. */
} Row;

static const Row rows[] = {
    {"packets/by-number",
     I2C_PACKETS "0,0,0x3D,0x01,Write,ACK\n1e-4,0,0x3D,0x02,Write,ACK\n"
                 "2e-4,1,0x3D,0x03,Write,ACK\n3e-4,2,0x3D,0xFF,Read,NAK\n",
     "i2c 3d 01 02\ni2c 3d 03\ni2c-read 3d 1\n"},
    {"packets/by-time-with-frames",
     I2C_PACKETS "0,0,61,1,Write,ACK\n0.0001,0,61,2,Write,ACK\n0.05,0,61,3,Write,ACK\n",
     "i2c 3d 01 02\nframes 2\ni2c 3d 03\n"},
    {"packets/semicolons",
     "time [s];packet id;address;data;read/write;ack/nak\r\n0,5;0;0x3D;0x01;Write;ACK\r\n",
     "i2c 3d 01\n"},
    {"packets/from-a-spreadsheet",
     "sep=,\nData,Note,ACK/NAK,Address,Read/Write,Packet ID,Time [s]\n1,a,ACK,61,Write,,0\n",
     "i2c 3d 01\n"},
    {"packets/eight-bit-addresses",
     I2C_PACKETS "0,0,0x8A,0x95,Write,ACK\n1e-4,1,0x8B,0x40,Read,NAK\n2e-4,2,0x20,0x01,Write,ACK\n",
     "i2c 45 95\ni2c-read 45 1\ni2c 10 01\n" WIDE},
    {"packets/eight-bits-that-look-like-seven", I2C_PACKETS "0,0,0x7A,0xAF,Write,ACK\n",
     "i2c 3d af\n" WIDE},
    {"packets/seven-bits-that-look-like-eight", I2C_PACKETS "0,0,0x78,0xAF,Write,ACK\n",
     "i2c 78 af\n"},
    {"packets/ascii",
     I2C_PACKETS "0,0,=,5,Write,ACK\n1e-4,0,=,'175',Write,ACK\n2e-4,0,=,COMMA,Write,ACK\n"
                 "3e-4,0,=,' ',Write,ACK\n4e-4,0,=,\\t,Write,ACK\n5e-4,0,=,\",Write,ACK\n",
     "i2c 3d 35 af 2c 20 09 22\n"},
    {"packets/ascii-and-hex", I2C_PACKETS "0,0,= (0x3D),'5' (0x05),Write,ACK\n", "i2c 3d 05\n"},
    {"packets/binary", I2C_PACKETS "0,0,0b  0011  1101,0b  1000  0001,Write,ACK\n", "i2c 3d 81\n"},
    {"packets/nak-is-ignored-by-the-master",
     I2C_PACKETS "0,,0x3D,,Write,NAK\n1e-4,0,0x3D,0x01,Write,NAK\n2e-4,0,0x3D,0x02,Write,NAK\n"
                 "3e-3,0,0x3D,0x03,Write,ACK\n",
     "i2c 3d\ni2c 3d 03\n: note: transfers that met a NAK: 1 to 3d\n"
     ": note: skipped the bytes from a NAK on: 2\n"},
    {"packets/spi-by-number",
     SPI_PACKETS "0,0,0x01,0xFF\n1e-6,0,0x02,\n2e-6,1,0x03,\n3e-6,1,0x04,\n",
     "spi 01 02\nspi 03 04\n"},
    {"packets/spi-by-time", SPI_PACKETS "0,0,0x01,\n1e-5,0,0x02,\n9e-5,0,0x03,\n",
     "spi 01 02\nspi 03\n" PAUSES},
    {"packets/comment-is-no-heading", "# from,Time [s],Packet ID\nspi 1", "spi 01\n"},
    {"packets/bad/column", "Time [s],Packet ID,Identifier,Data\n",
     ":1: error: it is no table of I²C or SPI: there is no column 'Address'\n"},
    {"packets/bad/short-row", I2C_PACKETS "0,0,0x3D\n",
     ":2: error: the row ends before its 'Data'\n"},
    {"packets/bad/byte", I2C_PACKETS "0,0,0x3D,A,Write,ACK\n",
     ":2: error: 'A' is not a byte; export the numbers as hex, 8 bits each\n"},
    {"packets/bad/wide-word", SPI_PACKETS "\n0,0,0xCD00,0x5B5B\n",
     ":3: error: '0xCD00' is not a byte; export the numbers as hex, 8 bits each\n"},

    {"events/i2c",
     I2C_EVENTS "\"I2C\",\"data\",0.9,0,true,,,0x55\n\"I2C\",\"start\",1,0,,,,\n"
                "\"I2C\",\"address\",1,0,true,0x45,false,\n\"I2C\",\"data\",1,0,true,,,0x95\n"
                "\"I2C\",\"start\",1,0,,,,\n\"I2C\",\"address\",1,0,true,0x45,true,\n"
                "\"I2C\",\"data\",1,0,false,,,0x40\n\"I2C\",\"stop\",1,0,,,,\n",
     "frames 4\ni2c 45 95\ni2c-read 45 1\n"
     ": note: skipped the bytes of transfers whose start it missed: 1\n"},
    {"events/two-buses",
     I2C_EVENTS "A,address,0,0,TRUE,61,FALSE,\nB,address,0,0,TRUE,80,FALSE,\nA,data,0,0,TRUE,,,1\n"
                "B,data,0,0,TRUE,,,2\nA,stop,0,0,,,,\nB,stop,0,0,,,,\n",
     "i2c 3d 01\ni2c 50 02\n"},
    {"events/refused-byte",
     I2C_EVENTS "A,address,0,0,true,61,false,\nA,data,0,0,true,,,1\nA,data,0,0,false,,,2\n",
     "i2c 3d 01\n: note: transfers that met a NAK: 1 to 3d\n"
     ": note: skipped the bytes from a NAK on: 1\n"},
    {"events/nothing-acknowledges",
     I2C_EVENTS "A,address,0,0,false,61,false,\nA,data,0,0,false,,,1\n",
     "i2c 3d 01\n: warning: nothing on the bus acknowledges, so NAKs are ignored\n"},
    {"events/spi-in-ascii",
     SPI_EVENTS "S,enable,2022-06-29T23:59:59.990000000+00:00,0,,\n"
                "S,result,2022-06-29T23:59:59.991+00:00,0,\"\\xAF\",\"H\"\n"
                "S,result,2022-06-29T23:59:59.992+00:00,0,\",\",\",\"\n"
                "S,result,2022-06-29T23:59:59.993+00:00,0,\" \",\"1\"\n"
                "S,result,2022-06-29T23:59:59.994+00:00,0,\"\"\"\",\"1\"\n"
                "S,result,2022-06-29T23:59:59.995+00:00,0,\"7\",\"\\0\"\n"
                "S,disable,2022-06-30T00:00:00.040+00:00,0,,\n",
     "spi af 2c 20 22 37\nframes 2\n"},
    {"events/spi-without-select",
     SPI_EVENTS "S,result,0,0,0x01,\nS,result,1e-5,0,0x02,\nS,result,9e-5,0,0x03,\n",
     "spi 01 02\nspi 03\n" PAUSES},
    {"events/bad/analyser", "name,type,start_time,duration,\"data\"\n",
     ":1: error: it is no table of I²C or SPI: there is no column 'address'\n"},
    {"events/bad/time", I2C_EVENTS "A,start,soon,0,,,,\n",
     ":2: error: 'soon' is not a time in seconds\n"},

    {"results/i2c",
     RESULTS "0,I2C,Setup Write to [z] + ACK\n0,I2C,'175' + ACK\n0,I2C,+ + ACK\n0,I2C,1 + ACK\n"
             "0.03,I2C,Setup Read to [{] + ACK\n0.03,I2C,'0' + NAK\n",
     "i2c 3d af 2b 31\nframes 1\ni2c-read 3d 1\n" WIDE},
    {"results/spi",
     RESULTS "0,SPI,MOSI: 1;  MISO: 2\n1e-5,SPI,MOSI: 254\n1e-2,SPI,MOSI: 3;  MISO: 0\n",
     "spi 01 fe\nspi 03\n" PAUSES},

    {"sigrok/mid-transfer",
     "i2c-1: Data write: 01\ni2c-1: ACK\ni2c-1: Stop\n\ni2c-1: Start\ni2c-1: Write\n"
     "i2c-1: Address write: 3D\ni2c-1: ACK\nuart-1: 41\ni2c-1: Data write: AF\n",
     "i2c 3d af\n: note: skipped the bytes of transfers whose start it missed: 1\n"},
    {"sigrok/sample-numbers", "10-20 spi-1: AF 11\n50000-50010 spi-1: 80\n",
     "spi af 11\nframes 2\nspi 80\n"},
    {"sigrok/bad/no-addresses", "i2c-1: Data write: 01\n",
     ": error: it has no addresses; run sigrok-cli with -A i2c=addr-data\n"},
    {"sigrok/bad/no-bursts", "spi-1: AF\nspi-1: 11\n",
     ": error: it does not show where SPI bursts end; give the decoder a cs, and run sigrok-cli "
     "with -A spi=mosi-transfer\n"},

    {"sigrok/sample-rate-first", "META samplerate: 1000000\n10-20 spi-1: AF 11\n", "spi af 11\n"},

    {"samples/bad/analogue", "Time [s],Channel 0\n0,3.3\n",
     ":2: error: '3.3' is not a level, 0 or 1: it is no table of I²C, of SPI or of digital "
     "channels\n"},
    {"samples/bad/no-bus", "Time [s],A,B\n0,1,0\n1,0,0\n",
     ": error: cannot tell which of its channels (A, B) are the bus; give --channels scl=A,sda=B "
     "or sck=A,mosi=B,cs=C\n"},
};

static void test_row(gconstpointer data) {
    const Row *row = data;
    g_autofree char *found = read_back(osd_test_write("capture", row->text));
    g_assert_cmpstr(found, ==, row->found);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    OSD_TEST_ADD_ROWS("/capture", rows, test_row);
    return g_test_run();
}
