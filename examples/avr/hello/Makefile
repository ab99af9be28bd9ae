# `make` writes hello.hex. In a copy of this folder, set LIBRARY to the kit's src folder.
LIBRARY ?= ../../../src
MCU ?= atmega328p
F_CPU ?= 16000000
LCD12864 ?= lcd12864

FLAGS := -mmcu=$(MCU) -DF_CPU=$(F_CPU)UL -std=gnu99 -Os -flto -Wall -Wextra -I$(LIBRARY)
# The linker drops whatever the program does not call.
FLAGS += -ffunction-sections -fdata-sections -Wl,--gc-sections

hello.hex: hello.elf
	avr-objcopy -O ihex $< $@

hello.elf: main.c charmap.h $(wildcard $(LIBRARY)/*/*.c)
	@avr-gcc $(FLAGS) $(filter %.c,$^) -o $@
	avr-size $@

# Run this after changing any Chinese text.
.PHONY: charmap
charmap:
	$(LCD12864) strings main.c -o charmap.h
