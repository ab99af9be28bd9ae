/* Pin-level models of the ST7920 and KS0108 modules.
 *
 * A model takes pin levels and a time, and gives back the pins it drives, the glass and findings.
 * It does no I/O and knows nothing of who drives it. Time counts nanoseconds from power-on and
 * never runs backwards. */
#ifndef LCD12864_SIM_H
#define LCD12864_SIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define LCD12864_SIM_WIDTH 128
#define LCD12864_SIM_HEIGHT 64

/* Pins, as bits of a mask. The serial bus uses the parallel bus's three control pins. */
enum {
    LCD12864_SIM_DB = 0x00FF, /* DB0 is bit 0 */
    LCD12864_SIM_RS = 0x0100,
    LCD12864_SIM_RW = 0x0200,
    LCD12864_SIM_E = 0x0400,
    LCD12864_SIM_RST = 0x0800,
    LCD12864_SIM_PSB = 0x1000, /* ST7920 */
    LCD12864_SIM_CS1 = 0x2000, /* KS0108 */
    LCD12864_SIM_CS2 = 0x4000,
    LCD12864_SIM_CS = LCD12864_SIM_RS,
    LCD12864_SIM_SID = LCD12864_SIM_RW,
    LCD12864_SIM_SCLK = LCD12864_SIM_E
};

typedef struct {
    uint16_t levels;
    /* Pins held hard at their level. A pin that is only pulled up has its bit in `levels` alone;
     * a floating pin has it in neither. */
    uint16_t driven;
} lcd12864_sim_pins_t;

typedef enum {
    LCD12864_SIM_ST7920,
    LCD12864_SIM_ST7920_BIG5,
    LCD12864_SIM_KS0108
} lcd12864_sim_module_t;

typedef enum {
    LCD12864_SIM_DATASHEET,
    LCD12864_SIM_SLOW,
    LCD12864_SIM_FAST
} lcd12864_sim_timing_t;

/* All zeros is a 5 V GB2312 ST7920 with datasheet timing. Fields added later keep that rule. */
typedef struct {
    lcd12864_sim_module_t module;
    lcd12864_sim_timing_t timing;
    uint32_t busy_ns;       /* if not 0, replaces the profile's busy time for a byte */
    uint32_t first_busy_ns; /* the same before the first byte after a sync or a change of RS */
    uint32_t seed;          /* of the power-on noise */
    bool three_volts;       /* ST7920: the 2.7 V AC limits */
    bool cs_active_low;     /* KS0108 */
    bool cs_swapped;        /* KS0108: CS1 selects the right half */
    bool drop_busy_writes;
    /* Forgives, with a warning each, what schematic simulators do: read data stays on the bus after
     * E falls, and a KS0108 starts switched on and blank. */
    bool lenient;
    /* Not 0 for a recording, sampled this often. A limit missed by less is not reported, nor are
     * edges in one sample, and the recorded busy flag is believed. */
    uint32_t resolution_ns;
} lcd12864_sim_config_t;

/* dots[y][x] is 1 where the glass is dark. */
typedef struct {
    uint8_t dots[LCD12864_SIM_HEIGHT][LCD12864_SIM_WIDTH];
} lcd12864_sim_glass_t;

/* The ST7920's four lines in UTF-8, 16 columns each. */
typedef struct {
    char lines[4][64];
} lcd12864_sim_text_t;

typedef enum {
    LCD12864_SIM_NOTE,
    LCD12864_SIM_WARNING,
    LCD12864_SIM_ERROR
} lcd12864_sim_severity_t;

typedef enum {
    LCD12864_SIM_ENGLISH,
    LCD12864_SIM_CHINESE
} lcd12864_sim_language_t;

#define LCD12864_SIM_NO_ADDRESS UINT32_MAX
#define LCD12864_SIM_MAX_FINDINGS 64

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the order is the report's */
typedef struct {
    const char *rule; /* such as "write-while-busy" */
    lcd12864_sim_severity_t severity;
    uint64_t count;
    uint64_t first_ns;
    uint32_t program_address; /* at the first time, or LCD12864_SIM_NO_ADDRESS */
    char message[512];
    char fix[512];
} lcd12864_sim_finding_t;

typedef struct {
    uint64_t instructions;
    uint64_t data_writes;
    uint64_t data_reads;
    uint64_t status_reads;
    uint64_t first_transfer_ns;
    uint64_t last_transfer_ns;
    uint64_t bus_ns; /* time spent in transfers or waiting for them to execute */
    /* The AC limit that was met most narrowly (negative: broken), and its name by
     * lcd12864_sim_language_t. The names are NULL if none has been measured. */
    int64_t smallest_margin_ns;
    const char *smallest_margin_names[2];
} lcd12864_sim_stats_t;

typedef enum {
    LCD12864_SIM_INSTRUCTION,
    LCD12864_SIM_DATA_WRITE,
    LCD12864_SIM_STATUS_READ,
    LCD12864_SIM_DATA_READ
} lcd12864_sim_transfer_kind_t;

/* One whole byte on the bus. */
typedef struct {
    uint64_t time_ns;
    uint32_t program_address;
    lcd12864_sim_transfer_kind_t kind;
    uint8_t value;
    uint8_t chips; /* KS0108: bit 0 left, bit 1 right */
} lcd12864_sim_transfer_t;

typedef struct lcd12864_sim lcd12864_sim_t;

/* Powers a module on at time 0. NULL if memory runs out or the configuration is invalid. */
lcd12864_sim_t *lcd12864_sim_create(const lcd12864_sim_config_t *config);
void lcd12864_sim_destroy(lcd12864_sim_t *sim);
/* For a recording that starts in mid-run; call it before any pins. The module has long been on,
 * with blank RAM and the display on. An ST7920 shows graphics, with DL and RE as given. */
void lcd12864_sim_resume(lcd12864_sim_t *sim, bool four_bit, bool extended);

/* Gives the host's side of every pin from `time_ns` on, and returns the module's side. The first
 * call sets the starting levels and makes no edges. */
lcd12864_sim_pins_t lcd12864_sim_set_pins(lcd12864_sim_t *sim, uint64_t time_ns,
                                          lcd12864_sim_pins_t host);
/* The module's side at the moment that the host samples it: the busy flag is live. */
lcd12864_sim_pins_t lcd12864_sim_read_pins(lcd12864_sim_t *sim, uint64_t time_ns);
/* Lets time pass with the pins as they are. */
void lcd12864_sim_advance(lcd12864_sim_t *sim, uint64_t time_ns);
/* The address that findings and transfers are attributed to from now on. */
void lcd12864_sim_set_program_address(lcd12864_sim_t *sim, uint32_t address);

void lcd12864_sim_glass(const lcd12864_sim_t *sim, lcd12864_sim_glass_t *glass);
/* False for a KS0108, which has no text. */
bool lcd12864_sim_text(const lcd12864_sim_t *sim, lcd12864_sim_text_t *text);
void lcd12864_sim_stats(const lcd12864_sim_t *sim, lcd12864_sim_stats_t *stats);

/* Fills `findings`, the likeliest cause of a wrong picture first, and returns how many. It judges
 * the run as if it ended now and changes nothing, so it can be called at any time. */
size_t lcd12864_sim_findings(const lcd12864_sim_t *sim, lcd12864_sim_language_t language,
                             lcd12864_sim_finding_t *findings, size_t capacity);
/* Adds what only the board around the module can know, or counts a repeat of it. The texts are
 * copied, English then Chinese; `rule` must outlive the model. A "no-activity" finding added here
 * replaces the model's own. A repeat has the same rule and severity; 16 different ones are kept. */
void lcd12864_sim_add_finding(lcd12864_sim_t *sim, const char *rule,
                              lcd12864_sim_severity_t severity, const char *const message[2],
                              const char *const fix[2]);

/* Called for each transfer. Inside the call, lcd12864_sim_describe says what it meant. */
typedef void (*lcd12864_sim_listener_t)(void *context, const lcd12864_sim_t *sim,
                                        const lcd12864_sim_transfer_t *transfer);
void lcd12864_sim_listen(lcd12864_sim_t *sim, lcd12864_sim_listener_t listener, void *context);
void lcd12864_sim_describe(const lcd12864_sim_t *sim, lcd12864_sim_language_t language, char *text,
                           size_t size);

#ifdef __cplusplus
}
#endif

#endif
