/* Edge lists under a header, for spreadsheets. They are read as any edge list is. */
#include "datasets/formats/formats.h"

static bool write_csv(const grx_writer *writer) {
    fputs(writer->graph->weights ? "source,target,weight\n" : "source,target\n", writer->stream);
    grx_print_edge_rows(writer, ',', SIZE_MAX);
    return true;
}

static bool write_tsv(const grx_writer *writer) {
    fputs(writer->graph->weights ? "source\ttarget\tweight\n" : "source\ttarget\n", writer->stream);
    grx_print_edge_rows(writer, '\t', SIZE_MAX);
    return true;
}

const grx_format grx_csv_format = {
    .name = "csv", .extensions = ".csv", .is_table = true, .write = write_csv};
const grx_format grx_tsv_format = {
    .name = "tsv", .extensions = ".tsv", .is_table = true, .write = write_tsv};
