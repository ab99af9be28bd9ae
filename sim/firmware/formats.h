/* The readers of each file format. They fill an image that is all FFH. */
#ifndef SIM_FIRMWARE_FORMATS_H
#define SIM_FIRMWARE_FORMATS_H

#include "firmware/firmware.h"

/* True if the first thing in the file is the start of a record. */
bool firmware_is_hex(const uint8_t *bytes, size_t size);
bool firmware_read_hex(firmware_t *firmware, const uint8_t *bytes, size_t size,
                       board_text_t *error);
bool firmware_read_elf(firmware_t *firmware, const uint8_t *bytes, size_t size,
                       board_text_t *error);

/* Addresses are the AVR linker's: EEPROM at 810000H, then fuses and locks, which are dropped.
 * False if the bytes lie outside every memory. */
bool firmware_place(firmware_t *firmware, uint32_t address, const uint8_t *bytes, size_t size);

#endif
