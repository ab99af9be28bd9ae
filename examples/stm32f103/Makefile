# `make` writes firmware.bin, to be flashed at 0x08000000. It needs only arm-none-eabi-gcc.
LCD12864_DIR ?= ../..
ARM_FLAGS := -mcpu=cortex-m3 -mthumb -Os -ffreestanding -ffunction-sections -fdata-sections -Wall
SOURCES := main.c startup.c $(wildcard $(LCD12864_DIR)/src/*/*.c)

firmware.bin: firmware.elf
	arm-none-eabi-objcopy -O binary $< $@

firmware.elf: $(SOURCES) registers.h stm32f103.ld
	@arm-none-eabi-gcc $(ARM_FLAGS) $(CFLAGS) -I$(LCD12864_DIR)/src $(SOURCES) \
		-nostdlib -T stm32f103.ld -Wl,--gc-sections -lgcc -o $@
	arm-none-eabi-size $@
