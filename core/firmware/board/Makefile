# Builds demo.ihx with SDCC. demo.mem then tells what it takes.
SDCC ?= sdcc
SDCCFLAGS ?= -mmcs51 --std-sdcc89 --opt-code-size
LINKFLAGS ?= --iram-size 256 --xram-size 0 --code-size 65536

# The linker wants main first.
OBJECTS = main.rel $(patsubst %.c,%.rel,$(wildcard osd_*.c))

demo.ihx: $(OBJECTS)
	$(SDCC) $(SDCCFLAGS) $(LINKFLAGS) -o $@ $(OBJECTS)

%.rel: %.c $(wildcard *.h)
	$(SDCC) $(SDCCFLAGS) -c $<

clean:
	rm -f demo.ihx demo.lk demo.map demo.mem $(foreach kind,asm lst rel rst sym,$(OBJECTS:.rel=.$(kind)))

.PHONY: clean
