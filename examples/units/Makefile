# Two Pascal units, a C file and a Pascal main program, linked by cc.
PASC ?= pasc
PFLAGS ?= -O2
OBJECTS = main.o samples.o charts.o noise.o

histogram: $(OBJECTS)
	$(CC) $(LDFLAGS) $(OBJECTS) $(shell $(PASC) config --libs) -o $@

%.o: %.pas
	$(PASC) build $(PFLAGS) --emit obj $< -o $@ --depfile $*.d

%.h: %.pas
	$(PASC) build --emit header $< -o $@

noise.o: noise.c samples.h

clean:
	rm -f histogram *.o *.d samples.h

.PHONY: clean

-include $(OBJECTS:.o=.d)
