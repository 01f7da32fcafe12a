INSTANCES := $(foreach n,150 175 200 210 220 230,$(foreach seed,1 2,random-$(n)-$(seed))) \
    $(foreach holes,7 8 9 14,pigeons-$(holes))

all: $(INSTANCES:%=instances/%.cnf)

# Debian calls it nauty-geng, and upstream geng.
geng:
	ln -sf "$$(command -v nauty-geng || command -v geng)" $@

generate: generate.c

instances/%.cnf: generate
	@mkdir -p instances
	./generate $(subst -, ,$*) >$@

.DELETE_ON_ERROR:
