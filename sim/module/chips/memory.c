/* The RAMs of both chips, and who wrote each byte. */
#include "model.h"

void lcdsim_store(lcd12864_sim_t *sim, unsigned place, uint8_t value, bool by_clear)
{
    memory_t *memory = &sim->memory;
    /* Any write to DDRAM can move the cursor or shift the display. */
    sim->changes += memory->bytes[place] != value || (!is_ks0108(sim) && place < CGRAM_START);
    memory->bytes[place] = value;
    memory->written[place] = true;
    memory->writes[place] =
        (lcd12864_sim_write_t){(uint64_t)sim->now, sim->program_address, value, by_clear};
}

static size_t size_of(const lcd12864_sim_t *sim, lcd12864_sim_ram_t ram)
{
    switch (ram) {
    case LCD12864_SIM_DDRAM:
    case LCD12864_SIM_CGRAM:
        return is_ks0108(sim) ? 0 : CGRAM_START - DDRAM_START;
    case LCD12864_SIM_GDRAM:
        return is_ks0108(sim) ? 0 : MEMORY_SIZE - GDRAM_START;
    case LCD12864_SIM_LEFT_RAM:
    case LCD12864_SIM_RIGHT_RAM:
        return is_ks0108(sim) ? KS0108_RAM_SIZE : 0;
    default:
        return 0;
    }
}

const uint8_t *lcd12864_sim_ram(const lcd12864_sim_t *sim, lcd12864_sim_ram_t ram, size_t *size)
{
    if (size != NULL) {
        *size = size_of(sim, ram);
    }
    return size_of(sim, ram) != 0 ? &sim->memory.bytes[start_of(ram)] : NULL;
}

bool lcd12864_sim_last_write(const lcd12864_sim_t *sim, lcd12864_sim_ram_t ram, size_t index,
                             lcd12864_sim_write_t *write)
{
    if (index >= size_of(sim, ram) || !sim->memory.written[start_of(ram) + index]) {
        return false;
    }
    *write = sim->memory.writes[start_of(ram) + index];
    return true;
}

size_t lcd12864_sim_sources(const lcd12864_sim_t *sim, unsigned x, unsigned y,
                            lcd12864_sim_source_t sources[LCD12864_SIM_MAX_SOURCES])
{
    if (x >= LCD12864_SIM_WIDTH || y >= LCD12864_SIM_HEIGHT) {
        return 0;
    }
    if (!is_ks0108(sim)) {
        return lcdsim_st7920_sources(sim, x, y, sources);
    }
    sources[0] = lcdsim_ks0108_source(sim, x, y);
    return 1;
}
