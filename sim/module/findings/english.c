/* The findings in English. */
#include "findings/findings.h"

const cause_wording_t lcdsim_english[CAUSE_COUNT] = {
    [CAUSE_HELD_IN_RESET] =
        {"RST has been low for {0t}, so the module ignores everything that is sent.",
         "RST is active low: set it high after the reset pulse, or tie it to VDD."},
    [CAUSE_SERIAL_TO_KS0108] =
        {"The program sends ST7920 serial frames (the first holds {0x}), but a KS0108 has no "
         "serial bus.",
         "Use an ST7920 module (--module st7920), or a KS0108 driver on the 8-bit bus."},
    [CAUSE_SERIAL_WITH_PSB_HIGH] =
        {"Serial frames (the first holds {0x}) arrive while PSB is high, so the module takes each "
         "clock for a parallel strobe.",
         "Set PSB low before the first frame, or tie it to ground. If a resistor or jumper on the "
         "module straps PSB high, move that first."},
    [CAUSE_CS_INVERTED] = {"Valid serial frames (the first holds {0x}) arrive while CS is low, so "
                           "the module ignores them.",
                           "The ST7920's CS is active high, unlike most SPI chips: raise it while "
                           "sending, or tie it to VDD."},
    [CAUSE_PARALLEL_WITH_PSB_LOW] =
        {"The program strobes bytes on the data lines while PSB is low, so the module listens for "
         "serial frames and gets none.",
         "Set PSB high before the first instruction, or tie it to VDD. If a resistor or jumper on "
         "the module straps PSB low, move that first."},
    [CAUSE_SERIAL_LINES_SWAPPED] = {"Valid serial frames (the first holds {0x}) arrive with the "
                                    "clock on SID and the data on SCLK.",
                                    "Exchange the two wires, or the program's pin definitions. SID "
                                    "is the module's R/W (pin 5), and SCLK its E (pin 6)."},
    [CAUSE_DATA_LINES_REVERSED] =
        {"The first instructions make sense only with their bits mirrored: {0x} arrives where {1x} "
         "was meant.",
         "The data lines are in reverse order. Connect DB0 to the port's bit 0 and DB7 to its bit "
         "7, or mirror each byte in the program."},
    [CAUSE_WRITES_AS_POLLS] = {"No data is ever written, but the MCU puts one byte after another "
                               "on the bus with RS low and RW high, which is a status read.",
                               "RS and RW look swapped. Exchange them in the wiring, or in the "
                               "program's pin definitions."},
    [CAUSE_POLLS_AS_WRITES] = {"The program has polled for {0t} with RS high and RW low, which is "
                               "a data write, so the module never answers.",
                               "RS and RW look swapped. Exchange them in the wiring, or in the "
                               "program's pin definitions."},
    [CAUSE_KS0108_PROGRAM] =
        {"The program sends KS0108 instructions, such as the page address {0x}, to an ST7920.",
         "Use a KS0108 module (--module ks0108), or an ST7920 driver. Pins 15 and 16 are CS1 and "
         "CS2 on a KS0108 module, PSB and NC on an ST7920 one."},
    [CAUSE_ST7920_PROGRAM] =
        {"The program sends ST7920 instructions, such as {0x}, to a KS0108, and never sets a page.",
         "Use an ST7920 module (--module st7920), or a KS0108 driver. Pins 15 and 16 are CS1 and "
         "CS2 on a KS0108 module, PSB and NC on an ST7920 one."},
    [CAUSE_HD44780_PROGRAM] = {"The program is written for a 1602 (HD44780) module: it asks for "
                               "two lines and uses the address {0x}, which an ST7920 lacks.",
                               "On an ST7920, start with 30H. The lines begin at 80H, 90H, 88H and "
                               "98H, and each address holds two characters."},
    [CAUSE_POLLING_WITH_PSB_LOW] = {"The program has polled the busy flag for {0t} while PSB is "
                                    "low. In serial mode the module never answers.",
                                    "Set PSB high before the first poll, or tie it to VDD."},
    [CAUSE_POLLING_UNSELECTED] =
        {"The program has polled the busy flag for {0t} with neither KS0108 selected, so nothing "
         "answers.",
         "Select one half before polling. If the program thinks it has, the selects have the other "
         "polarity: try the other --cs-active."},
    [CAUSE_POLLING_RW_LOW] =
        {"The program has polled the busy flag for {0t} while RW is low, so the module never "
         "answers and takes each poll for the instruction FFH.",
         "Connect RW to the MCU and set it high to read. If RW is tied to ground, wait by time "
         "instead of polling."},
    [CAUSE_POLLING_LATE] = {"The program has polled the busy flag for {0t}, but it reads the port "
                            "while E is low, when the module has let go of the bus.",
                            "Read between E = 1 and E = 0. Only schematic simulators keep the "
                            "value after E falls; --lenient imitates them."},
    [CAUSE_POLLING_SERIAL] =
        {"The program has sent serial read frames for {0t}. The serial bus is write-only, so the "
         "flag never comes.",
         "Remove the busy check. Wait 72 µs after each byte, and 1.6 ms after Clear."},
    [CAUSE_POLLING_DATA] =
        {"The program has read RAM for {0t} without a break. It seems to poll the busy flag with "
         "RS high.",
         "Read the status with RS = 0 and RW = 1, and check that RS and RW are not swapped."},
    [CAUSE_POLLING_READY] =
        {"The program has polled the status for {0t}, although the module answers that it is "
         "ready.",
         "Wait only while DB7 is 1. Check that the program tests that bit, on the port that the "
         "data lines are wired to, with the port set to input."},
    [CAUSE_POLLING_BUSY] =
        {"The busy flag has read 1 for {0t}, far longer than any instruction takes.",
         "Check the module's supply, and the wires for DB7, E and RW. A module that is absent or "
         "in reset leaves DB7 floating high."},
    [CAUSE_LOW_NIBBLE_UNSHIFTED] = {"A frame's last byte is {1x}: the low nibble is sent as "
                                    "0000DDDD, so the module takes it for 0.",
                                    "Send it as DDDD0000, here {2x}: (byte << 4) & 0xF0. Some "
                                    "vendor manuals print it the wrong way round."},
    [CAUSE_FRAME_CUT_BY_CS] = {"CS fell after {0n} of the 16 clocks that follow a sync byte, so "
                               "the module dropped that byte.",
                               "Keep CS high for a whole frame: F8H or FAH, byte & 0xF0, byte << "
                               "4, each highest bit first, with SID set before SCLK rises. With "
                               "hardware SPI, let the last byte leave before lowering CS."},
    [CAUSE_FRAME_CUT_BY_SYNC] = {"A new sync (five ones) came after {0n} of a byte's 16 clocks, so "
                                 "the module dropped that byte.",
                                 "After F8H or FAH, send each byte as two: byte & 0xF0, then byte "
                                 "<< 4, highest bit first. Check SCLK for lost clocks."},
    [CAUSE_BAD_PADDING] =
        {"The two bytes after a sync are {0x} {1x}, but the low four bits of each must be 0.",
         "Send byte & 0xF0, then byte << 4, highest bit first, with SID steady when SCLK rises "
         "(SPI mode 0 or 3)."},
    [CAUSE_BAD_SYNC] = {"Bits arrive with no valid sync byte before them (the latest: {0x} {1x}), "
                        "so the module ignores them.",
                        "Start each frame with F8H (instruction) or FAH (data), highest bit first: "
                        "five ones, RW, RS, 0. One vendor manual prints only four ones."},
    [CAUSE_NIBBLES_IN_8_BIT_MODE] = {"DB0-DB3 never move, but the module is still in 8-bit mode "
                                     "(DL=1), so it takes each nibble for a whole byte.",
                                     "On a 4-bit bus, start with the function set 20H, twice, and "
                                     "keep bit 4 at 0 in every later one (20H, 24H, 26H)."},
    [CAUSE_NIBBLES_OUT_OF_STEP] =
        {"The module is in 4-bit mode (DL=0), and RS or RW changed between the two halves of a "
         "byte: it is out of step with the program.",
         "On an 8-bit bus, use 30H, 34H and 36H, not 2xH. On a 4-bit bus, make two strobes for "
         "every write and read, from the first 20H on; a pulse on RST restores the step."},
    [CAUSE_BUSY_DROPPED] = {"Bytes were lost: one came only {0t} after the one before, and the "
                            "chip needs {1t}. The fast profile ({2t}) {s}.",
                            "Poll the busy flag before each byte, or wait at least {1t}."},
    [CAUSE_NEITHER_SELECTED] =
        {"Bytes (the first is {0x}) were written with neither half selected, and none with both: "
         "the selects' polarity looks wrong, which also swaps the halves.",
         "Modules differ in whether CS1 and CS2 are active high or low. Invert both in the "
         "program, or try the other --cs-active."},
    [CAUSE_HALF_UNSELECTED] = {"The {s} half was never selected, so nothing reached it.",
                               "Check the wire and the code for CS{1n}. Each half is a chip of its "
                               "own, and needs its own 3FH, addresses and data."},
    [CAUSE_NO_ACTIVITY] = {"Nothing was written to the module in {0t}. Its pins that moved: {s}.",
                           "Check that the wiring matches the pins in the program, E or SCLK above "
                           "all, and that the run is long enough to reach the display code."},
    [CAUSE_DURING_RESET] = {"Bytes (the first is {0x}) were sent while RST was low, and are lost.",
                            "Raise RST, wait 1 ms, then start with the first instruction."},
    [CAUSE_TEXT_WHILE_EXTENDED] =
        {"The address {0x} and text were sent while RE=1. There that code starts a GDRAM address, "
         "so the text did not reach DDRAM.",
         "Send 30H (20H on a 4-bit bus) after drawing and before text. Graphics stay on."},
    [CAUSE_GRAPHICS_WHILE_BASIC] = {"GDRAM addresses such as {0x} {1x} were sent while RE=0, so "
                                    "the picture's bytes went into DDRAM as characters.",
                                    "Send 34H before the addresses, and 36H to show the picture "
                                    "(24H and 26H on a 4-bit bus)."},
    [CAUSE_DISPLAY_NEVER_ON] =
        {"RAM was written, but the display was never switched on, so the glass is blank.",
         "Send the instruction {1x} during start-up, after any reset pulse."},
    [CAUSE_HALF_NEVER_ON] =
        {"The {s} half's RAM was written, but that half was never switched on, so it is blank.",
         "Send 3FH to each half."},
    [CAUSE_GRAPHICS_NEVER_ON] = {"{0n} bytes with dots were written to GDRAM, but graphics were "
                                 "never switched on (G=0), so they do not show.",
                                 "Send 34H, then 36H (24H, then 26H on a 4-bit bus)."},
    [CAUSE_GDRAM_X_TOO_LARGE] =
        {"The GDRAM address {0x} {1x} asks for X={2n}, but X only runs from 0 to 15.",
         "Send 80H + Y (0-31), then 80H + X, where X counts words of 16 dots. The lower half of "
         "the glass is X = 8-15."},
    [CAUSE_GDRAM_X_FIRST] =
        {"The GDRAM address {0x} {1x} has X before Y: its second byte, {2n}, is too large for X "
         "(0-15).",
         "Send Y first, then X. Some vendor manuals print the order the wrong way round."},
    [CAUSE_GDRAM_HALF_ADDRESS] =
        {"Data follows the single address byte {0x}, but a GDRAM address has two.",
         "Send 80H + Y and 80H + X with nothing between them. If a text address was meant, send "
         "30H first."},
    [CAUSE_GDRAM_NOT_FOLDED] = {"The picture's lower half went to GDRAM rows 32-63, which are "
                                "hidden, and the lower half of the glass was never written.",
                                "For glass rows 32-63, send Y = row - 32 and add 8 to X."},
    [CAUSE_UTF8] = {"The text \"{s}\" was sent as UTF-8. The ROM takes GB2312 (or BIG5), so it "
                    "shows other characters.",
                    "Save the source file as GB2312 (ANSI in Keil), compile with "
                    "-fexec-charset=GBK, or convert the strings with \"lcd12864 strings\"."},
    [CAUSE_LOST_FD] = {"The text near address {0x} is one byte short. It looks like \"{s}\" with "
                       "the FDH after {1x} missing: Keil C51 drops that byte from strings.",
                       "Write \\xFD after that character in the string, convert the strings with "
                       "\"lcd12864 strings\", or install Keil's fix for the FDH bug."},
    [CAUSE_SPLIT_CHARACTER] = {"\"{s}\" starts in the second byte of the cell at {0x}, so its "
                               "bytes pair up wrongly and other characters show.",
                               "A 16x16 character must start at an even column. Add a space after "
                               "an odd number of half-width characters."},
    [CAUSE_HALF_CHARACTER] =
        {"The byte {1x} at address {0x} is half of a 16x16 character; the other half never came.",
         "Write both bytes of each character, and check the string's length. The ROM has no "
         "half-width characters above 7FH."},
    [CAUSE_STALE_READ] =
        {"The first read after an address gave the stale byte {0x} (RAM holds {1x}), and the "
         "program wrote back to that place without reading enough to replace it.",
         "After setting the address, read once and discard the result. Then read the data, set the "
         "address again, and write."},
    [CAUSE_HOST_DRIVES_BUS] =
        {"The MCU drives data lines (mask {0x}) against the module while RW and E are high.",
         "Switch the data pins to input before raising E for a read, and back to output only after "
         "E has fallen."},
    [CAUSE_BOTH_CHIPS_READ] =
        {"Data was read with both halves selected, so two chips drove the data lines at once.",
         "Select one half for a read. Only writes may go to both."},
    [CAUSE_LATCH_LOW_IN_READ] =
        {"The MCU holds data lines (mask {0x}) low while it reads RAM, so those bits read 0.",
         "Release the port before reading: write FFH to it on an 8051, or switch it to input."},
    [CAUSE_WRITE_IN_STANDBY] = {"01H was sent while RE=1, where it means Standby, not Clear. Data "
                                "was then written with the glass still blank.",
                                "Send 30H before 01H. To clear graphics, write zeros to GDRAM."},
    [CAUSE_GDRAM_NOISE] = {"{0n} dots, the first at ({1n}, {2n}), show power-on noise from GDRAM "
                           "that was never written.",
                           "Clear (01H) does not touch GDRAM. Write zeros to Y = 0-31, X = 0-15 "
                           "before switching graphics on with 36H."},
    [CAUSE_KS0108_NOISE] = {"{0n} dots, the first at ({1n}, {2n}), show power-on noise from RAM "
                            "that was never written.",
                            "A KS0108 has no Clear, and reset keeps its RAM. Write zeros to all 8 "
                            "pages and 64 columns of both halves before 3FH."},
    [CAUSE_DDRAM_NOISE] = {"{0n} dots, the first at ({1n}, {2n}), lie in text cells that were "
                           "never cleared, and can show stray characters.",
                           "Send 01H during start-up, while RE=0, and wait 1.6 ms. Text is always "
                           "shown, even with graphics on."},
    [CAUSE_CGRAM_NOISE] =
        {"A cell at ({1n}, {2n}) shows a custom glyph that was never defined: power-on noise from "
         "CGRAM.",
         "The codes 0000H-0006H name custom glyphs. Blank text with spaces (20H), not zeros, and "
         "do not write past a string's end; or define the glyph."},
    [CAUSE_GRAPHICS_LEFT_OFF] = {"{0n} bytes with dots were written to GDRAM after graphics were "
                                 "switched off (34H), and they have stayed off.",
                                 "Send 36H after drawing. Graphics need not be off while GDRAM is "
                                 "written, whatever some manuals say."},
    [CAUSE_SHARED_SPI] = {"SCLK runs while CS is low, as if another device shared the bus. The "
                          "ST7920 does not reliably ignore that, and real screens get corrupted.",
                          "Give the module SCLK and SID lines of its own, or gate both with CS "
                          "(two AND gates, such as a 74HC08)."},
    [CAUSE_NARROW_PULSE] = {"The bus is far too fast: {s}.",
                            "Add delays around the edges of E or SCLK, or lower the SPI clock. "
                            "Code written for a 12-clock 8051 needs them on a faster MCU."},
    [CAUSE_BUSY] = {"A byte came only {0t} after the one before; the chip needs {1t}. The fast "
                    "profile ({2t}) would fail too, so some modules lose bytes.",
                    "Poll the busy flag before each byte (on an 8051, write FFH to the port "
                    "first), or wait at least {1t}.{s}"},
    [CAUSE_BUSY_BY_FAR] =
        {"A byte came only {0t} after the one before; the chip needs {1t}. That is far beyond even "
         "the fast profile ({2t}): a real module will lose bytes.",
         "Poll the busy flag before each byte (on an 8051, write FFH to the port first), or wait "
         "at least {1t}.{s}"},
    [CAUSE_BUSY_CLEARING_BY_FAR] =
        {"A byte came only {0t} after Clear (01H), which takes {1t}. The fast profile would fail "
         "too: a real module will lose what follows.",
         "Poll the busy flag (on an 8051, write FFH to the port first), or wait 2 ms after "
         "01H.{s}"},
    [CAUSE_BUSY_CLEARING] = {"A byte came only {0t} after Clear (01H), which takes {1t}. The fast "
                             "profile would fail too: a slow module may lose what follows.",
                             "Poll the busy flag (on an 8051, write FFH to the port first), or "
                             "wait 2 ms after 01H.{s}"},
    [CAUSE_BUSY_BUT_FAST_PASSES] =
        {"A byte came only {0t} after the one before; the limit is {1t}. The fast profile ({2t}) "
         "would pass, so most modules keep up.",
         "To suit every module, poll the busy flag (on an 8051, write FFH to the port first) or "
         "wait {1t}. To accept this pace, use --timing fast."},
    [CAUSE_AC_LIMIT] = {"The bus is outside the datasheet's limits: {s}.",
                        "Add a short delay at each of these places, and change E or SCLK in a port "
                        "write of its own. With hardware SPI, use mode 0 or 3 and a slower clock."},
    [CAUSE_LATE_READ_FORGIVEN] =
        {"The program reads the bus {0t} after E has fallen. --lenient kept the value there; a "
         "real module lets go, and a busy check can hang.",
         "Read between E = 1 and E = 0."},
    [CAUSE_DISPLAY_ON_FORGIVEN] =
        {"The display was never switched on. --lenient shows it anyway; a real KS0108 stays blank.",
         "Send 3FH to both halves during start-up."},
    [CAUSE_NOISE_FORGIVEN] =
        {"{0n} dots, the first at ({1n}, {2n}), were never written. --lenient shows them blank; a "
         "real KS0108 shows power-on noise there.",
         "Write zeros to all 8 pages and 64 columns of both halves during start-up."},
    [CAUSE_SLEEP] = {"{0x} was sent while RE=1, where it is Sleep, an instruction that the "
                     "datasheet has withdrawn. The model takes it as display control.",
                     "Send 30H first if display control was meant. To save power, use Standby (01H "
                     "while RE=1)."},
    [CAUSE_SHIFT_WHILE_EXTENDED] =
        {"{0x} was sent while RE=1, where it is undefined, so it was ignored.",
         "Cursor and display shifts are basic instructions: send 30H first."},
    [CAUSE_ICON_ADDRESS] = {"{0x} was sent while RE=1 and SR=0, where it is the withdrawn icon RAM "
                            "address, so it was ignored.",
                            "For a CGRAM address, send 30H first. To scroll, send 03H first."},
    [CAUSE_CGRAM_ADDRESS_BARRED] =
        {"The CGRAM address {0x} was sent while SR=1, so it was ignored.",
         "For a CGRAM address, send 34H, 02H, 30H first. To scroll, send 34H first."},
    [CAUSE_DDRAM_ADDRESS_TOO_LARGE] =
        {"{0x} is beyond the last DDRAM address, BFH. The model ignores its bit 6.",
         "The four lines start at 80H, 90H, 88H and 98H. C0H is the second line of a 1602 module."},
    [CAUSE_UNDEFINED_ON_KS0108] =
        {"{0x} is not a KS0108 instruction, so it was ignored.",
         "The KS0108 knows 3EH and 3FH (off, on), 40H + column, B8H + page and C0H + start line. "
         "Remove start-up code meant for a 1602 or ST7920, and check the addresses' ranges."},
    [CAUSE_PAGE_OVERRUN] = {"C0H seems to be meant as page 8. It sets the start line, so the data "
                            "after it overwrote page 7.",
                            "Pages run from 0 to 7 (B8H-BFH). Check the loop's limit; a 16-dot "
                            "character must start on page 6 at the latest."},
    [CAUSE_SHORT_RESET] = {"RST was low for only {0t}; a reset needs {1t}.",
                           "Hold RST low for at least {1t}, or tie it to VDD."},
    [CAUSE_DISPLAY_LEFT_OFF] =
        {"The display was switched off or reset, and is still off at the end of the run.",
         "If that is not meant, switch it on again: 0CH on an ST7920, 3FH on each KS0108."},
    [CAUSE_STANDBY_FOR_CLEAR] =
        {"01H was sent while RE=1, where it means Standby: it clears nothing, and blanks the glass "
         "until the next instruction.",
         "If Clear was meant, send 30H first. To clear graphics, write zeros to GDRAM."},
    [CAUSE_REVERSE_FOR_ENTRY_MODE] =
        {"06H was sent while RE=1, where it reverses a hidden row of text.",
         "If entry mode was meant, send 30H first. Only 04H (lines 1 and 3) and 05H (lines 2 and "
         "4) reverse visible text."},
    [CAUSE_MISSING_GLYPH] =
        {"The code {s} at address {0x} is not in this module's ROM. The model leaves it blank.",
         "Use characters of GB2312 (BIG5 up to D75FH on that ROM), or draw this one as a custom "
         "glyph. \"lcd12864 strings\" finds such characters in sources."},
    [CAUSE_PASSING_NOISE] =
        {"Power-on noise was on the glass for {0t} before the program wrote over it.",
         "Write the RAM first, and only then show it: 36H on an ST7920, 3FH on a KS0108."},
    [CAUSE_IDLE_SELECTED] = {"Between accesses the program selects both halves, and never neither: "
                             "it may take the selects for the other polarity.",
                             "If the halves are swapped, invert CS1 and CS2 in the program, or try "
                             "the other --cs-active."},
    [CAUSE_BEFORE_POWER_UP] = {"The first instruction came {0t} after power-on; the datasheet asks "
                               "for {1t}. The MCU's own reset delay usually covers this.",
                               "If the screen works after the reset button but not after power-on, "
                               "wait 50 ms before the first instruction."},
    [CAUSE_SOON_AFTER_RESET] =
        {"An instruction came {0t} after RST rose, when the chip may still be resetting (about "
         "{1t}).",
         "Wait until status bits 7 and 4 read 0, or wait 1 ms after the reset pulse."},
    [CAUSE_FIRST_CLOCK_MISSED] =
        {"SCLK was already high when the first frame began, so that frame lost a bit and was "
         "ignored.",
         "Set SCLK low before the first frame; the pins of an 8051 start high."},
    [CAUSE_SERIAL_READ] =
        {"The sync byte {0x} asks for a read, but the serial bus is write-only. The frame only "
         "passes time.",
         "Replace the busy check by a wait: 72 µs after each byte, 1.6 ms after Clear."},
    [CAUSE_LATCH_LOW_IN_POLL] =
        {"The MCU holds DB7 low while it polls, so the busy flag always reads 0. That works while "
         "the program is slow enough.",
         "Release the port before polling: write FFH to it on an 8051, or switch it to input."},
    [CAUSE_BOTH_CHIPS_POLLED] = {"The status is read with both halves selected, so two chips drive "
                                 "the data lines. They mostly agree, and modules tolerate it.",
                                 "Poll one half at a time."},
    [CAUSE_CONTROL_MOVED] = {"RS, RW or a chip select changes while E is high. Modules tolerate "
                             "it, and use the levels at the fall of E.",
                             "Set them while E is low, and lower E after polling."},
    [CAUSE_MODES_CHANGED_TOGETHER] =
        {"The function set {0x} changes more than one of DL, RE and G. The datasheet forbids that; "
         "real chips accept RE and G together.",
         "Change one at a time: 30H, 34H, 36H (20H, 24H, 26H on a 4-bit bus)."},
    [CAUSE_ZERO_INSTRUCTION] = {"The instruction 00H is undefined, so it was ignored.",
                                "Remove it, or check for a stray pulse on E or SCLK."},
};
