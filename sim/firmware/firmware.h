/* Firmware images: Intel HEX, raw binary and AVR ELF, read from memory. */
#ifndef SIM_FIRMWARE_FIRMWARE_H
#define SIM_FIRMWARE_FIRMWARE_H

#include "board/text.h"

#include <stddef.h>
#include <stdint.h>

#define FIRMWARE_MAX_CODE (256u * 1024u) /* the largest AVR's flash */
#define FIRMWARE_MAX_EEPROM 4096u
#define FIRMWARE_MAX_FILE (64u * 1024u * 1024u)

typedef enum {
    FIRMWARE_MCS51,
    FIRMWARE_AVR
} firmware_family_t;

typedef struct {
    uint8_t code[FIRMWARE_MAX_CODE]; /* FFH where the file has nothing */
    uint32_t code_size;              /* one past the highest address */
    uint8_t eeprom[FIRMWARE_MAX_EEPROM];
    uint32_t eeprom_size;
    firmware_family_t family; /* from the ELF header, or else from the vector table */
    char mcu_name[32];        /* empty unless an ELF file states it */
    uint32_t clock_hz;        /* 0 unless an ELF file states it */
} firmware_t;

/* The format comes from the content. NULL, with the cause (and the line) in `error`, if the bytes
 * are not firmware. */
firmware_t *firmware_load(const uint8_t *bytes, size_t size, board_text_t *error);
void firmware_free(firmware_t *firmware);
/* A little-endian word of the code, as an AVR fetches it. */
uint16_t firmware_word(const firmware_t *firmware, uint32_t address);

#endif
