version_part = $(shell sed -n 's/^.define GRX_VERSION_$(1) //p' algorithms/core/api.h)
VERSION := $(call version_part,MAJOR).$(call version_part,MINOR).$(call version_part,PATCH)

# BUILD counts only on the command line: in the environment, conda's compilers set it to a platform.
BUILD   := build
CFLAGS  ?= -O2 -g
PREFIX  ?= /usr/local
OUT     ?= results
PROFILE ?= default
CORES   := $(shell nproc 2>/dev/null || echo 1)

# Where `make setup` makes an environment, it comes first, with no activation.
ifeq ($(COMPILING),)
export PATH := $(CURDIR)/.conda/bin:$(PATH)
endif
ENVIRONMENT := $(wildcard .conda/environment.yml)

# Lazy, so that `make setup reproduce` asks pkg-config only once setup has installed it.
LIBRARY_PACKAGES := gsl gmp libarchive zlib libmd expat jansson nauty snappy iconv dl
PROGRAM_PACKAGES := $(LIBRARY_PACKAGES) libfyaml libpcre2-8
TEST_PACKAGES    := $(PROGRAM_PACKAGES) criterion igraph
includes = $(patsubst -I%,-isystem %,$(filter -I%,$(shell ci/libraries --cflags $(1))))
once = $(eval $(1) := $(2))$($(1))
PROGRAM_INCLUDES = $(call once,PROGRAM_INCLUDES,$(call includes,$(PROGRAM_PACKAGES)))
TEST_INCLUDES    = $(call once,TEST_INCLUDES,$(call includes,$(TEST_PACKAGES)))

# No fused multiply-add: a seed must give the same result on every processor.
LANGUAGE := -std=c11 -D_GNU_SOURCE -I. -fopenmp -ffp-contract=off
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

sources = $(sort $(shell find $(1) -name '*.c'))
objects = $(patsubst %.c,$(BUILD)/objects/%.o,$(1))
LIBRARY_SOURCES := $(call sources,algorithms datasets)
PROGRAM_SOURCES := $(call sources,harness)
TEST_SOURCES    := $(call sources,tests)
EXTENDED_TESTS  := $(filter tests/extended/%,$(TEST_SOURCES))

LIBRARY := $(BUILD)/libgraphrepro.a
SONAME  := libgraphrepro.so.$(call version_part,MAJOR)
SHARED  := $(BUILD)/$(SONAME)
PROGRAM := $(BUILD)/graphrepro
TESTS   := $(BUILD)/run-tests

quote = '$(subst ','\'',$(1))'
option = $(if $($(2)),--$(1) $(call quote,$($(2))))
flag = $(if $(filter-out 0 no false,$($(2))),--$(1))
SELECTION = $(call option,only,ONLY) $(call option,profile,PROFILE)
RUNNING   = $(SELECTION) $(call option,out,OUT) $(call option,jobs,JOBS) \
    $(call option,backend,BACKEND) $(call option,partition,PARTITION) $(call option,account,ACCOUNT) \
    $(call option,sbatch-options,SBATCH_OPTIONS) $(call option,max-queued,MAX_QUEUED)

# Goals run in the order given, even under -j; the compiling itself is parallel.
ifeq ($(COMPILING),)
.NOTPARALLEL:
endif
compile = $(MAKE) --no-print-directory $(if $(findstring jobserver,$(MAKEFLAGS)),,-j$(CORES)) COMPILING=1

.PHONY: all help setup reproduce datasets plots regress baseline record bench calibrate test test-extended \
    test-sanitize fuzz lint abi format install dist clean program test-libraries test-program peers fuzzers

all: ## Build build/graphrepro and the static and shared libraries
	@ci/libraries --exists $(PROGRAM_PACKAGES) libcgraph || { echo "Libraries are missing: run 'make setup'." >&2; exit 2; }
	+@$(compile) program

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 16

setup: ## Install what is missing: with apt, or without root into .conda/ (SETUP=conda insists on that)
	@ci/setup

reproduce: all ## Run, check and report (DOWNLOAD=1 ONLY=spanner PROFILE=full JOBS=N OUT=results BACKEND=slurm)
	@$(PROGRAM) reproduce $(RUNNING) $(if $(DRY_RUN),--dry-run) $(call flag,download,DOWNLOAD) \
	    $(call option,summary,SUMMARY)

datasets: all ## Download and verify the graphs that the profile needs
	@$(PROGRAM) datasets --download $(SELECTION)

plots: all ## Redraw tables, figures and the report from stored results
	@$(PROGRAM) report $(call option,only,ONLY) $(call option,out,OUT)

regress: all ## Compare the results with ci/baseline, or a revision's (AGAINST=main FAIL_ON=worse MEASURE=instructions)
	@$(PROGRAM) regress $(RUNNING) $(call flag,trust-store,TRUST_STORE) $(call option,against,AGAINST) \
	    $(call option,fail-on,FAIL_ON) $(call option,measure,MEASURE) $(call option,summary,SUMMARY)

history: all ## Name the commits at which results changed (RANGE=v1.0..HEAD)
	@$(PROGRAM) history $(call quote,$(RANGE)) $(SELECTION) $(call option,out,OUT) $(call option,jobs,JOBS) \
	    $(call option,measure,MEASURE)

bench-regress: all ## Measure how often regress --against errs on a busy machine
	@bench/regression/run $(PROGRAM)

.PHONY: history bench-regress

baseline: all ## Rewrite ci/baseline
	@$(PROGRAM) baseline $(RUNNING) $(call flag,trust-store,TRUST_STORE)

record: PROFILE = full
record: all ## Keep the full profile's verdicts and costs in ci/record, and its scorecard in the README
	@$(PROGRAM) record $(RUNNING)
	@ci/readme-scorecard >$(BUILD)/README.md && cp $(BUILD)/README.md README.md

bench: all ## Time our tools beside their peers (ONLY=spanner)
	+@if pkg-config --exists igraph; then $(compile) peers; fi
	@ci/nauty-names $(BUILD)/peers
	@PATH=$(call quote,$(abspath $(BUILD))/peers):"$$PATH" $(PROGRAM) reproduce --project bench --again --list $(SELECTION) --out $(call quote,$(OUT)/bench)

calibrate: all ## Measure how often one_draw errs, on 1000 fresh seeds of the spanner's tables
	+@$(compile) $(BUILD)/calibrate
	@$(PROGRAM) reproduce --project bench/calibration --out $(call quote,$(OUT)/calibration) >&2
	@$(BUILD)/calibrate bench/calibration $(call quote,$(OUT)/calibration)

test: test-libraries all ## Run the tests (FILTER='elkin/*')
	+@$(compile) test-program
	GRAPHREPRO_PROGRAM=$(PROGRAM) $(TESTS) --jobs $(CORES) $(call option,filter,FILTER)

test-extended: test-libraries all ## Test the install, Slurm, the browser and LaTeX (after `ci/setup extended`)
	+@$(compile) test-program
	GRAPHREPRO_PROGRAM=$(PROGRAM) $(BUILD)/run-extended-tests --jobs $(CORES) $(call option,filter,FILTER)

test-sanitize: ## Run the tests under AddressSanitizer and UBSan
	+@$(MAKE) --no-print-directory BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)' test

fuzz: ## Fuzz the parsers with libFuzzer (FUZZ_SECONDS=120 each, FUZZ=gml for one)
	+@$(compile) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link -DGRX_BLOCK=512' fuzzers
	@fuzz/run $(BUILD)/fuzz $(or $(FUZZ_SECONDS),120) $(FUZZ)

lint: ## Check formatting, clang-tidy, shellcheck and strict compiler warnings (FILES=...)
	@FILES=$(call quote,$(FILES)) WARNINGS='$(WARNINGS)' ci/lint $(LANGUAGE) $(TEST_INCLUDES)

abi: ## Check the shared library's ABI against the released one (after `ci/setup lint`)
	@ci/abi $(BUILD)

format: ## Format the C sources
	@git ls-files -z --cached --others --exclude-standard '*.c' '*.h' | xargs -0 clang-format -i

install: all ## Install under PREFIX=/usr/local, staged in DESTDIR
	@ci/install $(BUILD) $(VERSION) $(call quote,$(PREFIX)) $(call quote,$(DESTDIR)) '$(LIBRARY_PACKAGES)'

dist: ## Pack the sources into build/graphrepro-VERSION.tar.gz
	@mkdir -p $(BUILD) && ci/commit >$(BUILD)/COMMIT
	@git ls-files -z >$(BUILD)/dist-files
	@tar --create --gzip --file $(BUILD)/graphrepro-$(VERSION).tar.gz --owner=0 --group=0 \
	    --transform 's,^,graphrepro-$(VERSION)/,' --null --files-from $(BUILD)/dist-files -C $(BUILD) COMMIT
	@echo $(BUILD)/graphrepro-$(VERSION).tar.gz

clean: ## Remove what was built
	rm -rf $(BUILD)

# The program looks for the project in the folders above it. Elsewhere, this file tells it.
program: $(PROGRAM) $(SHARED)
	@case $$(realpath $(BUILD))/ in "$$(pwd -P)"/*) ;; *) pwd -P >$(BUILD)/graphrepro-sources ;; esac

test-libraries:
	@ci/libraries --exists criterion igraph || { \
	    echo "The tests need Criterion and igraph. 'make setup' installs them with apt, but conda-forge lacks Criterion."; \
	    echo "Without them, 'make regress' checks this build against the stored results."; exit 2; } >&2

test-program: $(TESTS) $(BUILD)/run-extended-tests $(patsubst %.c,$(BUILD)/%,$(wildcard examples/*.c))
	@ci/nauty-names $(BUILD)/examples

peers: $(patsubst bench/%.c,$(BUILD)/%,$(wildcard bench/peers/*.c))
	@:

$(BUILD)/peers/%: bench/peers/%.c bench/peers/peer.h
	@echo "  CC   $<" && mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(TEST_INCLUDES) $(WARNINGS) $(CFLAGS) $(LDFLAGS) -o $@ $< $$(ci/libraries --libs igraph) -lm

$(BUILD)/examples/%: examples/%.c $(LIBRARY)
	@echo "  CC   $<" && mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(WARNINGS) $(CFLAGS) $(LDFLAGS) -o $@ $^ $$(ci/libraries --libs $(LIBRARY_PACKAGES)) -lm

$(BUILD)/calibrate: $(call objects,bench/calibration/calibrate.c $(filter-out harness/main.c,$(PROGRAM_SOURCES))) $(LIBRARY)
	@echo "  LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -fopenmp -o $@ $^ $$(ci/libraries --libs $(PROGRAM_PACKAGES)) -lm

fuzzers: $(patsubst fuzz/%.c,$(BUILD)/fuzz-%,$(wildcard fuzz/*.c))
	@:

$(BUILD)/fuzz-%: fuzz/%.c $(call objects,$(filter-out harness/main.c,$(PROGRAM_SOURCES))) $(LIBRARY)
	@echo "  LINK $@"
	@$(CC) $(LANGUAGE) $(PROGRAM_INCLUDES) $(SANITIZE) -fsanitize=fuzzer -o $@ $^ \
	    -Wl,--wrap=grx_memory_available,--wrap=yaml_fail $$(ci/libraries --libs $(PROGRAM_PACKAGES)) -lm

$(LIBRARY): $(call objects,$(LIBRARY_SOURCES))
	@rm -f $@ && $(AR) rcs $@ $^

# clang leaves the sanitizers' symbols to the program.
NO_UNDEFINED = $(if $(findstring -fsanitize,$(CFLAGS)),,-Xlinker --no-undefined)

$(SHARED): $(call objects,$(LIBRARY_SOURCES)) algorithms/core/exports.map
	@echo "  LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -shared -fopenmp -Wl,-soname,$(SONAME),--as-needed $(NO_UNDEFINED) \
	    -Wl,--version-script,$(filter %.map,$^) -o $@ $(filter %.o,$^) $$(ci/libraries --libs $(LIBRARY_PACKAGES)) -lm

$(call objects,$(LIBRARY_SOURCES)): LINKAGE := -fPIC -fvisibility=hidden -fno-semantic-interposition

# Loading the shared libarchive, with libxml2 and ICU, doubles the cost of a small run; so the
# static one is tried first. Where it or a library that it needs is absent, the shared one serves.
LINK_PROGRAM = $(CC) $(CFLAGS) $(LDFLAGS) -fopenmp -Wl,--as-needed -o $@ $^ \
    $$(ci/libraries --libs $(filter-out libarchive,$(PROGRAM_PACKAGES))) -lm

$(PROGRAM): $(call objects,$(PROGRAM_SOURCES)) $(LIBRARY)
	@echo "  LINK $@"
	@$(LINK_PROGRAM) $$(pkg-config --static --libs libarchive 2>/dev/null | sed 's/-larchive/-l:libarchive.a/') 2>/dev/null || \
	    $(LINK_PROGRAM) $$(ci/libraries --libs libarchive)

$(TESTS): $(call objects,$(filter-out $(EXTENDED_TESTS),$(TEST_SOURCES)))
$(BUILD)/run-extended-tests: $(call objects,$(EXTENDED_TESTS) $(filter tests/support/%,$(TEST_SOURCES)))
$(TESTS) $(BUILD)/run-extended-tests: $(call objects,$(filter-out harness/main.c,$(PROGRAM_SOURCES))) $(LIBRARY)
	@echo "  LINK $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -fopenmp -Wl,--no-gc-sections -o $@ $(filter %.o,$^) $(LIBRARY) \
	    $$(ci/libraries --libs $(TEST_PACKAGES)) -lm

version_of = -DGRX_$(2)_VERSION='"$(shell ci/libraries --modversion $(1))"'
$(BUILD)/objects/harness/run/provenance.o: VERSIONS = $(call version_of,snappy,SNAPPY) $(call version_of,nauty,NAUTY)

# Graphviz is loaded only to read DOT, by the name of the library that belongs to its header.
$(BUILD)/objects/datasets/parsing/graphviz.o: VERSIONS = -DGRX_CGRAPH_SONAME='"$(notdir $(firstword \
    $(wildcard $(shell pkg-config --variable=libdir libcgraph)/libcgraph.so.*) libcgraph.so))"'

$(BUILD)/objects/tests/%.o: tests/%.c $(ENVIRONMENT)
	@echo "  CC   $<" && mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(TEST_INCLUDES) -Wall $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/objects/%.o: %.c Makefile $(ENVIRONMENT)
	@echo "  CC   $<" && mkdir -p $(@D)
	@$(CC) $(LANGUAGE) $(PROGRAM_INCLUDES) $(WARNINGS) $(LINKAGE) $(VERSIONS) $(CPPFLAGS) $(CFLAGS) \
	    -DGRX_BUILD_FLAGS=$(call quote,"$(subst ",\",$(CFLAGS))") -MMD -MP -c -o $@ $<

-include $(patsubst %.o,%.d,$(call objects,$(LIBRARY_SOURCES) $(PROGRAM_SOURCES) $(TEST_SOURCES) bench/calibration/calibrate.c))
