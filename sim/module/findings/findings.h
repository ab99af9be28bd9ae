/* A cause is one way to break a rule. While the bus runs, a cause is only counted, with a few
 * numbers; it is judged, ranked and put into words when the findings are asked for. */
#ifndef SIM_MODULE_FINDINGS_H
#define SIM_MODULE_FINDINGS_H

#include "lcd12864_sim.h"

/* The likeliest cause of a wrong picture first. */
typedef enum {
    CAUSE_HELD_IN_RESET,
    CAUSE_SERIAL_TO_KS0108,
    CAUSE_SERIAL_WITH_PSB_HIGH,
    CAUSE_CS_INVERTED,
    CAUSE_PARALLEL_WITH_PSB_LOW,
    CAUSE_SERIAL_LINES_SWAPPED,
    CAUSE_DATA_LINES_REVERSED,
    CAUSE_WRITES_AS_POLLS,
    CAUSE_POLLS_AS_WRITES,
    CAUSE_KS0108_PROGRAM,
    CAUSE_ST7920_PROGRAM,
    CAUSE_HD44780_PROGRAM,
    CAUSE_POLLING_WITH_PSB_LOW,
    CAUSE_POLLING_UNSELECTED,
    CAUSE_POLLING_RW_LOW,
    CAUSE_POLLING_LATE,
    CAUSE_POLLING_SERIAL,
    CAUSE_NIBBLES_IN_8_BIT_MODE,
    CAUSE_NIBBLES_OUT_OF_STEP,
    CAUSE_POLLING_DATA,
    CAUSE_POLLING_READY,
    CAUSE_POLLING_BUSY,
    CAUSE_LOW_NIBBLE_UNSHIFTED,
    CAUSE_FRAME_CUT_BY_CS,
    CAUSE_FRAME_CUT_BY_SYNC,
    CAUSE_BAD_PADDING,
    CAUSE_BAD_SYNC,
    CAUSE_BUSY_DROPPED,
    CAUSE_NEITHER_SELECTED,
    CAUSE_HALF_UNSELECTED,
    CAUSE_NO_ACTIVITY,
    CAUSE_DURING_RESET,
    CAUSE_TEXT_WHILE_EXTENDED,
    CAUSE_GRAPHICS_WHILE_BASIC,
    CAUSE_DISPLAY_NEVER_ON,
    CAUSE_HALF_NEVER_ON,
    CAUSE_GRAPHICS_NEVER_ON,
    CAUSE_GDRAM_X_TOO_LARGE,
    CAUSE_GDRAM_X_FIRST,
    CAUSE_GDRAM_HALF_ADDRESS,
    CAUSE_GDRAM_NOT_FOLDED,
    CAUSE_UTF8,
    CAUSE_LOST_FD,
    CAUSE_SPLIT_CHARACTER,
    CAUSE_HALF_CHARACTER,
    CAUSE_STALE_READ,
    CAUSE_HOST_DRIVES_BUS,
    CAUSE_BOTH_CHIPS_READ,
    CAUSE_LATCH_LOW_IN_READ,
    CAUSE_WRITE_IN_STANDBY,
    CAUSE_GDRAM_NOISE,
    CAUSE_KS0108_NOISE,
    CAUSE_DDRAM_NOISE,
    CAUSE_CGRAM_NOISE,
    CAUSE_GRAPHICS_LEFT_OFF,
    CAUSE_SHARED_SPI,
    CAUSE_NARROW_PULSE,
    CAUSE_BUSY_BY_FAR,
    CAUSE_BUSY_CLEARING_BY_FAR,
    CAUSE_BUSY,
    CAUSE_BUSY_CLEARING,
    CAUSE_BUSY_BUT_FAST_PASSES,
    CAUSE_AC_LIMIT,
    CAUSE_LATE_READ_FORGIVEN,
    CAUSE_DISPLAY_ON_FORGIVEN,
    CAUSE_NOISE_FORGIVEN,
    CAUSE_SLEEP,
    CAUSE_SHIFT_WHILE_EXTENDED,
    CAUSE_ICON_ADDRESS,
    CAUSE_CGRAM_ADDRESS_BARRED,
    CAUSE_DDRAM_ADDRESS_TOO_LARGE,
    CAUSE_UNDEFINED_ON_KS0108,
    CAUSE_PAGE_OVERRUN,
    CAUSE_SHORT_RESET,
    CAUSE_DISPLAY_LEFT_OFF,
    CAUSE_STANDBY_FOR_CLEAR,
    CAUSE_REVERSE_FOR_ENTRY_MODE,
    CAUSE_MISSING_GLYPH,
    CAUSE_PASSING_NOISE,
    CAUSE_IDLE_SELECTED,
    CAUSE_BEFORE_POWER_UP,
    CAUSE_SOON_AFTER_RESET,
    CAUSE_SERIAL_READ,
    CAUSE_FIRST_CLOCK_MISSED,
    CAUSE_LATCH_LOW_IN_POLL,
    CAUSE_BOTH_CHIPS_POLLED,
    CAUSE_CONTROL_MOVED,
    CAUSE_MODES_CHANGED_TOGETHER,
    CAUSE_ZERO_INSTRUCTION,
    CAUSE_COUNT
} cause_t;

/* The numbers that a cause's wording names. */
typedef struct {
    int64_t values[3];
} facts_t;

#define NO_FACTS ((facts_t){{0}})

typedef struct {
    int64_t time;
    uint32_t program_address;
} moment_t;

typedef struct {
    uint64_t count;
    moment_t first;
    facts_t facts;
    char text[100];
} record_t;

typedef struct {
    const char *rule;
    lcd12864_sim_severity_t severity;
    uint32_t topic;
    uint32_t explains; /* topics whose later causes only follow from this one */
} cause_rank_t;

/* Patterns for lcdsim_write_pattern. */
typedef struct {
    const char *message;
    const char *fix;
} cause_wording_t;

extern const cause_rank_t lcdsim_ranks[CAUSE_COUNT];
extern const cause_wording_t lcdsim_english[CAUSE_COUNT];
extern const cause_wording_t lcdsim_chinese[CAUSE_COUNT];

enum {
    MAX_BOARD_FINDINGS = 16
};

typedef struct {
    size_t count;
    lcd12864_sim_finding_t findings[MAX_BOARD_FINDINGS][2]; /* by language */
} board_findings_t;

moment_t lcdsim_moment(const lcd12864_sim_t *sim);
/* Counts one more, and keeps the first one's moment and facts. Returns true for the first. */
bool lcdsim_count(record_t *record, moment_t moment, facts_t facts);
void lcdsim_record(lcd12864_sim_t *sim, cause_t cause, facts_t facts);
/* For a time that is too short: keeps the facts with the smallest values[0] / values[1]. */
void lcdsim_record_worst(lcd12864_sim_t *sim, cause_t cause, facts_t facts);

#endif
