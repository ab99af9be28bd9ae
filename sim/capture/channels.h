/* Which of a capture's signals each pin of the module is. */
#ifndef SIM_CAPTURE_CHANNELS_H
#define SIM_CAPTURE_CHANNELS_H

#include "board/wiring.h"
#include "capture.h"

#define CHANNELS_TEXT_SIZE 1024

typedef enum {
    CHANNEL_LEFT_OUT,
    CHANNEL_LOW,
    CHANNEL_HIGH,
    CHANNEL_SIGNAL
} channel_kind_t;

typedef struct {
    channel_kind_t kind;
    uint32_t source;
    uint32_t bit;
    bool inverted;
    char name[64]; /* as --wire takes it */
} channel_t;

typedef struct {
    channel_t pins[BOARD_MODULE_PINS];
    bool serial;
    bool selects_low; /* from names such as "nCS1" or "/CS1", or from the guess */
    bool guessed;     /* from the traffic */
} channel_map_t;

/* `wire` is the value of --wire, or NULL. Pins that it leaves out are looked for by name.
 * `is_ks0108` is true only if the user said so. */
bool channels_map(const capture_header_t *header, const char *wire, bool is_ks0108,
                  channel_map_t *map, board_text_t *error);
/* The map as a value for --wire. */
void channels_format(const channel_map_t *map, char text[CHANNELS_TEXT_SIZE]);

/* For the files that build the map. */

/* Names of the serial pins, and of all data lines at once, follow the module's pins. */
enum {
    CHANNEL_CS = BOARD_MODULE_PINS,
    CHANNEL_SID,
    CHANNEL_SCLK,
    CHANNEL_BUS,
    CHANNEL_ROLES
};

typedef struct {
    char text[CAPTURE_PATH_SIZE];
} channel_key_t;

/* Upper case, without ASCII punctuation: "lcd_d[3]" gives "LCDD3". */
channel_key_t channel_key(const char *name, size_t length);
/* The role that a key such as "EN" or "D3" stands for, or CHANNEL_ROLES. */
size_t channel_role(const char *key);
channel_t channel_of_signal(const capture_header_t *header, const capture_signal_t *signal,
                            uint32_t bit);
/* Fills `found` from the signals' names, passing over the signals that are in `taken`. */
void channels_find_by_name(const capture_header_t *header, const channel_map_t *taken,
                           channel_t found[CHANNEL_ROLES], bool *selects_low);
bool channels_read_wire(const capture_header_t *header, const char *wire, channel_map_t *map,
                        board_text_t *error);

typedef struct {
    char text[200];
} channel_list_t;

/* The first signals' names, for a message. */
channel_list_t channels_list(const capture_header_t *header);

#endif
