#include "algorithms/core/api.h"

const char *grx_version(void) {
    return GRX_VERSION;
}
