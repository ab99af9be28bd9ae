/* A capture, played at the page's pace. The replay cannot stop within a chunk of the file, so the
 * pin changes that it makes are queued, and played from there into a second module. */
#include <stdlib.h>
#include <string.h>

#include "capture/quantity.h"
#include "capture/replay.h"
#include "capture/text_reader.h"
#include "convert/base/buffer.h"
#include "host.h"
#include "module.h"

typedef struct {
    uint64_t time_ns;
    lcd12864_sim_pins_t host;
} change_t;

static struct {
    char *wire;
    replay_t *replay;
    text_reader_t *reader;
    lcd12864_sim_t *sim;
    bool is_read;
    convert_buffer_t queue;
    size_t played_bytes;
    uint64_t time_ns;
} player;

static void on_started(void *context, lcd12864_sim_t *sim, const replay_setup_t *setup)
{
    (void)context;
    (void)sim;
    player.sim = replay_new_module(player.replay);
    lcd12864_sim_listen(player.sim, log_transfer, NULL);
    module_show(player.sim, NULL);
    reply_begin_object("setup");
    reply_begin_object("flags");
    module_reply_config(&setup->module, setup->wire);
    reply_end();
    reply_begin_list("remarks");
    for (size_t i = 0; i < setup->remark_count; i++) {
        reply_both(NULL, setup->remarks[i].in[0], setup->remarks[i].in[1]);
    }
    reply_end();
    reply_end();
}

static void on_change(void *context, uint64_t time_ns, lcd12864_sim_pins_t host,
                      lcd12864_sim_pins_t module)
{
    (void)context;
    (void)module;
    convert_append(&player.queue, &(change_t){time_ns, host}, sizeof(change_t));
}

WEB_EXPORT(capture_open)
{
    static const char *const starts[] = {"", "power-on", "running", NULL};
    const char *const rate = request_text("sample-rate");
    uint64_t rate_hz = 0;
    if (rate[0] && (!quantity_frequency(rate, &rate_hz) || rate_hz > CAPTURE_MAX_SAMPLE_RATE_HZ)) {
        reply_both("error", "the sample rate must be a frequency, such as 24MHz",
                   "采样率应写成 24MHz 这样的频率");
        return;
    }
    module_show(NULL, NULL);
    lcd12864_sim_destroy(player.sim);
    text_reader_destroy(player.reader);
    replay_destroy(player.replay);
    convert_buffer_free(&player.queue);
    free(player.wire);
    memset(&player, 0, sizeof player);
    player.wire = request_text("wire")[0] ? strdup(request_text("wire")) : NULL;
    player.replay =
        replay_create(&(replay_options_t){.module = module_request_config(),
                                          .module_given = request_text("module")[0],
                                          .cs_active_given = request_text("cs-active")[0],
                                          .wire = player.wire,
                                          .start = (replay_start_t)request_choice("start", starts),
                                          .started = on_started,
                                          .after_change = on_change});
    const capture_sink_t sink = replay_sink(player.replay);
    player.reader = text_reader_create(&sink, rate_hz);
}

/* The next chunk of the file, or no bytes at its end. Only for when the queue has run out. */
WEB_EXPORT(capture_push)
{
    board_text_t error;
    size_t size = 0;
    const uint8_t *const bytes = request_bytes("bytes", &size);
    convert_buffer_free(&player.queue);
    player.played_bytes = 0;
    player.is_read = size == 0;
    const bool is_good = player.is_read ? text_reader_finish(player.reader, &error) &&
                                              replay_finish(player.replay, &error)
                                        : text_reader_push(player.reader, bytes, size, &error);
    if (!is_good) {
        reply_error(&error);
    }
}

/* As firmware_advance, but it also stops when it needs the next chunk, and at the end. */
WEB_EXPORT(capture_advance)
{
    const uint64_t until_ns = (uint64_t)request_number("untilNs");
    const uint64_t stop_at_rows = request_flag("isStep") ? log_row_count() + 1 : UINT64_MAX;
    uint64_t next_ns = 0;
    while (player.played_bytes < player.queue.size && log_row_count() < stop_at_rows) {
        change_t change;
        memcpy(&change, player.queue.bytes + player.played_bytes, sizeof change);
        next_ns = change.time_ns;
        if (next_ns > until_ns) {
            break;
        }
        lcd12864_sim_set_pins(player.sim, change.time_ns, change.host);
        player.time_ns = change.time_ns;
        player.played_bytes += sizeof change;
    }
    const bool has_stepped = log_row_count() >= stop_at_rows;
    const bool has_run_out = !has_stepped && player.played_bytes == player.queue.size;
    const uint64_t end_ns = replay_time_ns(player.replay);
    if (next_ns > until_ns || (has_run_out && player.is_read)) {
        player.time_ns = until_ns < end_ns ? until_ns : end_ns;
        lcd12864_sim_advance(player.sim, player.time_ns);
    }
    reply_number("timeNs", (double)player.time_ns);
    reply_number("hasStepped", has_stepped);
    reply_number("needsBytes", has_run_out && !player.is_read);
    reply_number("hasEnded", has_run_out && player.is_read && player.time_ns == end_ns);
}
