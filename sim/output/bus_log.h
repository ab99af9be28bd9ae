/* What happened on the module's bus, as a decoded log and as a VCD. */
#ifndef SIM_OUTPUT_BUS_LOG_H
#define SIM_OUTPUT_BUS_LOG_H

#include <stdio.h>

#include "lcd12864_sim.h"

void bus_log_heading(FILE *stream);
/* Call it from the module's transfer listener. */
void bus_log_transfer(FILE *stream, const lcd12864_sim_t *sim,
                      const lcd12864_sim_transfer_t *transfer, lcd12864_sim_language_t language);

typedef struct {
    FILE *stream;
    uint16_t pins;
    bool has_values;
    uint64_t time_ns;
    lcd12864_sim_pins_t written;
} bus_dump_t;

/* The channels carry the module's pin names, so that the file replays with no flags. A `config`
 * with a resolution_ns marks the times as sampled. */
void bus_dump_begin(bus_dump_t *dump, FILE *stream, const lcd12864_sim_config_t *config,
                    bool serial);
void bus_dump_pins(bus_dump_t *dump, uint64_t time_ns, lcd12864_sim_pins_t host,
                   lcd12864_sim_pins_t module);
void bus_dump_end(bus_dump_t *dump, uint64_t time_ns);

#endif
