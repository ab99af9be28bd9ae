# The simulator and the converter as one WebAssembly module. build.sh runs it in BUILD_DIR/web,
# where `project` is a link to the sources; CMake's generated sources are one folder up.
CLANG ?= clang
WASI_SYSROOT ?= /usr

FOLDERS := web/glue $(addprefix sim/, module module/bus module/chips module/findings board capture \
  detect firmware mcs51 parts) $(addprefix convert/, arrays base emit font picture text)
# Those named *_file.c read files, through libraries that the page does without.
SOURCES := $(filter-out %_file.c, $(wildcard $(FOLDERS:%=project/%/*.c))) project/sim/output/look.c
GENERATED := sim/module/rom_data.c convert/built_in_font.c
OBJECTS := $(SOURCES:project/%.c=objects/%.o) $(GENERATED:%.c=objects/%.o)

TARGET := --target=wasm32-wasi --sysroot=$(WASI_SYSROOT) -mbulk-memory
INCLUDES := $(addprefix -Iproject/, . sim sim/include sim/module sim/output/include)
COMPILE = mkdir -p $(@D) && $(CLANG) $(TARGET) -std=gnu11 -O2 -MMD -MP $(INCLUDES) -c $< -o $@

# With the stack first, an overflow traps instead of overwriting data.
lcd12864.wasm: $(OBJECTS)
	$(CLANG) $(TARGET) -mexec-model=reactor -s -Wl,--export=malloc,--export=free \
	  -Wl,--stack-first,-z,stack-size=2097152 $^ -o $@

objects/%.o: project/%.c project/web/wasm.mk
	$(COMPILE)

objects/%.o: ../%.c project/web/wasm.mk
	$(COMPILE)

-include $(OBJECTS:.o=.d)
