# `make` writes hello.hex. In a copy of this folder, set LIBRARY to the kit's src folder.
LIBRARY ?= ../../../src
MCU ?= atmega328p
F_CPU ?= 16000000
LCD12864 ?= lcd12864

# With sections, the linker drops whatever the program does not call.
FLAGS := -mmcu=$(MCU) -DF_CPU=$(F_CPU)UL -std=gnu99 -Os -flto -Wall -Wextra -I$(LIBRARY) \
	-ffunction-sections -fdata-sections -Wl,--gc-sections
BUILD := build/$(MCU)-$(F_CPU)
SOURCES := $(wildcard *.c $(LIBRARY)/*/*.c)
OBJECTS := $(addprefix $(BUILD)/,$(notdir $(SOURCES:.c=.o)))
vpath %.c $(sort $(dir $(SOURCES)))

.PHONY: hello.hex charmap
hello.hex: $(BUILD)/hello.elf
	avr-objcopy -O ihex $< $@

$(BUILD)/hello.elf: $(OBJECTS)
	@avr-gcc $(FLAGS) $^ -o $@
	avr-size $@

$(BUILD)/%.o: %.c
	@mkdir -p $(BUILD)
	@avr-gcc $(FLAGS) -MMD -c $< -o $@
-include $(OBJECTS:.o=.d)

# Run this after changing any Chinese text.
charmap:
	$(LCD12864) strings main.c -o charmap.h
