/* How long the work will take. */
#include "harness/base/announce.h"
#include "harness/tools/unlabelled/tools.h"

#include <math.h>
#include <omp.h>

void announce_counting(uint32_t n, const char *options) {
    /* Fourfold with every 20 vertices. */
    const double seconds_at_120 = 1.3;
    const double seconds = seconds_at_120 * pow(4, (n - 120.0) / 20);
    if (n <= GRX_UNLABELLED_MOST_COUNTED)
        announce_if_long("counting", "about", seconds, options);
}

void announce_from_share(const char *task, double began, double share_done, const char *options) {
    const double seconds = omp_get_wtime() - began;
    if (seconds >= 1 && share_done > 0)
        announce_if_long(task, "about", seconds / share_done, options);
}
