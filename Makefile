# `make` judges gfortran on generated expressions, and `make test` runs the tests.
# Each installs what it lacks, and says so.

SUDO := $(shell [ "$$(id -u)" = 0 ] || echo sudo)
# cargo shows its progress as it builds.
FORTSMITH := cargo run --profile quick --locked --package fortsmith --
# How many cases `make` tries in FORTRAN 77, and in Fortran 2018, where one takes far longer.
COUNT := 1000
LATER_COUNT := 60
OTHERS := gfortran-11 flang-new-19:flang-19 flang-22 qemu-aarch64:qemu-user \
  aarch64-linux-gnu-gfortran:gfortran-aarch64-linux-gnu s390x-linux-gnu-gfortran:gfortran-s390x-linux-gnu

# $(call need,COMMAND[:PACKAGE]...) installs the Debian packages of the commands that are missing.
define need
@missing=; for entry in $(1); do command -v "$${entry%%:*}" >/dev/null || missing="$$missing $${entry##*:}"; done; \
if [ -n "$$missing" ]; then \
  echo "Installing with apt-get:$$missing"; \
  $(SUDO) apt-get update -qq && $(SUDO) env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $$missing >/dev/null; \
fi
endef

.PHONY: run test long-runs linker test-tools test-compilers other-compilers current-compilers published

# Status 1 means that the compiler has a fault that is not on record, which is a result and no error.
JUDGED := || [ $$? = 1 ]
FIRST := fortsmith-out/first
FIRST_RUN := fuzz --seed 1 --compiler 'gfortran -O2' --expectations corpus/expectations.toml

run:
	$(call need,gfortran cc:gcc)
	@rm -rf $(FIRST)
	@echo "Building fortsmith, then judging gfortran on $(COUNT) cases of FORTRAN 77"
	@$(FORTSMITH) $(FIRST_RUN) --count $(COUNT) --out $(FIRST)/f77 >/dev/null $(JUDGED)
	@echo "Judging it on $(LATER_COUNT) cases of Fortran 2018"
	@$(FORTSMITH) $(FIRST_RUN) --dialect f2018 --count $(LATER_COUNT) --out $(FIRST)/f2018 >/dev/null $(JUDGED)
	@$(FORTSMITH) report $(FIRST)/f77 $(FIRST)/f2018 --out $(FIRST)/report $(JUDGED)

# Most of the tests' time goes into linking small programs, which gold does in under half the time of the usual linker.
# gfortran passes over the link if the machine has no gold. Only the tests get the variable, since cargo would build again
# whenever it changed. Some tests wait for a time limit, so one more runs at once than there are cores.
LINKER := $(CURDIR)/target/linker
TEST := RUST_TEST_THREADS=$$(($$(nproc) + 1)) cargo test --workspace --locked \
  --config 'target."cfg(unix)".runner = ["env", "COMPILER_PATH=$(LINKER)"]'

# The conformance suite would also judge -O0, which `.ci/run` does.
test: test-tools linker
	FORTSMITH_COMPILERS="$${FORTSMITH_COMPILERS:-gfortran -O2}" $(TEST)

# The tests that are too long for `make test`. SKIP= names a part to leave out.
long-runs: test-tools linker
	$(TEST) --bench long_runs $(if $(SKIP),-- --skip '$(SKIP)')

linker:
	@mkdir -p '$(LINKER)' && ln -sf /usr/bin/ld.gold '$(LINKER)/ld'

test-tools:
	$(call need,gfortran cc:gcc f2c perl chromium)

other-compilers:
	$(call need,gfortran cc:gcc f2c $(OTHERS))

# Debian unstable's gfortran, flang and LFortran, in a folder of the user's. TRUNK=1 adds GCC's trunk, and FOLDER=
# names another place.
current-compilers:
	@packaging/current-compilers $(if $(TRUNK),--trunk) $(if $(FOLDER),"$(FOLDER)")

# The corpus under every compiler that Debian ships, and then generated cases on a big-endian target. There, garbled
# bytes would show as new findings, or as so many undecided results that the run fails.
test-compilers: other-compilers
	FORTSMITH_CONFIG=$(CURDIR)/fortsmith.toml \
	FORTSMITH_COMPILERS='gfortran-11 -O2;flang-new-19 -O2;flang-22 -O2;f2c -O2;aarch64 -O2;s390x -O2' \
	cargo test --locked --package fortsmith-corpus
	cargo run --quiet --package fortsmith -- fuzz --seed 1 --count 200 --compiler 's390x -O2' \
	  --expectations corpus/expectations.toml

# The report in reports/published. Most cases go to the latest releases, and then every reproducer is tried under every
# compiler. A run that was cut short goes on where it stopped, so remove target/published after an update of a compiler.
LATEST := --compiler 'gfortran-16 -O2' --compiler 'flang-23 -O2'
OLDER := --compiler 'gfortran-12 -O2' --compiler 'flang-22 -O2' --compiler 's390x -O2'
MORE := --compiler lfortran --compiler 'f2c -O2'
RUNS := target/published

published: FORTSMITH := cargo run --release --locked --package fortsmith --
published: other-compilers current-compilers
	$(call need,gfortran-12)
	$(FORTSMITH) fuzz --seed 1 --dialect f2018 --count 2520 $(LATEST) --out $(RUNS)/latest $(JUDGED)
	$(FORTSMITH) fuzz --seed 2 --dialect f2018 --only scalars --count 3000 $(LATEST) --out $(RUNS)/scalars $(JUDGED)
	$(FORTSMITH) check $(LATEST) --out $(RUNS)/corpus $(JUDGED)
	$(FORTSMITH) fuzz --seed 1 --count 1000 $(LATEST) $(OLDER) $(MORE) --out $(RUNS)/f77 $(JUDGED)
	$(FORTSMITH) fuzz --seed 3 --dialect f2018 --count 120 $(OLDER) --out $(RUNS)/older $(JUDGED)
	$(FORTSMITH) fuzz --seed 3 --dialect f2018 --count 24 $(MORE) --out $(RUNS)/others $(JUDGED)
	$(FORTSMITH) retest $(addprefix $(RUNS)/,latest scalars corpus f77 older others) $(LATEST) $(OLDER) $(MORE) \
	  --review reports/review.toml --compact --out reports/published $(JUDGED)
