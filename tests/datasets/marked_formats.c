/* DOT, node-link JSON, GEXF and UCINET's DL. */
#include "algorithms/core/memory.h"
#include "datasets/dataset.h"
#include "tests/support/sandbox.h"

/* Each case: the file, options, and the edge list that it must become. */
static void assert_reads(const char *const (*cases)[3], size_t count) {
    for (size_t i = 0; i < count; i++) {
        put("g", cases[i][0]);
        const shell_result ran = sh("graphrepro convert g %s | grep -v '^# '", cases[i][1]);
        cr_assert_str_eq(ran.out, cases[i][2], "%s gave:\n%s%s", cases[i][0], ran.out, ran.err);
    }
}

Test(marked_formats, dot_as_graphviz_means_it) {
    static const char *const cases[][3] = {
        {"/* roads */ strict graph \"a b\"\n{ c -- d; a -- b -- c; b -- a }", "",
         "c d\na b\nb c\n"},
        {"digraph{edge[weight=2];a:p->{b c};subgraph s{c->a[weight=\"0.5\"]}}", "--directed",
         "a b 2\na c 2\nc a 0.5\n"},
        {"graph { a -- b }", "--directed", "a b\nb a\n"},
        {"graph { \"%a\" -- \"b\" + \"c\" [label=7] }", "--columns source,target,label",
         "\"%a\" bc 7\n"},
        {"graph { a -- b } graph { c -- d }", "--nth 2", "c d\n"},
        {"graph x {'weight': 2}\nx y {}\n", "", "graph x 2\nx y 1\n"},
    };
    assert_reads(cases, GRX_COUNT(cases));
}

Test(marked_formats, json_of_networkx_and_d3) {
    static const char *const cases[][3] = {
        {"{\"directed\": false, \"nodes\": [{\"id\": \"a\", \"x\": NaN}, {\"id\": \"NaN\"}],\n"
         "\"edges\": [{\"source\": \"a\", \"target\": \"NaN\", \"weight\": 2.5}]}",
         "--directed", "a NaN 2.5\nNaN a 2.5\n"},
        {"{\"nodes\": [{\"name\": \"x\"}, {\"name\": \"y\"}], \"links\": [{\"source\": 1, "
         "\"target\": 0, \"value\": 8}]}",
         "", "y x 8\n"},
        {"{\"nodes\": [{\"id\": 1}, {\"id\": 0}, {\"id\": 7}], \"links\": [{\"source\": 1, "
         "\"target\": 7, \"km\": 3}]}",
         "--columns source,target,km", "1 7 3\n"},
        {"{\"links\": [{\"source\": [0, 1], \"target\": {\"id\": \"Topology\"}}], \"nodes\": []}",
         "", "\"[0,1]\" Topology\n"},
    };
    assert_reads(cases, GRX_COUNT(cases));
}

Test(marked_formats, gexf_with_labels_types_and_attributes) {
    static const char *const cases[][3] = {
        {"<gexf><graph defaultedgetype='directed'><nodes><node id='0' label='Ann'/><node id='1' "
         "label='Bo'>"
         "<nodes><node id='2' label='Cy'/></nodes></node></nodes><edges><edge source='0' "
         "target='1' weight='2'/>"
         "<edge source='1' target='2' type='mutual'/></edges></graph></gexf>",
         "--directed", "Ann Bo 2\nBo Cy 1\nCy Bo 1\n"},
        {"<gexf><graph><attributes class='edge'><attribute id='0' title='km' "
         "type='float'><default>4</default>"
         "</attribute></attributes><edge source='a' target='b' weight='9'><attvalues><attvalue "
         "for='0' value='7'/>"
         "</attvalues></edge><edge source='b' target='c'/></graph></gexf>",
         "--columns source,target,km", "a b 7\nb c 4\n"},
    };
    assert_reads(cases, GRX_COUNT(cases));
}

Test(marked_formats, ucinet_lists) {
    static const char *const cases[][3] = {
        {"DL N = 3, FORMAT = EDGELIST1\nLABELS:\n\"Ann Lee\",Bo\nCy\nDATA:\n1 2 0.5\n3,1,2\n", "",
         "\"Ann Lee\" Bo 0.5\nCy \"Ann Lee\" 2\n"},
        {"dl n=3 format=edgelist1\nlabels embedded:\ndata:\nann bo\nbo cy\n", "",
         "ann bo\nbo cy\n"},
        {"dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 1\n", "", "L1 R1\nL2 R1\n"},
        {"dl n=3 format=nodelist1\ndata:\n1 2 3\n2\n", "", "1 2\n1 3\n"},
        {"dl n=3 nm=2 format=el1\nmatrix labels:\nbus,tram\ndata:\n1 2\n!\n2 3\n", "--nth 2",
         "2 3\n"},
        {"dl n=4 format=edgelist1\ndata:\n0 2\n", "--to dimacs", "p edge 4 1\ne 1 3\n"},
    };
    assert_reads(cases, GRX_COUNT(cases));
}

Test(marked_formats, what_is_broken_names_its_cause) {
    static const char *const cases[][2] = {
        {"graph {\na -- b\nc -> d }", "syntax error in line 3"},
        {"graph { a -- b", "not valid DOT"},
        {"graph { 2a -- b }", "badly delimited number"},
        {"graph { a -- b [weight=heavy] }", "the weight 'heavy'"},
        {"graph { a } graph { b }", "--nth"},
        {"{\"nodes\": [],\n\"links\": [", "line 2: not valid JSON"},
        {"{\"nodes\": [{\"id\": 1}]}", "not node-link"},
        {"[[0, 1], [1, 2]]", "not node-link"},
        {"{\"nodes\": [{\"id\": 1}, {\"id\": \"1\"}], \"links\": []}", "two nodes have the id '1'"},
        {"{\"nodes\": [{\"id\": 1}], \"links\": [{\"source\": 1, \"target\": 0}]}",
         "not among the nodes"},
        {"{\"links\": [{\"from\": 1, \"to\": 0}]}", "link 1 has no \"source\""},
        {"<gexf/>", "no <graph>"},
        {"<!DOCTYPE gexf [<!ENTITY a 'b'>]><gexf/>", "entities are not read"},
        {"<gexf><graph>\n<edge source='a'/>", "line 2: the attribute 'target' is missing"},
        {"dl n=2\ndata:\n0 1\n1 0\n", "only edge lists"},
        {"dl n=2 format=edgelist1\ndata:\n1 3\n", "line 3: the id 3 is out of range"},
        {"dl n=3000000000 format=edgelist1\ndata:\n", "pass the limit"},
        {"dl n=2 format=edgelist1\n", "cut short"},
    };
    for (size_t i = 0; i < GRX_COUNT(cases); i++) {
        put("g", cases[i][0]);
        assert_ends(sh("graphrepro info g"), 2, cases[i][1]);
    }
    assert_ends(sh("{ echo graph; yes '{' | head -300; } | graphrepro info -"), 2, "256 levels");
    assert_ends(sh("yes '{\"a\":' | head -300 | graphrepro info -"), 2, "256 levels");
}

Test(marked_formats, a_broken_dot_file_does_not_spoil_the_next) {
    put("good", "graph { a -- b }");
    LIST_EACH (const char, text,
               text_split("graph { \"a|graph { /* a|graph { a -- <<b|graph { a -- }", '|')) {
        put("bad", text);
        grx_dataset read;
        grx_error error;
        cr_assert_not(grx_dataset_read(&read, "bad", NULL, &error), "%s", text);
        cr_assert(grx_dataset_read(&read, "good", NULL, &error), "%s: %s", text, error.message);
        cr_assert_eq(read.graph.edge_count, 1);
        grx_dataset_clear(&read);
    }
}

Test(marked_formats, graphviz_is_loaded_only_for_dot) {
    put("g.txt", "1 2\n");
    put("g.dot", "graph { 1 -- 2 }");
    cr_assert_neq(sh("LD_DEBUG=files graphrepro info g.txt 2>&1 | grep libcgraph").status, 0);
    cr_assert_eq(sh("LD_DEBUG=files graphrepro info g.dot 2>&1 | grep libcgraph").status, 0);
}
