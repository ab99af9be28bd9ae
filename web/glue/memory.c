/* The module's RAMs, and the writes that filled them. */
#include "host.h"
#include "lcd12864_sim_inspect.h"
#include "module.h"

/* A row is a line of text, a custom glyph, a Y address or a page. */
static const struct {
    size_t row_bytes;
    size_t word_bytes;
} shapes[] = {[LCD12864_SIM_DDRAM] = {32, 2},
              [LCD12864_SIM_CGRAM] = {32, 2},
              [LCD12864_SIM_GDRAM] = {32, 2},
              [LCD12864_SIM_LEFT_RAM] = {64, 1},
              [LCD12864_SIM_RIGHT_RAM] = {64, 1}};

static void reply_ram(const lcd12864_sim_t *sim, lcd12864_sim_ram_t ram)
{
    uint8_t is_written[2048];
    size_t size = 0;
    const uint8_t *const bytes = lcd12864_sim_ram(sim, ram, &size);
    if (!bytes || size > sizeof is_written) {
        return;
    }
    for (size_t i = 0; i < size; i++) {
        lcd12864_sim_write_t write;
        is_written[i] = lcd12864_sim_last_write(sim, ram, i, &write);
    }
    reply_begin_object(NULL);
    reply_number("ram", ram);
    reply_number("rowBytes", (double)shapes[ram].row_bytes);
    reply_number("wordBytes", (double)shapes[ram].word_bytes);
    reply_bytes("bytes", bytes, size);
    reply_bytes("isWritten", is_written, size);
    reply_end();
}

/* Every RAM, and the last write to the byte `index` of `ram`. */
WEB_EXPORT(module_memory)
{
    const lcd12864_sim_t *const sim = module_shown();
    lcd12864_sim_write_t write;
    reply_begin_list("rams");
    for (lcd12864_sim_ram_t ram = 0; sim && ram <= LCD12864_SIM_RIGHT_RAM; ram++) {
        reply_ram(sim, ram);
    }
    reply_end();
    if (sim && lcd12864_sim_last_write(sim, (lcd12864_sim_ram_t)request_integer("ram"),
                                       (size_t)request_integer("index"), &write)) {
        reply_begin_object("write");
        reply_number("timeNs", (double)write.time_ns);
        module_reply_address(write.program_address);
        reply_number("byClear", write.by_clear);
        reply_end();
    }
}

/* The bytes under the dot (x, y). */
WEB_EXPORT(module_sources)
{
    const lcd12864_sim_t *const sim = module_shown();
    lcd12864_sim_source_t sources[LCD12864_SIM_MAX_SOURCES];
    lcd12864_sim_st7920_t state;
    const size_t count = sim ? lcd12864_sim_sources(sim, (unsigned)request_integer("x"),
                                                    (unsigned)request_integer("y"), sources)
                             : 0;
    const bool shows_graphics = sim && lcd12864_sim_st7920(sim, &state) && state.graphics_on;
    reply_begin_list("sources");
    for (const lcd12864_sim_source_t *source = sources; source < sources + count; source++) {
        const uint8_t byte = lcd12864_sim_ram(sim, source->ram, NULL)[source->index];
        reply_begin_object(NULL);
        reply_number("ram", source->ram);
        reply_number("index", source->index);
        /* The likeliest to be what was clicked is shown first. */
        reply_number("isLikely",
                     source->ram == LCD12864_SIM_GDRAM && shows_graphics && (byte & source->mask));
        reply_end();
    }
    reply_end();
}
