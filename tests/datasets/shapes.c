/* Tables that are not plain lists of edges, other formats, and what the tools say they assumed. */
#include "algorithms/core/memory.h"
#include "datasets/snapshot.h"
#include "harness/data/graph_source.h"
#include "tests/datasets/advice.h"

#define SHAPES "$SOURCE/tests/datasets/shapes/"

Test(shapes, the_ladder_has_56_spanning_trees) {
    assert_ends(sh("graphrepro zdd " SHAPES "tdzdd-ladder.dat --family spanning-trees --json"), 0,
                "\"56\"");
}

/* Each case: the file, the options that its refusal must offer, and the edges that it must become.
 */
static void assert_become(const char *const (*cases)[3], size_t count) {
    for (size_t i = 0; i < count; i++) {
        put("g", cases[i][0]);
        const char *options = "";
        LIST_EACH (const char, option, text_split(cases[i][1], '|')) {
            const shell_result asked = sh("graphrepro convert g %s", options);
            cr_assert(asked.status == 2 && offers(asked.err, option), "%s gave:\n%s%s", cases[i][0],
                      asked.out, asked.err);
            options = text_format("%s %s", options, option);
        }
        const shell_result ran = sh("graphrepro convert g %s | grep -v '^#'", options);
        cr_assert_str_eq(ran.out, cases[i][2], "%s gave:\n%s%s", cases[i][0], ran.out, ran.err);
    }
}

#define MATRIX "--format adjacency-matrix"
#define LISTS "--format adjacency-list"

Test(shapes, matrices_as_programs_write_them) {
    static const char *const cases[][3] = {
        {"0,1,2\n0,1.0,1\n1,0,0\n1,0,0\n", "", "0 1\n0 2\n"},
        {"0 2 1\n2 0 3\n1 3 0\n", MATRIX, "1 2 2\n1 3 1\n2 3 3\n"},
        {"Road lengths\n0 4 5\n4 0 6\n5 6 0\n", MATRIX, "1 2 4\n1 3 5\n2 3 6\n"},
        {"0 2 1\n2 0 3\n1 3 0\n", "--format edgelist", "0 2 1\n1 3 0\n"},
        {"\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n", "", "1 2\n2 3\n"},
        {",New.York,b,c\nNew York,0,1,1\nb,0,0,0\nc,0,1,0\n", "",
         "\"New York\" b\n\"New York\" c\nc b\n"},
        {",c,a,b\na,0,0,2\nb,3,2,0\nc,0,0,3\n", "", "a b 2\nb c 3\n"},
        {"Flows;;;\n;;;\n;a;b;c\na;;;\nb;0,5;;\nc;NA;1,5;\n", "", "b a 0.5\nc b 1.5\n"},
        {",,a,b\n,a,False,True\n,b,True,False\n", "", "a b\n"},
        {",start,mid,end\nstart,0,1,0\nmid,0,0,1\nend,0,0,0\n", "", "start mid\nmid end\n"},
        {",x,y,z\nann,1,0,0\nbob,1,1,1\n", "", "ann x\nbob x\nbob y\nbob z\n"},
        {",x,y\nann,4,5\nbob,3,\n", MATRIX, "ann x 4\nann y 5\nbob x 3\n"},
        {",0,1,2\n0,1,0,0\n1,1,1,1\n", "", "L1 R1\nL2 R1\nL2 R2\nL2 R3\n"},
        {",b,c,d\na,1,0,0\nb,0,1,1\n", "", "a b\nb c\nb d\n"},
        {",,,\n,,1,\n,1,,1\n,,1,\n", "", "2 3\n3 4\n"},
        {",7,9\n7,,4\n9,4,\n", MATRIX "|--header yes", "7 9 4\n"},
        {",7,9\n7,,4\n9,4,\n", MATRIX "|--header no", "1 2 7\n1 3 9\n2 3 4\n"},
    };
    assert_become(cases, GRX_COUNT(cases));
}

Test(shapes, lists_and_pajek_as_programs_write_them) {
    static const char *const cases[][3] = {
        {"1: 2 3\n2: 1 3\n", "", "1 2\n1 3\n2 3\n"},
        {"a: ['b', 'c']\nb: ['a']\nc: []\n", "", "a b\na c\n"},
        {"New York: Boston, Salem\nBoston: Salem\n", LISTS,
         "\"New York\" Boston\n\"New York\" Salem\nBoston Salem\n"},
        {"1\t2,3\n2\t1,3\n3\t1,2\n", "", "1 2\n1 3\n2 3\n"},
        {"node,next\n1,2,3.0\n2,1,\n3,1,\n", LISTS, "1 2\n1 3\n"},
        {"3\n0 1 2\n1 0\n2 0\n", "--header yes|" LISTS, "0 1\n0 2\n"},
        {"source a b\na b\nb\n", "", "source a\nsource b\na b\n"},
        {"0 1\n1 2\n2\n", LISTS, "0 1\n1 2\n"},
        {"2 5\n1 3\n2 4\n3 5\n1 4\n", "--format tdzdd", "1 2\n1 5\n2 3\n3 4\n4 5\n"},
        {"3\n\n1 4\n3\n", "", "1 3\n3 4\n"},
        {"1 2\n0\n0\n", "", "0 1\n0 2\n"},
        {"*vertices 3\n2 b\n1 \"a a\" 0.1 0.2\n3 c\n*edges\n1 2 2.5 c Blue\n2 3 c Red\n", "",
         "\"a a\" b 2.5\nb c 1\n"},
        {"*Vertices 3\n1 a\n2 a\n*Matrix\n0 1 0 1\n0 1 0 1 0\n", "", "1 2\n2 3\n"},
        {"*Vertices 3 1\n*Matrix\n4 5\n*Partition p\n*Vertices 3\n1\n2\n2\n", "", "1 2 4\n1 3 5\n"},
    };
    assert_become(cases, GRX_COUNT(cases));
    put("g", "*Network a\n*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 4\n*Edgeslist\n1 3 4\n");
    assert_ends(sh("graphrepro convert g"), 2, "--nth");
    cr_assert_str_eq(sh("graphrepro convert g --nth 2").out, "1 3\n1 4\n");
    put("g", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n");
    cr_assert_str_eq(sh("graphrepro convert g --directed").out, "1 2\n2 3\n3 2\n");
}

Test(shapes, columns_and_titles) {
    static const char *const cases[][3] = {
        {"Roads of Kyoto\n1 2 1.5\n2 3 4\n", "", "1 2 1.5\n2 3 4\n"},
        {"from to\n1 2 1.5\n2 3 4\n", "", "1 2 1.5\n2 3 4\n"},
        {"Node1 Node2 Year\n1 2 1999\n2 3 2001\n", "", "1 2\n2 3\n"},
        {",0,1\n0,7,8\n1,8,9\n", "--format edgelist", "7 8\n8 9\n"},
        {",0,1\n0,7,8\n1,8,9\n2,9,7\n", "", "7 8\n8 9\n9 7\n"},
        {"\"V1\" \"V2\"\n\"1\" a b\n\"2\" b c\n", "", "a b\nb c\n"},
        {"3\n2\n1 2\n2 3\n", "", "1 2\n2 3\n"},
        {"5\n1 2\n2 3\n3 4\n4 5\n", "", "1 2\n2 3\n3 4\n4 5\n"},
        {"Roads\n3\na,b\nb,c\nc,a\n", "", "a b\nb c\nc a\n"},
        {"1 2 3\n2 3 4\n3 4 5\n", "", "1 2 3\n2 3 4\n3 4 5\n"},
        {"protein_a\tprotein_b\nx\ty\ny\tz\n", "", "x y\ny z\n"},
        {"name,group\nann,red\nbob,red\ncy,blue\n", "", "ann red\nbob red\ncy blue\n"},
        {"n1 n2\nn3 n4\nn4 n5\n", "", "n1 n2\nn3 n4\nn4 n5\n"},
        {"(0, 6),\n(6, 4),\n(4, 0)\n", "", "0 6\n6 4\n4 0\n"},
        {"a b 2;\nb c 3;\n", "", "a b 2\nb c 3\n"},
        {"0,\t6\n6,\t4\n", "", "0 6\n6 4\n"},
        {"# c\r\r\nfrom,to\r\r\n1,2\r2,3\n3,4\r\n", "", "1 2\n2 3\n3 4\n"},
        {"3 3 2\n1 2 5\n2 3 6\n", "--header yes", "1 2 5\n2 3 6\n"},
        {"1 2 cost: 5\n2 3 cost: 6\n3 1 cost: 2\n", "", "1 2\n2 3\n3 1\n"},
        {"ann 101 5\nbob 101 3\nann 102 4\n", "", "ann 101 5\nbob 101 3\nann 102 4\n"},
        {"%%MatrixMarket matrix coordinate real general\n% 3 3 2\n1 2 7\n2 3 1\n", "",
         "1 2 7\n2 3 1\n"},
        {"%%MatrixMarket matrix coordinate real general\n% 9 9 9\n3 3 1\n1 2 7\n", "", "1 2 7\n"},
    };
    assert_become(cases, GRX_COUNT(cases));
}

Test(shapes, what_cannot_be_read_is_named) {
    static const char *const cases[][3] = {
        {"1 2 5 3 6\n2 1 5 3 7\n3 1 6 2 7\n", "", "a weight after each neighbour"},
        {"1 2 2 3\n2 2 1 3\n3 2 1 2\n", "", "a degree after each vertex"},
        {"1 0 0 1 1\n1 1 0 0 0\n0 1 1 0 1\n0 0 1 1 0\n", "", "incidence matrix"},
        {"# a\nb 1\nc 2\n# b\nc 3\n", "", "LGL"},
        {",a,b,note\na,0,1,ok\nb,1,0,ok\n", "", "adjacency matrix"},
        {"a b,1 c,2\nb a,1 c,3\nc a,2 b,3\n", "", "a weight after each neighbour"},
        {"1: (2, 5) (3, 6)\n2: (1, 5)\n3: (1, 6)\n", "", "a weight after each neighbour"},
        {"1\t2,5\t3,6\n2\t3,7\n", LISTS, "looks like a weight"},
        {"a\tb:5\tc:6\nb\tc:7\n", LISTS, "looks like a weight"},
        {"1 2\n2 3;\n3 4\n4 5\n", "", "differ only by punctuation"},
        {"nodedef>name VARCHAR\na\n", "", "GDF"},
        {",a,b,Total\na,0,1,1\nb,1,0,1\nTotal,1,1,2\n", "", "named like a total"},
        {",a,b\na,0,x\nb,1,0\n", MATRIX, "line 2: the weight 'x' is not a number"},
        {",a,b\na,0,1\na,1,0\n", MATRIX, "line 3: the matrix has two rows named 'a'"},
        {"0 1 1\n1 0 1\n1 1\n", MATRIX, "line 3: the row has 2 fields"},
        {"4\n0 1 1 0\n1 0 1 0\n1 1 0 0\n", MATRIX, "4 rows promised, 3 found"},
        {"1 2 0.5\n", LISTS, "looks like a weight"},
        {"1 2\n2 1\n", "--format tdzdd", "lists itself"},
        {"*Vertices 2\n*Edges\n1 3\n", "", "line 3: the id 3 is out of range"},
        {"*Vertices 2\n*Matrix\n0 1 1\n", "", "3 entries, and needs 4"},
    };
    for (size_t i = 0; i < GRX_COUNT(cases); i++) {
        put("g", cases[i][0]);
        assert_ends(sh("graphrepro info g %s", cases[i][1]), 2, cases[i][2]);
    }
}

Test(shapes, tables_wider_and_longer_than_the_sample) {
    /* The corner that is sampled holds only zeros. */
    cr_assert_eq(
        sh("awk 'BEGIN { for (u = 0; u < 700; u++) { for (v = 0; v < 700; v++) printf \"%%s%%d\", "
           "v ? \",\" : \"\", (u - v) ^ 2 == 500 ^ 2; print \"\" } }' > wide.csv")
            .status,
        0);
    const json_t *info = sh_json("graphrepro info wide.csv --json");
    cr_assert(json_number_at(info, "vertices") == 700 && json_number_at(info, "edges") == 200);
    /* No two of the first 200 vertices are neighbours. */
    cr_assert_eq(sh("awk 'BEGIN { for (u = 0; u < 3000; u++) print u, (u + 301) %% 3000, (u + "
                    "1500) %% 3000, "
                    "(u + 2699) %% 3000 }' > cubic.txt")
                     .status,
                 0);
    assert_ends(sh("graphrepro info cubic.txt"), 2, LISTS);
    cr_assert_eq(json_number_at(sh_json("graphrepro info cubic.txt --json " LISTS), "edges"), 4500);
    assert_ends(sh("graphrepro spanner wide.csv --stream --vertices 700 --stretch 3"), 2,
                "this is adjacency-matrix");
}

Test(shapes, an_attribute_can_be_the_weight) {
    cr_assert_str_eq(sh("graphrepro convert " SHAPES
                        "osmnx.graphml --columns source,target,length | cut -d' ' -f3 | xargs")
                         .out,
                     "50 100 200 300 400 400\n");
    assert_ends(sh("graphrepro info " SHAPES "osmnx.graphml --columns source,target,lenght"), 2,
                "they have length");
    cr_assert_str_eq(sh("graphrepro convert " SHAPES "cytoscape-weight-for-node.graphml").out,
                     "a b 4\nb c 9\n");
    cr_assert_str_eq(sh("graphrepro convert " SHAPES "value-e.gml").out, "1 2\n");
    put("g.gml", "graph [ edge [ source 1 target 2 km 7 ] ]");
    assert_ends(sh("graphrepro convert g.gml"), 0, "--columns source,target,km");
    cr_assert_str_eq(sh("graphrepro convert g.gml --columns source,target,km").out, "1 2 7\n");
}

Test(shapes, tools_say_what_changed_the_question_in_one_line) {
    put("titled.txt", "person friend\na b\nb c\nc a\n");
    put("snap.txt", "# Directed graph\n0 1\n1 2\n");
    put("times.txt", "7 1 2\n8 8 3\n");
    put("tags.txt", "## a\n## b\n");
    put("km.csv", "source,target,km\na,b,5\n");
    static const char *const cases[][2] = {
        {"info " SHAPES "directed-cycle.graphml", "read as undirected (--directed"},
        {"zdd " SHAPES "directed-cycle.graphml", "read as undirected\n"},
        {"walk cover " SHAPES "directed-cycle.graphml", "read as undirected"},
        {"spanner snap.txt --stream --vertices 3 --stretch 3", "read as undirected"},
        {"zdd " SHAPES "parallel-edges.txt", "1 repeated or parallel edge was dropped"},
        {"sketch exact " SHAPES "timestamps.txt", "column 3 is taken for weights"},
        {"sketch exact " SHAPES "empty-weight.csv", "counts as 1"},
        {"sketch exact " SHAPES "osmnx.graphml", "'length' is unread"},
        {"sketch exact km.csv", "column 3 ('km') is unread (--columns 1,2,3"},
        {"order titled.txt",
         "first edge: person - friend; the first row is read as data (--header yes"},
        {"zdd " SHAPES "empty-weight.csv", "the weights are ignored"},
        {"walk cover " SHAPES "timestamps.txt", "the weights are ignored"},
        {"spanner " SHAPES "empty-weight.csv", "the weights are ignored (--weighted"},
        {"sketch exact " SHAPES "matrix-correlation.csv", "4 loops were dropped"},
        {"spanner times.txt --stream --vertices 9 --stretch 3",
         "first edge: 7 - 1; columns 1 and 2"},
        {"spanner times.txt --stream --vertices 9 --stretch 3", "1 loop was dropped"},
        {"info tags.txt", "no edge was found; 2 of the lines are taken for comments"},
        {"zdd " SHAPES "value-e.gml --delimiter tab", "the format gml ignores --delimiter"},
    };
    for (size_t i = 0; i < GRX_COUNT(cases); i++) {
        const shell_result ran = sh("graphrepro %s", cases[i][0]);
        cr_assert_eq(ran.status, 0, "%s: %s", cases[i][0], ran.err);
        assert_contains(ran.err, cases[i][1]);
        cr_assert_eq(text_split(ran.err, '\n').count, 1, "%s", ran.err);
    }
}

Test(shapes, tools_are_quiet_where_nothing_was_assumed) {
    static const char *const commands[] = {
        "info " SHAPES "directed-cycle.graphml --directed",
        "zdd " SHAPES "timestamps.txt --columns 1,2",
        "zdd " SHAPES "matrix.csv",
        "zdd " SHAPES "tdzdd-ladder.dat",
        "zdd " SHAPES "empty-weight.csv --unweighted",
        "sketch exact " SHAPES "timestamps.txt --columns 1,2,3",
    };
    for (size_t i = 0; i < GRX_COUNT(commands); i++) {
        const shell_result ran = sh("graphrepro %s", commands[i]);
        cr_assert(ran.status == 0 && !ran.err[0], "%s: %s", commands[i], ran.err);
    }
}

Test(shapes, a_run_on_a_snapshot_says_the_same) {
    put("g.txt", "# Directed graph\n1 2\n1 2\n");
    const grx_read_options options = {0};
    grx_dataset dataset;
    grx_error error;
    cr_assert(grx_dataset_read(&dataset, "g.txt", &options, &error));
    cr_assert(
        grx_snapshot_write("snapshot", snapshot_label("g.txt", &options, NULL), &dataset, &error));
    grx_dataset_clear(&dataset);
    assert_ends(sh("rm g.txt; " SNAPSHOT_VARIABLE "=snapshot graphrepro zdd g.txt"), 0,
                "read as undirected; 1 repeated or parallel edge was dropped");
}

/* Built by a release that ignored its --columns source,target,length. */
Test(shapes, a_sketch_that_replays_an_ignored_option_still_opens) {
    assert_ends(sh("graphrepro sketch show $SOURCE/tests/datasets/osmnx-unweighted.srs-i --vertex "
                   "5000000000 --graph " SHAPES "osmnx.graphml"),
                0, "4000000000");
}
