/* One line on standard error, terminal or not, about work that will take very long. */
#ifndef GRX_HARNESS_BASE_ANNOUNCE_H
#define GRX_HARNESS_BASE_ANNOUNCE_H

/* Speaks from five minutes on, and once in a process. `estimate` is "about", "at least" or "up to",
 * and `options` are those that bound the work. */
void announce_if_long(const char *task, const char *estimate, double seconds, const char *options);

#endif
