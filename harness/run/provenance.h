#ifndef GRX_HARNESS_RUN_PROVENANCE_H
#define GRX_HARNESS_RUN_PROVENANCE_H

#include <jansson.h>

/* The commit, compiler, flags and libraries of this program. It may start git, the first time. */
json_t *provenance(void);

/* The processor, cores, memory and system that this process runs on. A new object. */
json_t *machine_description(void);

#endif
