/* The 8051 core's state, shared by its source files and its lockstep test.
 *
 * An instruction takes effect at its last clock. Timers are brought up to date only when the
 * program looks at them or when their next flag is due. */
#ifndef SIM_MCS51_MCS51_H
#define SIM_MCS51_MCS51_H

#include "board/shifter.h"

enum {
    SFR_P0 = 0x80,
    SFR_SP = 0x81,
    SFR_DPL = 0x82,
    SFR_DPH = 0x83,
    SFR_DP1L = 0x84,
    SFR_DP1H = 0x85,
    SFR_PCON = 0x87,
    SFR_TCON = 0x88,
    SFR_TMOD = 0x89,
    SFR_TL0 = 0x8A,
    SFR_TL1 = 0x8B,
    SFR_TH0 = 0x8C,
    SFR_TH1 = 0x8D,
    SFR_AUXR = 0x8E,
    SFR_P1 = 0x90,
    SFR_SCON = 0x98,
    SFR_SBUF = 0x99,
    SFR_S2CON = 0x9A,
    SFR_S2BUF = 0x9B,
    SFR_BRT = 0x9C,
    SFR_P2 = 0xA0,
    SFR_AUXR1 = 0xA2,
    SFR_IE = 0xA8,
    SFR_IE2 = 0xAF,
    SFR_P3 = 0xB0,
    SFR_IPH = 0xB7,
    SFR_IP = 0xB8,
    SFR_ADC_CONTR = 0xBC,
    SFR_T2CON = 0xC8,
    SFR_T2MOD = 0xC9,
    SFR_RCAP2L = 0xCA,
    SFR_RCAP2H = 0xCB,
    SFR_TL2 = 0xCC,
    SFR_TH2 = 0xCD,
    SFR_SPSTAT = 0xCD,
    SFR_SPCTL = 0xCE,
    SFR_SPDAT = 0xCF,
    SFR_PSW = 0xD0,
    SFR_T2H = 0xD6,
    SFR_T2L = 0xD7,
    SFR_ACC = 0xE0,
    SFR_B = 0xF0
};

enum {
    PSW_P = 0x01,
    PSW_OV = 0x04,
    PSW_BANK = 0x18,
    PSW_AC = 0x40,
    PSW_CY = 0x80,
    PCON_IDL = 0x01,
    PCON_PD = 0x02,
    PCON_SMOD = 0x80,
    TCON_IT0 = 0x01,
    TCON_IE0 = 0x02,
    TCON_TR0 = 0x10,
    TCON_TF0 = 0x20, /* x 4 for number 1 */
    TCON_TR1 = 0x40,
    TCON_TF1 = 0x80,
    TMOD_MODE = 0x03,
    TMOD_COUNTER = 0x04,
    TMOD_GATE = 0x08,
    T2CON_CAPTURE = 0x01,
    T2CON_COUNTER = 0x02,
    T2CON_TR2 = 0x04,
    T2CON_EXEN2 = 0x08,
    T2CON_TCLK = 0x10,
    T2CON_RCLK = 0x20,
    T2CON_EXF2 = 0x40,
    T2CON_TF2 = 0x80,
    SCON_RI = 0x01,
    SCON_TI = 0x02,
    /* STC */
    AUXR_UART_FROM_BRT = 0x01,
    AUXR_EXTRAM = 0x02,
    AUXR_BRT_X12 = 0x04,
    AUXR_BRT_RUN = 0x10,
    AUXR_UART_M0X6 = 0x20,
    AUXR_T0X12 = 0x80,
    SPCTL_CPHA = 0x04,
    SPCTL_CPOL = 0x08,
    SPCTL_MASTER = 0x10,
    SPCTL_DORD = 0x20,
    SPCTL_ENABLE = 0x40,
    SPSTAT_WCOL = 0x40,
    SPSTAT_SPIF = 0x80,
    ADC_START = 0x08,
    ADC_FLAG = 0x10
};

typedef enum {
    MCS51_CLASSIC,
    MCS51_AT89S,
    MCS51_STC89,
    MCS51_STC12, /* from here on: 1-clock cores */
    MCS51_STC15
} mcs51_family_t;

typedef struct {
    const char *name;
    mcs51_family_t family;
    uint16_t ram_size;
    uint16_t xram_size; /* on the chip */
    uint32_t flash_size;
} mcs51_part_t;

typedef enum {
    SFR_UNKNOWN,
    SFR_PLAIN,   /* nothing happens when it is read or written */
    SFR_SETTING, /* kept, and looked at by detection */
    SFR_PORT,
    SFR_PORT_MODE,
    SFR_PERIPHERAL
} mcs51_sfr_kind_t;

#define MCS51_PORTS 6

typedef struct {
    mcu_t mcu;
    const mcs51_part_t *part;
    uint16_t pc;
    uint16_t ram_size;
    uint32_t code_size;
    uint8_t ram[256];
    uint8_t sfr[256];    /* by address; the lower half is unused */
    uint8_t clocks[256]; /* by opcode */
    uint8_t sfr_kind[256];
    uint8_t sfr_port[256];
    uint8_t port_sfr[MCS51_PORTS];
    uint8_t other_dptr[2];
    uint8_t machine_cycle; /* in clocks */
    bool has_timer2;
    bool powered;

    uint64_t timers_cycle; /* the timers' registers are as of then */
    uint16_t reload[3];    /* STC15: the hidden reload registers */
    uint8_t stc15_timer2_flag;
    uint8_t inputs[2]; /* the levels of P1 and of P3 */
    uint8_t sensed[2];

    uint8_t active_levels;   /* the priorities whose handlers are running */
    uint64_t interrupt_hold; /* no interrupt is taken before this cycle */

    bool uart_sending;
    uint8_t uart_byte;
    uint64_t uart_done; /* MCU_NEVER while the baud clock stands */
    shifter_t uart_shifter, spi_shifter;
    bool shifting;

    uint8_t xram[4096];
    uint8_t code[0x10000];
} mcs51_t;

/* parts.c */
void mcs51_configure(mcs51_t *cpu, const char *part_name);

/* execute.c: runs instructions until mcu.cycle reaches mcu.deadline. */
void mcs51_execute(mcs51_t *cpu);
/* The LCALL that the hardware makes to an interrupt vector. */
void mcs51_call(mcs51_t *cpu, uint16_t target);

/* sfr.c. `wanted` are the pins to read from a port, or 0 to read its latch. */
uint8_t mcs51_read_sfr(mcs51_t *cpu, uint8_t address, uint8_t wanted);
void mcs51_write_sfr(mcs51_t *cpu, uint8_t address, uint8_t value, uint8_t written);
void mcs51_drive_port(mcs51_t *cpu, unsigned port, uint8_t written);
/* Returns the byte read, and adds the clocks that an access off the chip takes. */
uint8_t mcs51_movx(mcs51_t *cpu, uint16_t address, bool paged, bool is_read);

/* timers.c */
void mcs51_update_timers(mcs51_t *cpu);
uint64_t mcs51_next_timer_flag(mcs51_t *cpu);
void mcs51_timer_written(mcs51_t *cpu, uint8_t address, uint8_t old);
void mcs51_timer_pins_fell(mcs51_t *cpu, uint8_t on_p1, uint8_t on_p3);
/* Clocks per bit in UART modes 1 and 3; 0 if the baud clock stands. */
uint64_t mcs51_baud_period(mcs51_t *cpu);

/* serial.c */
void mcs51_send_uart(mcs51_t *cpu, uint8_t byte);
void mcs51_send_spi(mcs51_t *cpu, uint8_t byte);
void mcs51_update_serial(mcs51_t *cpu);
uint64_t mcs51_next_serial_event(mcs51_t *cpu);
uint8_t mcs51_apply_serial_pins(const mcs51_t *cpu, unsigned port, uint8_t latch);

/* mcs51.c */
void mcs51_sense_inputs(mcs51_t *cpu);
void mcs51_follow_level_interrupts(mcs51_t *cpu);
void mcs51_return_from_interrupt(mcs51_t *cpu);

/* STC: PxM1, which PxM0 follows. */
static inline unsigned mcs51_port_mode_sfr(unsigned port)
{
    static const uint8_t addresses[MCS51_PORTS] = {0x93, 0x91, 0x95, 0xB1, 0xB3, 0xC9};
    return addresses[port];
}

static inline void mcs51_hold_interrupts(mcs51_t *cpu, uint64_t until)
{
    if (until > cpu->interrupt_hold) {
        cpu->interrupt_hold = until;
    }
}

static inline bool mcs51_is_one_clock(const mcs51_t *cpu)
{
    return cpu->machine_cycle == 1;
}

#endif
