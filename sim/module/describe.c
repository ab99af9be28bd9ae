/* The instruction log: what the latest transfer meant. */
#include "model.h"
#include "writer.h"

typedef struct {
    const char *patterns[2];
    uint8_t masks[3]; /* the fields of the byte that the patterns name */
} wording_t;

static const wording_t wordings[ACTION_COUNT] = {
    [ACTION_NONE] = {{"", ""}, {0}},
    [ACTION_UNSELECTED] = {{"ignored: no chip is selected", "被忽略：没有选中芯片"}, {0}},
    [ACTION_IN_RESET] = {{"ignored: RST is low", "被忽略：RST 为低电平"}, {0}},
    [ACTION_DROPPED] = {{"dropped: the chip is busy", "被丢弃：芯片正忙"}, {0}},
    [ACTION_UNDEFINED] = {{"undefined instruction", "未定义的指令"}, {0}},
    [ACTION_STATUS] = {{"busy={0n} address={1x}", "忙={0n} 地址={1x}"}, {0x80, 0x7F}},
    [ACTION_DUMMY_READ] = {{"dummy read", "空读"}, {0}},
    [ACTION_CLEAR] = {{"clear text", "清除文字"}, {0}},
    [ACTION_HOME] = {{"home", "地址归位"}, {0}},
    [ACTION_ENTRY_MODE] = {{"entry mode: count up={0n} shift={1n}",
                            "输入方式：地址递增={0n} 整屏移位={1n}"},
                           {2, 1}},
    [ACTION_DISPLAY_CONTROL] = {{"display={0n} cursor={1n} blink={2n}",
                                 "显示={0n} 光标={1n} 闪烁={2n}"},
                                {4, 2, 1}},
    [ACTION_CGRAM_ADDRESS] = {{"CGRAM address: glyph {0n}, row {1n}",
                               "CGRAM 地址：字形 {0n}，行 {1n}"},
                              {0x30, 0x0F}},
    [ACTION_CGRAM_ADDRESS_BARRED] = {{"ignored: CGRAM address while SR=1",
                                      "被忽略：SR=1 时的 CGRAM 地址"},
                                     {0}},
    [ACTION_DDRAM_ADDRESS] = {{"DDRAM address {0x}", "DDRAM 地址 {0x}"}, {0x3F}},
    [ACTION_STANDBY] = {{"standby", "待机"}, {0}},
    [ACTION_SCROLL_SELECT] = {{"scroll select: SR={0n}", "卷动选择：SR={0n}"}, {1}},
    [ACTION_REVERSE] = {{"toggle reverse of DDRAM row {0n}", "切换 DDRAM 行 {0n} 的反白"}, {3}},
    [ACTION_SLEEP] = {{"sleep (withdrawn): display={0n}", "睡眠（已取消的指令）：显示={0n}"}, {4}},
    [ACTION_SCROLL] = {{"scroll to row {0n}", "卷动到行 {0n}"}, {0x3F}},
    [ACTION_ICON_ADDRESS] = {{"ignored: scroll address while SR=0", "被忽略：SR=0 时的卷动地址"},
                             {0}},
    [ACTION_GDRAM_Y] = {{"GDRAM address: Y={0n}", "GDRAM 地址：Y={0n}"}, {0x3F}},
    [ACTION_GDRAM_X] = {{"GDRAM address: X={0n}", "GDRAM 地址：X={0n}"}, {0x0F}},
    [ACTION_ON_OFF] = {{"display={0n}", "显示={0n}"}, {1}},
    [ACTION_COLUMN] = {{"column {0n}", "列 {0n}"}, {0x3F}},
    [ACTION_PAGE] = {{"page {0n}", "页 {0n}"}, {7}},
    [ACTION_START_LINE] = {{"start line {0n}", "起始行 {0n}"}, {0x3F}},
};

static const wording_t *wording_of(const lcd12864_sim_t *sim)
{
    static const wording_t ks0108_status = {
        {"busy={0n} off={1n} reset={2n}", "忙={0n} 显示关={1n} 复位={2n}"}, {0x80, 0x20, 0x10}};
    static const wording_t functions[] = {
        {{"function set: DL={0n}, basic instructions", "功能设定：DL={0n}，基本指令集"},
         {FUNCTION_DL}},
        {{"function set: DL={0n}, extended instructions, graphics={1n}",
          "功能设定：DL={0n}，扩充指令集，绘图={1n}"},
         {FUNCTION_DL, FUNCTION_G}},
        {{"function set: DL={0n} only", "功能设定：只设定 DL={0n}"}, {FUNCTION_DL}}};
    static const wording_t shifts[] = {{{"cursor left", "光标左移"}, {0}},
                                       {{"cursor right", "光标右移"}, {0}},
                                       {{"shift display left", "整屏左移"}, {0}},
                                       {{"shift display right", "整屏右移"}, {0}}};
    const meaning_t *meaning = &sim->meaning;
    if (meaning->action == ACTION_FUNCTION_SET) {
        const bool extended = meaning->value & FUNCTION_RE;
        return &functions[extended == sim->st7920.registers.extended ? extended : 2];
    }
    if (meaning->action == ACTION_SHIFT) {
        return &shifts[meaning->value >> 2 & 3];
    }
    return meaning->action == ACTION_STATUS && is_ks0108(sim) ? &ks0108_status
                                                              : &wordings[meaning->action];
}

/* The character that a DDRAM byte completes, or 0. */
static uint16_t character_at(const lcd12864_sim_t *sim, unsigned place)
{
    const uint8_t *cell = &sim->memory.bytes[place & ~1u];
    if (cell[0] < HALF_WIDTH_GLYPHS) {
        const uint8_t code = cell[place % 2];
        return cell[0] != 0 && code < HALF_WIDTH_GLYPHS ? lcdsim_half_width_rom[code].unicode : 0;
    }
    const glyph_t *glyph = place % 2 == 1 ? lcdsim_wide_glyph(sim, cell[0], cell[1]) : NULL;
    return glyph != NULL ? glyph->unicode : 0;
}

static void describe_place(const lcd12864_sim_t *sim, bool chinese, writer_t *writer)
{
    const unsigned place = sim->meaning.place;
    const char *side =
        place % 2 == 0 ? (chinese ? "高字节" : "high") : (chinese ? "低字节" : "low");
    if (is_ks0108(sim)) {
        const int64_t values[] = {place / 64 % 8, place % 64};
        if (sim->meaning.action == ACTION_READ) {
            lcdsim_write(writer, chinese ? "读出上次预取的字节；预取"
                                         : "the byte fetched before; now fetches ");
        }
        lcdsim_write_pattern(writer, chinese ? "页 {0n}，列 {1n}" : "page {0n}, column {1n}",
                             values, "");
    } else if (place >= GDRAM_START) {
        const int64_t values[] = {(place - GDRAM_START) / 32, place / 2 % 16};
        lcdsim_write_pattern(writer, "GDRAM Y={0n} X={1n} {s}", values, side);
    } else {
        const int64_t word = place / 2 % 64;
        lcdsim_write_pattern(writer, place >= CGRAM_START ? "CGRAM {0x} {s}" : "DDRAM {0x} {s}",
                             &word, side);
        if (place < CGRAM_START && character_at(sim, place) != 0) {
            lcdsim_write(writer, " '");
            lcdsim_write_character(writer, character_at(sim, place));
            lcdsim_write(writer, "'");
        }
    }
}

void lcd12864_sim_describe(const lcd12864_sim_t *sim, lcd12864_sim_language_t language, char *text,
                           size_t size)
{
    const bool chinese = language == LCD12864_SIM_CHINESE;
    writer_t writer = lcdsim_writer(text, size);
    if (sim->meaning.action == ACTION_WRITE || sim->meaning.action == ACTION_READ) {
        describe_place(sim, chinese, &writer);
        return;
    }
    const wording_t *wording = wording_of(sim);
    int64_t fields[3] = {0};
    for (size_t index = 0; index < 3 && wording->masks[index] != 0; index++) {
        const int mask = wording->masks[index];
        fields[index] = (sim->meaning.value & mask) / (mask & -mask);
    }
    lcdsim_write_pattern(&writer, wording->patterns[chinese], fields, "");
}
