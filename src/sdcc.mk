# Builds the archive that SDCC programs link. From your project's folder:
#
#     make -f path/to/lcd12864/src/sdcc.mk            writes lcd12864.lib
#     sdcc -Ipath/to/lcd12864/src main.c lcd12864.lib
#
# SDCCFLAGS must name the memory model that the program uses.
SOURCE_DIR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
OUT ?= .
SDCC ?= sdcc
SDAR ?= sdar
SDCCFLAGS ?= --model-small

OBJECT_DIR := $(OUT)/lcd12864-objects
SOURCES := $(filter-out %/callback_port.c,$(wildcard $(SOURCE_DIR)/*/*.c))
HEADERS := $(wildcard $(SOURCE_DIR)/*.h $(SOURCE_DIR)/*/*.h)
OBJECTS := $(addprefix $(OBJECT_DIR)/,$(notdir $(SOURCES:.c=.rel)))
vpath %.c $(sort $(dir $(SOURCES)))

$(OUT)/lcd12864.lib: $(OBJECTS)
	@rm -f $@
	@$(SDAR) -rc $@ $^

$(OBJECT_DIR)/%.rel: %.c $(HEADERS)
	@mkdir -p $(OBJECT_DIR)
	@$(SDCC) -mmcs51 --opt-code-size $(SDCCFLAGS) -c $< -o $@
