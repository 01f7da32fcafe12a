#include "harness/base/announce.h"

#include "harness/base/meter.h"

#include <math.h>
#include <stdio.h>

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, YEAR = 365 * DAY, LONG = 5 * MINUTE };

void announce_if_long(const char *task, const char *estimate, double seconds, const char *options) {
    static const struct {
        const char *name;
        double seconds;
    } units[] = {{"years", YEAR}, {"days", DAY}, {"hours", HOUR}, {"minutes", MINUTE}};
    static bool announced;
    if (announced || !(seconds >= LONG))
        return;
    announced = true;
    size_t unit = 0;
    while (seconds < 2 * units[unit].seconds)
        unit++;
    meter_erase();
    fprintf(stderr, "graphrepro: %s will take %s %.3g %s (see %s).\n", task, estimate,
            floor(seconds / units[unit].seconds), units[unit].name, options);
}
