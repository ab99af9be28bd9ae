/* Findings that only the board can make: about the MCU, and about a module that heard nothing. */
#include "board/state.h"

#include <stdio.h>
#include <string.h>

#define MANY_READS 1000

typedef struct {
    const char *rule;
    lcd12864_sim_severity_t severity;
    const char *message[2]; /* may take the fault's detail */
    const char *fix[2];
} fault_text_t;

static const fault_text_t fault_texts[MCU_FAULT_COUNT] = {
    [MCU_RAN_OFF] = {"mcu-crash",
                     LCD12864_SIM_WARNING,
                     {"The program ran into empty flash.", "程序跑飞，进入了没有代码的 Flash。"},
                     {"End the program with an endless loop, and check the stack and that every "
                      "enabled interrupt has a handler.",
                      "在程序末尾加死循环；检查堆栈，以及每个已开启的中断是否都有服务函数。"}},
    [MCU_BAD_OPCODE] = {"mcu-crash",
                        LCD12864_SIM_WARNING,
                        {"The program executed %02XH, which is not an instruction.",
                         "程序执行了 %02XH，这不是有效指令。"},
                        {"Check that the file was built for this MCU, and that the program does "
                         "not run into a table.",
                         "确认文件是为该单片机编译的，且程序没有跑进数据表。"}},
    [MCU_STACK_OVERFLOW] = {"stack-overflow",
                            LCD12864_SIM_ERROR,
                            {"The stack grew past the %u bytes of RAM.",
                             "堆栈超出了 %u 字节的 RAM。"},
                            {"Move tables to code memory, nest fewer calls, or choose a part with "
                             "more RAM (--mcu).",
                             "把表格放入 code 区，减少调用层数，或换用 RAM 更大的型号（--mcu）。"}},
    [MCU_MISSING_RAM] =
        {"missing-ram",
         LCD12864_SIM_WARNING,
         {"The program read internal RAM at %02XH, and this part ends at 7FH; it was run as if it "
          "had 256 bytes.",
          "程序读取了内部 RAM 的 %02XH，而该型号的 RAM 只到 7FH；仿真时按 256 字节处理。"},
         {"Use a part with 256 bytes, such as --mcu at89s52.",
          "换用有 256 字节 RAM 的型号，例如 --mcu at89s52。"}},
    [MCU_RESTARTED] = {"mcu-restart",
                       LCD12864_SIM_NOTE,
                       {"The program returned to address 0 and started again.",
                        "程序返回到地址 0 并重新开始运行。"},
                       {"If the screen flickers, end main with while (1);",
                        "如果屏幕闪烁，请在 main 末尾加上 while (1);"}},
    [MCU_WATCHDOG_RESET] = {"mcu-restart",
                            LCD12864_SIM_WARNING,
                            {"The watchdog reset the MCU.", "看门狗复位了单片机。"},
                            {"Feed the watchdog during long waits, or check --clock.",
                             "在长时间等待中喂狗，或检查 --clock。"}},
    [MCU_CRASHED] = {"mcu-crash",
                     LCD12864_SIM_ERROR,
                     {"The MCU stopped: the program went outside its flash or its RAM.",
                      "单片机已停止：程序访问了 Flash 或 RAM 之外的地址。"},
                     {"Check --mcu, then look for a stack overflow or a wild pointer.",
                      "检查 --mcu，再排查堆栈溢出或野指针。"}},
    [MCU_FLASH_TOO_SMALL] = {"firmware-size",
                             LCD12864_SIM_WARNING,
                             {"The firmware does not fit this part's %u bytes of flash; it was run "
                              "as if it did.",
                              "固件超出了该型号 %u 字节的 Flash；仿真时按放得下处理。"},
                             {"Choose a part with more flash (--mcu).",
                              "换用 Flash 更大的型号（--mcu）。"}},
    [MCU_FLOATING_P0_READ] = {"lenient-floating-p0",
                              LCD12864_SIM_WARNING,
                              {"An unconnected pin of P0 was read, and --lenient made it 0.",
                               "程序读取了 P0 上悬空的引脚，--lenient 使其读为 0。"},
                              {"On a real board it reads 1. Poll the busy flag on the port that "
                               "the data lines are on.",
                               "在真实电路板上它读为 1。请在数据线所在的端口上查询忙标志。"}},
};

typedef struct {
    const char *rule;
    lcd12864_sim_severity_t severity;
    board_text_t message, fix;
} verdict_t;

static void add(board_t *board, const verdict_t *verdict)
{
    const char *const message[2] = {verdict->message.in[0], verdict->message.in[1]};
    const char *const fix[2] = {verdict->fix.in[0], verdict->fix.in[1]};
    lcd12864_sim_add_finding(board->module, verdict->rule, verdict->severity, message, fix);
}

void board_fault(board_t *board, mcu_fault_t fault, unsigned detail)
{
    if (board->fault_seen[fault]) {
        return;
    }
    board->fault_seen[fault] = true;
    const fault_text_t *const text = &fault_texts[fault];
    verdict_t verdict = {.rule = text->rule, .severity = text->severity};
    board_say(&verdict.message, text->message[0], text->message[1], detail);
    board_say(&verdict.fix, text->fix[0], text->fix[1], detail);
    if (board->powered) {
        board_reach(board, board->mcu->cycle);
        lcd12864_sim_advance(board->module, board->now_ns);
        lcd12864_sim_set_program_address(board->module, board->mcu->address);
    }
    add(board, &verdict);
}

typedef struct {
    char text[200];
} list_t;

static void append(list_t *list, const char *item)
{
    const size_t used = strlen(list->text);
    if (used + strlen(item) + sizeof ", , ..." <= sizeof list->text) {
        snprintf(list->text + used, sizeof list->text - used, "%s%s", used ? ", " : "", item);
    } else if (list->text[used - 1] != '.') {
        snprintf(list->text + used, sizeof list->text - used, ", ...");
    }
}

static void append_pins(list_t *list, unsigned port, uint8_t pins)
{
    if (pins == 0xFF) {
        board_pin_name_t name = board_pin_name((board_pin_t)(8 * port));
        name.text[2] = '\0';
        append(list, name.text);
        return;
    }
    for (unsigned bit = 0; bit < 8; bit++) {
        if (pins >> bit & 1) {
            append(list, board_pin_name((board_pin_t)(8 * port + bit)).text);
        }
    }
}

static void advise_on_silence(const board_t *board, bool pins_moved, board_text_t *fix)
{
    if (board->last_read.repeats > MANY_READS) {
        list_t polled = {""};
        append_pins(&polled, board->last_read.port, board->last_read.wanted);
        board_say(fix,
                  "The program keeps reading %s at %04XH. If the data lines are there, correct "
                  "--wire; if it waits for a key or a sensor, attach that.",
                  "程序一直在读取 %s（地址 %04XH）。如果数据线接在那里，请修改 "
                  "--wire；如果在等待按键或传感器，请把它接上。",
                  polled.text, (unsigned)board->last_read.address);
    } else if (pins_moved) {
        board_say(fix,
                  "Name the module's pins with --wire, or run for longer with --for. Displays "
                  "other than the ST7920 and KS0108 are not simulated.",
                  "用 --wire 指明模块的引脚，或用 --for 运行更久。ST7920 和 KS0108 "
                  "以外的显示器无法仿真。");
    } else {
        board_say(fix, "Run for longer with --for, and check --mcu and --clock.",
                  "用 --for 运行更久，并检查 --mcu 和 --clock。");
    }
}

/* The model decides what counts as activity; the board knows more about why there was none. */
static bool was_silent(const board_t *board, lcd12864_sim_severity_t *severity)
{
    lcd12864_sim_finding_t first[4];
    size_t count = lcd12864_sim_findings(board->module, LCD12864_SIM_ENGLISH, first, 4);
    count = count < 4 ? count : 4;
    while (count && strcmp(first[count - 1].rule, "no-activity") != 0) {
        count--;
    }
    if (count) {
        *severity = first[count - 1].severity;
    }
    return count > 0;
}

static bool judge_activity(const board_t *board, verdict_t *verdict)
{
    if (!was_silent(board, &verdict->severity)) {
        return false;
    }
    list_t moved = {""};
    for (unsigned port = 0; port < BOARD_PORT_COUNT; port++) {
        append_pins(&moved, port, board->ports[port].moved);
    }
    if (board->external_accesses) {
        append(&moved, "MOVX");
    }
    verdict->rule = "no-activity";
    if (moved.text[0]) {
        board_say(&verdict->message, "Nothing reached the module. These pins did move: %s.",
                  "模块没有收到任何内容。发生过变化的引脚：%s。", moved.text);
    } else {
        board_say(&verdict->message, "Nothing reached the module, and no pin of the MCU moved.",
                  "模块没有收到任何内容，单片机的引脚也都没有变化。");
    }
    advise_on_silence(board, moved.text[0] != '\0', &verdict->fix);
    return true;
}

static bool judge_waiting(const board_t *board, verdict_t *verdict)
{
    if (board->idle_reads <= MANY_READS || was_silent(board, &verdict->severity)) {
        return false;
    }
    lcd12864_sim_glass_t glass;
    lcd12864_sim_glass(board->module, &glass);
    list_t polled = {""};
    for (unsigned port = 0; port < BOARD_PORT_COUNT; port++) {
        append_pins(&polled, port, board->ports[port].polled);
    }
    verdict->rule = "waiting-for-input";
    verdict->severity = LCD12864_SIM_NOTE;
    board_say(
        &verdict->message,
        "The screen is blank, and the program has left the module alone and keeps reading %s.",
        "屏幕空白，程序已不再访问模块，一直在读取 %s。", polled.text);
    board_say(&verdict->fix,
              "If it waits for a key or a sensor, give it one with --press, --keypad or a part's "
              "flag.",
              "如果它在等待按键或传感器，请用 --press、--keypad 或相应器件的选项提供。");
    return !memchr(glass.dots, 1, sizeof glass.dots);
}

static bool judge_sfrs(const board_t *board, verdict_t *verdict)
{
    list_t sfrs = {""};
    for (unsigned i = 0; i < 128; i++) {
        if (board->mcu->sfr_unknown[i]) {
            char name[8];
            snprintf(name, sizeof name, "%02XH", 0x80 + i);
            append(&sfrs, name);
        }
    }
    verdict->rule = "unknown-sfr";
    verdict->severity = LCD12864_SIM_NOTE;
    board_say(&verdict->message,
              "The program uses SFRs that the %s model lacks: %s. They only keep what is written.",
              "程序使用了 %s 模型中没有的 SFR：%s。它们只保存写入的值。", board->setup.mcu,
              sfrs.text);
    board_say(&verdict->fix, "If the display depends on them, choose another part with --mcu.",
              "如果显示依赖于它们，请用 --mcu 选择其他型号。");
    return sfrs.text[0] != '\0';
}

static bool (*const judges[])(const board_t *, verdict_t *) = {judge_activity, judge_waiting,
                                                               judge_sfrs};
#define JUDGE_COUNT (sizeof judges / sizeof judges[0])

void board_finish(board_t *board)
{
    lcd12864_sim_set_program_address(board->module, LCD12864_SIM_NO_ADDRESS);
    for (size_t i = 0; i < JUDGE_COUNT && !board->finished; i++) {
        verdict_t verdict;
        if (judges[i](board, &verdict)) {
            add(board, &verdict);
        }
    }
    board->finished = true;
}

size_t board_findings(const board_t *board, lcd12864_sim_language_t language,
                      lcd12864_sim_finding_t *findings, size_t capacity)
{
    size_t count = lcd12864_sim_findings(board->module, language, findings, capacity);
    for (size_t i = 0; i < JUDGE_COUNT && !board->finished; i++) {
        verdict_t verdict;
        if (!judges[i](board, &verdict)) {
            continue;
        }
        size_t place = 0;
        while (place < count && strcmp(findings[place].rule, verdict.rule) != 0) {
            place++;
        }
        if (place == capacity) {
            continue;
        }
        count += place == count;
        lcd12864_sim_finding_t *const finding = &findings[place];
        *finding = (lcd12864_sim_finding_t){.rule = verdict.rule,
                                            .severity = verdict.severity,
                                            .count = 1,
                                            .first_ns = board->now_ns,
                                            .program_address = LCD12864_SIM_NO_ADDRESS};
        snprintf(finding->message, sizeof finding->message, "%s", verdict.message.in[language]);
        snprintf(finding->fix, sizeof finding->fix, "%s", verdict.fix.in[language]);
    }
    return count;
}
