/* Weights with a decimal point or a decimal comma. Internal. */
#ifndef GRX_DATASETS_TABLES_DECIMAL_H
#define GRX_DATASETS_TABLES_DECIMAL_H

#include "datasets/parsing/reader.h"

typedef struct {
    bool given, semicolons;
    bool comma, point; /* some weight, or the option, shows that this marks decimals */
} grx_decimal;

grx_decimal grx_decimal_start(const grx_read_options *options, char delimiter);

/* Learns from a sampled weight. */
void grx_decimal_see(grx_decimal *decimal, grx_span text);

/* `advice` is for a text that is no number at all. */
bool grx_decimal_read(double *weight, const grx_decimal *decimal, grx_span text, grx_reader *reader,
                      const char *advice);

#endif
