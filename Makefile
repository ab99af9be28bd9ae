# The front door; CMake does the building. Each target first installs the packages that it lacks.
JOBS ?= $(shell nproc 2>/dev/null || echo 2)
MAKEFLAGS += --no-print-directory

# configure FOLDER, OPTIONS. A folder that is already configured keeps its generator.
configure = cmake -S . -B $(1) $(if $(wildcard $(1)/CMakeCache.txt),,-G Ninja) --log-level=WARNING $(2)

.PHONY: all demo test bench web package install clean

all:
	@tools/install-packages.sh host
	@$(call configure,build)
	@cmake --build build -j $(JOBS) --target lcd12864_command

demo: all
	@cmake --build build -j $(JOBS) --target lcd12864_demo
	@build/examples/demo/lcd12864_demo build/demo.png
	@echo "Wrote build/demo.png"

test:
	@tools/install-packages.sh host firmware web test
	@$(call configure,build/check,-DLCD12864_TESTS=ON -DLCD12864_STRICT=ON)
	@$(call configure,build/sanitize,-DLCD12864_TESTS=ON -DLCD12864_SANITIZE=ON)
	@cmake --build build/check -j $(JOBS)
	@cmake --build build/sanitize -j $(JOBS)
	@tools/lint.sh build/check
	@ctest --test-dir build/sanitize -j $(JOBS) --output-on-failure --no-tests=error
	@ctest --test-dir build/check -j $(JOBS) --output-on-failure --no-tests=error

bench: all
	@tools/install-packages.sh firmware
	@cmake --build build -j $(JOBS) --target lcd12864_bench_pictures
	@bench/run.sh build
	@bench/simulator_speed.sh build/lcd12864

web: all
	@tools/install-packages.sh firmware web
	@web/build.sh build

package: all
	@tools/install-packages.sh package
	@cmake --build build -j $(JOBS) --target package

install: all
	@cmake --build build -j $(JOBS)
	@cmake --install build

clean:
	rm -rf build
