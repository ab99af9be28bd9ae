#include "commands.h"

static const cli_option_t run_options[] = {
    {"--mcu", NULL, "NAME", CLI_ONCE, "Such as stc89c52 or atmega328p (default: detected)"},
    {"--clock", NULL, "FREQUENCY", CLI_ONCE, "Such as 11.0592MHz (default: assumed and printed)"},
    {"--wire", NULL, "PINS", CLI_ONCE, "Such as RS=P2.6,RW=P2.5,E=P2.7,DB=P0 (default: detected)"},
    {"--for", NULL, "TIME", CLI_ONCE, "Simulated time, such as 500ms (default: 2s or more)"},
    {"--live", NULL, NULL, CLI_ONCE, "Run at real speed, with the keyboard as buttons"},
    {"--watch", NULL, "PIN", CLI_REPEATED, "List this MCU pin's changes in the report"},
    {0}};

static const cli_option_t part_options[] = {
    {"--press", NULL, "KEY@TIME[+HOLD]", CLI_REPEATED, "Press a pin or key: P3.2@1s, up@2s+500ms"},
    {"--button", NULL, "[KEY=]PIN[:high]", CLI_REPEATED, "A button, and its key for --live"},
    {"--keypad", NULL, "PINS", CLI_ONCE, "A 4x4 keypad: a port, or 4 rows then 4 columns"},
    {"--ds1302", NULL, "PINS", CLI_REPEATED, "A clock chip: SCLK=P1.0,IO=P1.1,CE=P1.2"},
    {"--ds18b20", NULL, "PIN", CLI_REPEATED, "A thermometer"},
    {"--sht11", NULL, "PINS", CLI_REPEATED, "A humidity sensor: SCK=P1.0,DATA=P1.1"},
    {"--24c02", NULL, "PINS", CLI_REPEATED, "An EEPROM: SCL=P2.1,SDA=P2.0[,address=0]"},
    {"--24c02-load", NULL, "FILE", CLI_ONCE, "Its bytes at the start (default: erased)"},
    {"--24c02-save", NULL, "FILE", CLI_ONCE, "Save its bytes at the end"},
    {"--set", NULL, "NAME=VALUE[@TIME]", CLI_REPEATED,
     "temperature=21.5, humidity=80@2s, time=2024-02-29T12:00:00"},
    {0}};

static const cli_option_t replay_options[] = {
    {"--wire", NULL, "PINS", CLI_ONCE, "Such as RS=D8,E=D9,DB=D0..D7 (default: by channel name)"},
    {"--start", NULL, "power-on|running", CLI_ONCE, "Where the capture begins (default: detected)"},
    {"--sample-rate", NULL, "FREQUENCY", CLI_ONCE, "Such as 24MHz, if the file does not say"},
    {0}};

static const cli_option_t module_options[] = {
    {"--module", NULL, "st7920|st7920-big5|ks0108", CLI_ONCE, "The controller (default: detected)"},
    {"--cs-active", NULL, "high|low", CLI_ONCE, "The KS0108's select level (default: detected)"},
    {"--cs-swapped", NULL, NULL, CLI_ONCE, "CS1 selects the right half"},
    {"--timing", NULL, "datasheet|slow|fast", CLI_ONCE, "How long the module stays busy"},
    {"--busy", NULL, "TIME[,TIME]", CLI_ONCE, "Own busy times: each byte, then first after a sync"},
    {"--supply", NULL, "5V|3V|3.3V", CLI_ONCE, "Which AC limits the ST7920 has (default: 5V)"},
    {"--seed", NULL, "NUMBER", CLI_ONCE, "Of the noise in the RAM at power-on"},
    {"--drop-busy-writes", NULL, NULL, CLI_ONCE, "Lose bytes that are written while busy"},
    {"--lenient", NULL, NULL, CLI_ONCE, "As a schematic simulator: a KS0108 starts on and blank"},
    {0}};

static const cli_option_t output_options[] = {
    {"--screen", NULL, "FILE", CLI_REPEATED, "Save the screen as .png or .pbm, or record a .gif"},
    {"--backlight", NULL, "yellow-green|blue|grey", CLI_ONCE, "The module's colour"},
    {"--report", NULL, "FILE", CLI_ONCE, "Save text, findings and statistics as JSON"},
    {"--log", NULL, "FILE", CLI_ONCE, "Save every byte on the bus, decoded"},
    {"--vcd", NULL, "FILE", CLI_ONCE, "Save the module's pins as a waveform"},
    {"--expect", NULL, "FILE", CLI_ONCE, "Exit with 1 unless the screen is this .pbm or .png"},
    {"--strict", NULL, NULL, CLI_ONCE, "Exit with 1 if there is an error or a warning"},
    {"--lang", NULL, "en|zh", CLI_ONCE, "The language of findings (default: the locale's)"},
    {"--quiet", "-q", NULL, CLI_ONCE, "Print only why a check failed"},
    {0}};

static const cli_option_t *const run_tables[] = {run_options, module_options, output_options,
                                                 part_options, NULL};
static const cli_option_t *const replay_tables[] = {replay_options, module_options, output_options,
                                                    NULL};

static const cli_command_t run = {
    .name = "run",
    .operands = "FIRMWARE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Run 8051 or AVR firmware, show the screen and say what is wrong",
    .examples = "  lcd12864 run firmware.hex\n"
                "  lcd12864 run menu.hex --live --button up=P3.0,down=P3.1,enter=P3.3\n"
                "  lcd12864 run menu.hex --press P3.1@1s --for 2s --expect menu.pbm --strict\n",
    .tables = run_tables,
    .run = cli_run};

static const cli_command_t replay = {
    .name = "replay",
    .operands = "CAPTURE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Do the same for a logic analyser's VCD, sigrok .sr or CSV capture",
    .examples = "  lcd12864 replay capture.vcd.gz --screen screen.png\n"
                "  lcd12864 replay session.sr --wire CS=D0,SID=D1,SCLK=D2 --log -\n",
    .tables = replay_tables,
    .run = cli_replay};

const cli_command_t *const cli_simulate_commands[] = {&run, &replay, NULL};
