# Builds demo.ihx with SDCC. demo.mem then tells what it takes.
SDCC ?= sdcc
SDAR ?= $(subst sdcc,sdar,$(SDCC))
# Do not add --fomit-frame-pointer: with it, SDCC 4.2 reaches the wrong bytes of indirect RAM.
SDCCFLAGS ?= -mmcs51 --std-sdcc89 --opt-code-size --no-xinit-opt
LINKFLAGS ?= --iram-size 256 --xram-size 0 --code-size 65536

OBJECTS = $(patsubst %.c,%.rel,$(wildcard osd_*.c))

# From a library the linker takes only the files that are called: the rest cost no code and no RAM.
demo.ihx: main.rel osd.lib
	$(SDCC) $(SDCCFLAGS) $(LINKFLAGS) -o $@ main.rel osd.lib

osd.lib: $(OBJECTS)
	rm -f $@
	$(SDAR) -rcs $@ $(OBJECTS)

%.rel: %.c $(wildcard *.h)
	$(SDCC) $(SDCCFLAGS) -c $<

clean:
	rm -f demo.ihx demo.lk demo.map demo.mem osd.lib
	rm -f $(foreach kind,asm lst rel rst sym,main.$(kind) $(OBJECTS:.rel=.$(kind)))

.PHONY: clean
