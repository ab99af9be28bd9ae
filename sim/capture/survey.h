/* What the opening of a capture shows about how it was sampled and what it was sent to. */
#ifndef SIM_CAPTURE_SURVEY_H
#define SIM_CAPTURE_SURVEY_H

#include "lcd12864_sim.h"

/* The pins from one time on. Neighbours differ. */
typedef struct {
    uint64_t time_ns;
    lcd12864_sim_pins_t pins;
} survey_step_t;

typedef struct {
    const survey_step_t *steps;
    size_t count; /* at least 1 */
    bool serial;
} survey_t;

/* The pins that change at all. */
uint16_t survey_moving_pins(const survey_t *survey);

/* The period of the sample clock that the times betray, or 0 if nothing shows sampling. */
uint64_t survey_sample_period_ns(const survey_t *survey, uint64_t unit_ns);
/* The strobe's pulses that are a single sample long. If they are never two, others may have fallen
 * between samples. */
typedef struct {
    bool some;
    bool never_longer;
} survey_narrow_t;

survey_narrow_t survey_narrow_pulses(const survey_t *survey, uint64_t period_ns);
/* Of the pins that change in the same sample as the strobe's active edge: those that this driver
 * changes before the edge. */
uint16_t survey_early_pins(const survey_t *survey, uint64_t period_ns);

typedef struct {
    size_t bytes;       /* written to the module */
    size_t good_frames; /* serial bytes with the right padding */
    bool suits_ks0108;  /* better than the ST7920 */
    bool selects_low;   /* strobes with both selects low, and none with both high */
    bool selects_high;  /* the reverse */
    bool four_bit;
    bool starts_running; /* data comes with no initialisation before it */
    /* If it starts running: */
    size_t first_step; /* from which addresses are known */
    bool extended;     /* the ST7920 was left in its extended instruction set */
} survey_traffic_t;

/* `module` is NULL if it is not known. */
survey_traffic_t survey_traffic(const survey_t *survey, uint16_t early_pins,
                                const lcd12864_sim_module_t *module);

#endif
