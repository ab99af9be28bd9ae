/* Why text from the ROM comes out as 乱码. Each run of DDRAM bytes is judged as a whole. */
#include <string.h>

#include "model.h"
#include "writer.h"

enum {
    LOST_BYTE = 0xFD,
    FIRST_HANZI_LEAD = 0xB0,
    LAST_COMMON_LEAD = 0xD7, /* level 1 of GB2312 ends here */
    /* Degrees of oddness. */
    CUT_SHORT = 2,
    UNLIKELY = 1000
};

typedef struct {
    const lcd12864_sim_t *sim;
    const text_run_t *run;
    record_t *records;
    bool is_finished; /* otherwise its last character may still be on the way */
} review_t;

static bool is_big5(const review_t *review)
{
    return review->sim->config.module == LCD12864_SIM_ST7920_BIG5;
}

/* The first time, returns a writer for the text that the finding quotes. */
static writer_t report(const review_t *review, cause_t cause, size_t index)
{
    const text_run_t *run = review->run;
    record_t *record = &review->records[cause];
    const int64_t address = 0x80 + (int64_t)((run->place + index) / 2 % 64);
    const facts_t facts = {{address, run->bytes[index]}};
    const bool is_first = lcdsim_count(record, run->first, facts);
    return lcdsim_writer(record->text, is_first ? sizeof record->text : 0);
}

static void report_missing_glyph(const review_t *review, size_t index)
{
    const text_run_t *run = review->run;
    const bool is_pair = index + 1 < run->length;
    const int64_t code[] = {run->bytes[index], run->bytes[index + is_pair]};
    writer_t writer = report(review, CAUSE_MISSING_GLYPH, index);
    lcdsim_write_pattern(&writer, is_pair ? "{0x} {1x}" : "{0x}", code, "");
}

/* Writes GB2312 or BIG5 text as it was meant, whatever its alignment. */
static void quote(const review_t *review, const uint8_t *bytes, size_t length, writer_t *writer)
{
    for (size_t index = 0; index + 1 < length && bytes[index] >= FIRST_LEAD; index += 2) {
        const glyph_t *glyph = lcdsim_wide_glyph(review->sim, bytes[index], bytes[index + 1]);
        lcdsim_write_character(writer, glyph != NULL ? glyph->unicode : '?');
    }
}

/* Returns the length of the character, which may reach past `left`, or 0 if it is not UTF-8. */
static size_t decode_utf8(const uint8_t *bytes, size_t left, uint32_t *unicode)
{
    static const uint32_t smallest[] = {0, 0, 0xA0, 0x800, 0x10000};
    const size_t length = bytes[0] < 0x80 ? 1 : bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    *unicode = length == 1 ? bytes[0] : bytes[0] & (0x7Fu >> length);
    if (length > 1 && (bytes[0] < 0xC2 || bytes[0] > 0xF0)) {
        return 0;
    }
    for (size_t index = 1; index < length && index < left; index++) {
        if ((bytes[index] & 0xC0) != 0x80) {
            return 0;
        }
        *unicode = *unicode << 6 | (bytes[index] & 0x3Fu);
    }
    const bool is_sound = *unicode >= smallest[length] && (*unicode < 0xD800 || *unicode > 0xDFFF);
    return length > left || is_sound ? length : 0;
}

static bool is_rom_text(const review_t *review)
{
    const text_run_t *run = review->run;
    for (size_t index = 0; index < run->length; index++) {
        if (run->bytes[index] < 0x80) {
            continue;
        }
        if (++index == run->length) {
            return !review->is_finished;
        }
        if ((run->bytes[index] < FIRST_LEAD && !is_big5(review)) ||
            lcdsim_wide_glyph(review->sim, run->bytes[index - 1], run->bytes[index]) == NULL) {
            return false;
        }
    }
    return true;
}

static bool is_utf8(const review_t *review)
{
    const text_run_t *run = review->run;
    size_t long_characters = 0;
    size_t short_characters = 0;
    bool has_degrees = false;
    for (size_t index = 0, length = 0; index < run->length; index += length) {
        uint32_t unicode = 0;
        length = decode_utf8(run->bytes + index, run->length - index, &unicode);
        if (length == 0) {
            return false;
        }
        if (index + length <= run->length) {
            long_characters += length >= 3;
            short_characters += length == 2 && (run->bytes[index + 1] < FIRST_LEAD);
            has_degrees |= unicode == 0xB0 && index > 0 && run->bytes[index - 1] <= '9';
        }
    }
    /* Short stretches of GB2312 can be valid UTF-8 by chance. */
    return has_degrees || long_characters >= 2 ||
           (long_characters + short_characters != 0 && !is_rom_text(review));
}

static void report_utf8(const review_t *review)
{
    const text_run_t *run = review->run;
    writer_t writer = report(review, CAUSE_UTF8, 0);
    size_t end = run->length;
    while (end > 0 && run->bytes[end - 1] <= ' ') {
        end--;
    }
    for (size_t index = 0, length = 0; index < end; index += length) {
        uint32_t unicode = 0;
        length = decode_utf8(run->bytes + index, run->length - index, &unicode);
        /* Controls, and marks that reorder or break lines, must not reach a terminal. */
        const bool is_control = unicode < ' ' || unicode == 0x7F ||
                                (unicode >= 0x2028 && unicode <= 0x202E) ||
                                (unicode >= 0x2066 && unicode <= 0x2069);
        if (index + length <= run->length) {
            lcdsim_write_character(&writer, is_control ? '?' : unicode);
        }
    }
}

/* How odd a pair of bytes would be as a character of everyday text. */
static unsigned oddness(const review_t *review, uint8_t lead, uint8_t trail)
{
    if (lcdsim_wide_glyph(review->sim, lead, trail) == NULL) {
        return UNLIKELY;
    }
    if (trail != LOST_BYTE) {
        return lead > LAST_COMMON_LEAD || (lead > 0xA3 && lead < FIRST_HANZI_LEAD) ? 4 : 0;
    }
    /* 除 待 过 积 箭 例 慢 驱 三 升 数 她 听 旋 引 育 正 */
    static const char frequent[] =
        "\xB3\xB4\xB9\xBB\xBC\xC0\xC2\xC7\xC8\xC9\xCA\xCB\xCC\xD0\xD2\xD3\xD5";
    if (lead == 0xCA || lead == 0xD5 || lead == 0xB9) {
        return 0;
    }
    if (strchr(frequent, (char)lead) != NULL) {
        return 1;
    }
    return lead >= FIRST_HANZI_LEAD && lead <= LAST_COMMON_LEAD ? 3 : UNLIKELY;
}

/* Chinese text with an odd number of bytes: finds the place where FDH makes the most sense. */
static bool report_lost_fd(const review_t *review, size_t start, size_t length)
{
    const uint8_t *bytes = review->run->bytes + start;
    /* A string that was merely cut short is the rival: it too ends in a lead byte. */
    unsigned least = CUT_SHORT;
    for (size_t index = 0; index + 1 < length; index += 2) {
        least += oddness(review, bytes[index], bytes[index + 1]);
    }
    size_t best = length;
    for (size_t lead = 0; lead < length; lead += 2) {
        unsigned sum = oddness(review, bytes[lead], LOST_BYTE);
        for (size_t index = 0; index + 1 < length; index += 2) {
            const size_t pair = index + (index >= lead);
            sum += oddness(review, bytes[pair], bytes[pair + 1]);
        }
        if (sum < least) {
            least = sum;
            best = lead;
        }
    }
    if (best == length || least >= UNLIKELY) {
        return false;
    }
    const uint8_t restored[] = {bytes[best], LOST_BYTE};
    writer_t writer = report(review, CAUSE_LOST_FD, start + best);
    quote(review, bytes, best, &writer);
    quote(review, restored, sizeof restored, &writer);
    quote(review, bytes + best + 1, length - best - 1, &writer);
    return true;
}

static size_t length_of_wide_text(const review_t *review, size_t start)
{
    const text_run_t *run = review->run;
    size_t end = start;
    while (end < run->length && run->bytes[end] >= FIRST_LEAD && run->bytes[end] != 0xFF) {
        /* A trail byte may be ASCII: always in BIG5, and in GB2312 as a trick for symbols. */
        const bool has_ascii_trail = end + 1 < run->length && (end - start) % 2 == 0 &&
                                     (is_big5(review) || run->bytes[end] < FIRST_HANZI_LEAD) &&
                                     run->bytes[end + 1] > ' ' && run->bytes[end + 1] < 0x7F;
        end += has_ascii_trail ? 2 : 1;
    }
    return end - start;
}

/* Returns false when what follows can no longer be judged. */
static bool review_wide_text(const review_t *review, size_t start, size_t length)
{
    const text_run_t *run = review->run;
    const bool is_aligned = (run->place + start) % 2 == 0;
    const bool may_go_on = !review->is_finished && start + length == run->length;
    if (length % 2 == 1 && !may_go_on && !is_big5(review) &&
        report_lost_fd(review, start, length)) {
        return false;
    }
    if (!is_aligned && length >= 2) {
        writer_t writer = report(review, CAUSE_SPLIT_CHARACTER, start);
        quote(review, run->bytes + start, length, &writer);
        return false;
    }
    if (length % 2 == 1 && !may_go_on) {
        report(review, CAUSE_HALF_CHARACTER, start + length - 1);
        return false;
    }
    for (size_t index = start; index + 1 < start + length; index += 2) {
        if (lcdsim_wide_glyph(review->sim, run->bytes[index], run->bytes[index + 1]) == NULL) {
            report_missing_glyph(review, index);
        }
    }
    return true;
}

static void review_run(const review_t *review)
{
    const text_run_t *run = review->run;
    if (is_utf8(review)) {
        report_utf8(review);
        return;
    }
    for (size_t index = 0; index < run->length;) {
        const size_t length = length_of_wide_text(review, index);
        const uint8_t next = index + length < run->length ? run->bytes[index + length] : 0;
        /* GBK characters beyond GB2312 have a byte from 80H to A0H. */
        if (next >= 0x80) {
            report_missing_glyph(review, index + length - length % 2);
            return;
        }
        if (length != 0 && !review_wide_text(review, index, length)) {
            return;
        }
        index += length + 1;
    }
}

void lcdsim_watch_text_end(lcd12864_sim_t *sim)
{
    text_run_t *run = &sim->watch.text;
    review_run(&(review_t){sim, run, sim->records, true});
    run->length = 0;
}

void lcdsim_watch_text(lcd12864_sim_t *sim, unsigned place, uint8_t value)
{
    text_run_t *run = &sim->watch.text;
    if (run->length == TEXT_RUN_SIZE || place != (run->place + run->length) % TEXT_RUN_SIZE) {
        lcdsim_watch_text_end(sim);
    }
    if (run->length == 0) {
        run->place = place;
        run->first = lcdsim_moment(sim);
        run->last = sim->now;
        run->longest_pause = 0;
    }
    run->longest_pause = later(run->longest_pause, sim->now - run->last);
    run->last = sim->now;
    run->bytes[run->length++] = value;
}

void lcdsim_judge_text(const lcd12864_sim_t *sim, record_t *records)
{
    const text_run_t *run = &sim->watch.text;
    const int64_t pause = sim->now - run->last;
    const bool is_finished = pause / 4 > later(run->longest_pause, sim->timing.byte_ns);
    review_run(&(review_t){sim, run, records, is_finished});
}
