/* The real driver on a simulated module, for every way of wiring one. */
#ifndef TESTS_LIBRARY_RIG_H
#define TESTS_LIBRARY_RIG_H

#include "lcd12864_host.h"
#include "support/unit.h"

typedef struct {
    const char *name;
    uint8_t wiring;
    uint32_t spi_hz;
    bool tied;     /* RST, and a serial bus's CS */
    bool no_clock; /* the port has no microsecond counter */
} rig_wiring_t;

extern const rig_wiring_t rig_wirings[];
extern const size_t rig_wiring_count;

typedef struct {
    lcd12864_host_t host;
    lcd12864_t lcd;
    const rig_wiring_t *wiring;
    lcd12864_sim_timing_t timing;
} rig_t;

bool rig_is_ks0108(const rig_t *rig);
bool rig_can_read(const rig_t *rig);

/* Powers the module on. `config` may be NULL. */
void rig_power_on(rig_t *rig, const rig_wiring_t *wiring, const lcd12864_sim_config_t *config);
/* The driver's init, paced for the module's timing profile. */
lcd12864_status_t rig_init(rig_t *rig);
/* Both, and init must succeed. */
void rig_start(rig_t *rig, const rig_wiring_t *wiring, const lcd12864_sim_config_t *config);
/* Fails on any error or warning finding, and frees the module. */
void rig_finish(rig_t *rig);

/* Lets the module finish its last byte first. */
void rig_glass(rig_t *rig, lcd12864_sim_glass_t *glass);
void rig_expect_glass(rig_t *rig, const lcd12864_sim_glass_t *expected);
void rig_expect_blank(rig_t *rig);
/* Spaces at the end of a line need not be given. */
void rig_expect_line(rig_t *rig, size_t line, const char *expected);
uint64_t rig_bytes_written(const rig_t *rig);

/* Runs `body` on a started rig for every wiring that has all of `with` and none of `without`, with
 * every timing profile at 5 V and 3 V, and finishes each. */
void rig_for_each(uint8_t with, uint8_t without, void (*body)(rig_t *rig));

#define assert_ok(call) assert_int_equal(call, LCD12864_OK)

#endif
