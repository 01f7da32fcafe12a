#include "datasets/output.h"
#include "harness/tools/zdd/tools.h"

static void print_name(FILE *out, const grx_names *names, grx_vertex v) {
    grx_name_buffer buffer;
    for (const char *at = grx_name(names, v, &buffer); *at; at++) {
        if (*at == '"' || *at == '\\')
            putc('\\', out);
        putc(*at, out);
    }
}

static void print_level(FILE *out, const grx_zdd_level *level, grx_edge edge,
                        const grx_names *names) {
    fputs("  { rank=same; node [label=\"", out);
    print_name(out, names, edge.u);
    fputs(" - ", out);
    print_name(out, names, edge.v);
    fputs("\"];", out);
    for (uint32_t i = 0; i < level->count; i++)
        fprintf(out, " %u;", level->first + i);
    fputs(" }\n", out);
    for (uint32_t i = 0; i < level->count; i++)
        fprintf(out, "  %u -> %u [style=dashed];\n  %u -> %u;\n", level->first + i,
                level->nodes[i].child[0], level->first + i, level->nodes[i].child[1]);
}

bool write_zdd_as_dot(const char *path, const grx_zdd *zdd, const grx_edge *edges,
                      const grx_names *names, grx_error *error) {
    grx_output output;
    if (!grx_output_open(&output, path, error))
        return false;
    fputs("digraph zdd {\n", output.stream);
    for (grx_zdd_id terminal = 0; terminal < GRX_ZDD_TERMINALS; terminal++)
        if (zdd->node_count || zdd->root == terminal)
            fprintf(output.stream, "  %u [shape=box, label=\"%s\"];\n", terminal,
                    terminal == GRX_ZDD_ACCEPT ? "⊤" : "⊥");
    /* From the bottom up, because a node takes its label from where it is first named. */
    for (size_t i = zdd->level_count; i-- > 0 && !ferror(output.stream);)
        if (zdd->levels[i].count)
            print_level(output.stream, &zdd->levels[i], edges[i], names);
    fputs("}\n", output.stream);
    return grx_output_commit(&output, error);
}
