# `make` judges gfortran on generated expressions, and `make test` runs the tests.
# Each installs what it lacks, and says so.

SUDO := $(shell [ "$$(id -u)" = 0 ] || echo sudo)
FORTSMITH := cargo run --quiet --release --package fortsmith --
COUNT := 5000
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

.PHONY: run test test-tools test-compilers other-compilers current-compilers published

# Status 1 means that the compiler has a fault that is not on record, which is a result and no error.
run:
	$(call need,gfortran cc:gcc)
	@echo "Building fortsmith, then judging gfortran on $(COUNT) expressions"
	@$(FORTSMITH) fuzz --seed 1 --count $(COUNT) --expectations corpus/expectations.toml || [ $$? = 1 ]

test: test-tools
	cargo test --workspace --locked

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

# The report in reports/published: the corpus and 10,000 generated expressions, the same for every compiler.
EVERY := --compiler 'gfortran -O0' --compiler 'gfortran -O2' --compiler 'gfortran-11 -O2' --compiler 'flang-new-19 -O2' \
  --compiler 'flang-22 -O2' --compiler 'f2c -O2' --compiler 'aarch64 -O2'

published: other-compilers
	rm -rf target/published reports/published
	$(FORTSMITH) check $(EVERY) --out target/published/check || [ $$? = 1 ]
	$(FORTSMITH) fuzz --seed 1 --count 10000 $(EVERY) --out target/published/fuzz || [ $$? = 1 ]
	$(FORTSMITH) report target/published/check target/published/fuzz --out reports/published || [ $$? = 1 ]
