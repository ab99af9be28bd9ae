/* What the board and an MCU back end ask of each other. */
#ifndef SIM_BOARD_MCU_H
#define SIM_BOARD_MCU_H

#include "board/board.h"

#define MCU_NEVER UINT64_MAX

#if defined(__SANITIZE_ADDRESS__)
#define MCU_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define MCU_SANITIZED
#endif
#endif

static inline uint64_t mcu_earlier(uint64_t first, uint64_t second)
{
    return first < second ? first : second;
}

typedef struct mcu mcu_t;

typedef struct {
    void (*run)(mcu_t *mcu); /* until `cycle` reaches `stop_cycle` */
    /* The levels of a port, when a pin named to board_sense has changed. */
    void (*input_changed)(mcu_t *mcu, unsigned port, uint8_t levels);
    void (*destroy)(mcu_t *mcu);
} mcu_ops_t;

/* The first member of each back end's state. */
struct mcu {
    const mcu_ops_t *ops;
    board_t *board;
    uint64_t cycle;   /* in a call to the board: the moment of the event */
    uint32_t address; /* in a call to the board: the instruction's */
    uint64_t stop_cycle;
    uint64_t deadline; /* of the inner loop; whoever wants its attention sets this to 0 */
    uint8_t pins[BOARD_PORT_COUNT];
    /* Evidence for findings and for detection. */
    bool sfr_unknown[128];  /* used, but not modelled on this part */
    uint8_t sfr_bits[128];  /* every bit that was ever written as 1 */
    uint32_t clock_hint_hz; /* the clock that the timers' settings suggest; 0 if none */
};

/* `driven` pins are held hard at `levels`; the other ones in `levels` are pulled up. `written` are
 * the pins that the instruction named, whether or not they changed. */
void board_port_output(board_t *board, unsigned port, uint8_t levels, uint8_t driven,
                       uint8_t written);
/* `wanted` are the pins that the instruction looks at. */
uint8_t board_port_input(board_t *board, unsigned port, uint8_t wanted);
/* Names the pins whose changes the MCU must hear of, and returns the port's levels. */
uint8_t board_sense(board_t *board, unsigned port, uint8_t pins);

/* A MOVX that leaves the chip. The address is valid from `start`, the strobe is active from
 * `strobe` to `release`, and the cycle is over at mcu_t.cycle. */
typedef struct {
    uint64_t start, strobe, release;
    uint16_t address;
    uint8_t value;
    bool is_read;
} mcu_bus_cycle_t;
uint8_t board_bus_cycle(board_t *board, const mcu_bus_cycle_t *access);

void board_uart_output(board_t *board, uint8_t byte);

typedef enum {
    MCU_RAN_OFF,          /* executing where the file has no code */
    MCU_BAD_OPCODE,       /* detail: the opcode */
    MCU_STACK_OVERFLOW,   /* detail: the size of the RAM */
    MCU_MISSING_RAM,      /* detail: the address */
    MCU_RESTARTED,        /* a return to address 0 */
    MCU_WATCHDOG_RESET,   /* the watchdog was not fed */
    MCU_CRASHED,          /* the core has stopped */
    MCU_FLASH_TOO_SMALL,  /* detail: the size of the flash */
    MCU_FLOATING_P0_READ, /* forgiven by --lenient */
    MCU_FAULT_COUNT
} mcu_fault_t;
void board_fault(board_t *board, mcu_fault_t fault, unsigned detail);

/* Each back end lists its parts (NULL past the end) and makes them. A new MCU has not yet touched
 * the board: its first `run` resets it. */
const char *mcs51_part_name(size_t index);
mcu_t *mcs51_create(board_t *board, const firmware_t *firmware, const board_setup_t *setup);
#ifdef LCD12864_WITH_AVR
const char *avr_part_name(size_t index);
mcu_t *avr_part_create(board_t *board, const firmware_t *firmware, const board_setup_t *setup,
                       board_text_t *error);
#endif

#endif
