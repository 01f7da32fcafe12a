#include "datasets/dataset.h"
#include "harness/base/files.h"
#include "tests/support/sandbox.h"

#include <stdlib.h>

static void assert_as_expected(const char *listing) {
    const list lines = text_split(file_read(listing, NULL), '\n');
    cr_assert_gt(lines.count, 10);
    for (size_t i = 1; i < lines.count; i++) {
        const list fields = text_split(lines.items[i], '\t');
        const char *path = path_join(path_folder(listing), fields.items[0]);
        if (text_is(fields.items[1], "refuse")) {
            assert_ends(sh("graphrepro convert '%s' -o out.txt", path), 2, fields.items[2]);
            cr_assert_str_eq(sh("ls").out, "");
            continue;
        }
        /* A pipe has no extension to go by. A BVGraph is two files, and cannot come through one. */
        for (int piped = 0; piped < (strstr(path, "cnr-2000") ? 1 : 2); piped++) {
            const json_t *info = sh_json(piped ? "cat '%s' | graphrepro info - --json"
                                               : "graphrepro info '%s' --json",
                                         path);
            cr_assert_str_eq(json_as_text(json_object_get(info, "vertices")), fields.items[1], "%s",
                             path);
            cr_assert_str_eq(json_as_text(json_object_get(info, "edges")), fields.items[2], "%s",
                             path);
        }
    }
}

Test(readers, the_small_cases_read_as_expected) {
    sandbox();
    assert_as_expected(path_join(getenv("SOURCE"), "tests/datasets/cases/EXPECTED.tsv"));
}

Test(readers, published_files_read_as_expected) {
    assert_as_expected(path_join(path_folder(reference_file("football.gml")), "EXPECTED.tsv"));
}

/* Each case: a printf format for the file, options, and the edge list that it must become. */
static void assert_reads(const char *const (*cases)[3], size_t count) {
    for (size_t i = 0; i < count; i++) {
        put("format", cases[i][0]);
        const shell_result ran =
            sh("printf -- \"$(cat format)\" > g && graphrepro convert g %s", cases[i][1]);
        cr_assert_str_eq(ran.out, cases[i][2], "%s gave:\n%s%s", cases[i][0], ran.out, ran.err);
    }
}

Test(readers, edge_lists_as_people_save_them) {
    static const char *const cases[][3] = {
        {"1 2\\r2 3\\r", "", "1 2\n2 3\n"},
        {"1\\0 \\0002\\0\\n\\0", "", "1 2\n"},
        {"sep=;\\nfrom;to;weight\\na;b;1.234,5\\n", "", "a b 1234.5\n"},
        {"1 2 0,5\\n2 3 1,25\\n", "", "1 2 0.5\n2 3 1.25\n"},
        {"Roads of 2025\\n1 2\\n2 3\\n3 4\\n", "", "1 2\n2 3\n3 4\n"},
        {",source,target\\n0,7,8\\n1,8,9\\n", "", "7 8\n8 9\n"},
        {"\"from\" \"to\"\\n\"1\" 7 8\\n\"2\" 8 9\\n", "", "7 8\n8 9\n"},
        {",,\\n,1,2\\n,2,3\\n", "", "1 2\n2 3\n"},
        {"1e+05 2.0\\n２ 100000\\n2 3\\n", "", "100000 2\n2 3\n"},
        {"u,v\\n(id),(id)\\n1,2\\n", "--header yes", "1 2\n"},
        {"from,to,note\\na,b,\"two\\nlines\"\\nfrom,to,note\\nb,c,\\n", "", "a b\nb c\n"},
        {"from,to\\n#rust,#go\\n", "", "\"#rust\" \"#go\"\n"},
        {"New York\\tBoston\\nBoston\\tSan José\\n", "",
         "\"New York\" Boston\nBoston \"San José\"\n"},
        {"a b {'colour': 'red', 'weight': 2}\\nb c {}\\n", "", "a b 2\nb c 1\n"},
        {"start,end,source,target,length,weight\\n1,2,a,b,9,3\\n", "", "a b 3\n"},
        {"from\\tto\\n1\\t10\\t20\\n2\\t20\\t30\\n", "", "10 20\n20 30\n"},
        {",gene_a,gene_b\\n0,a,b\\n1,b,c\\n", "", "a b\nb c\n"},
        {"Exported by,Ann\\nsource,target\\na,b\\n", "", "a b\n"},
        {"hub 1 1\\n1 2 1\\n", "", "# no header\nhub 1 1\n1 2 1\n"},
        {"id_1\\tid_2\\n-\\t-\\n1\\t2\\n", "", "1 2\n"},
        {"1 -> 2\\n2 -> 3\\n", "", "1 2\n2 3\n"},
        {"e 1 2\\ne 2 3\\n", "", "1 2\n2 3\n"},
        {"source,target,data,weight\\na,b,{},5\\n#start,b,,6\\n", "", "a b 5\n\"#start\" b 6\n"},
        {"0 1 {'weight': np.float64(2.5)}\\n", "", "0 1 2.5\n"},
        {"from;to;weight\\na;b;1\\xc2\\xa0500,5\\n", "", "a b 1500.5\n"},
        {"1 2 5\\n2 1 3\\n", "", "1 2 3\n"},
        {"x,who,whom\\n9,a,b\\n", "--columns who,whom", "a b\n"},
        {"\\x93\\x8c\\x8b\\x9e \\x95\\x5c\\n", "--encoding Shift_JIS", "東京 表\n"},
        {"18446744073709551617 18446744073709551616\\n5 18446744073709551617\\n",
         "--to matrix-market",
         "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n3 2\n3 1\n"},
    };
    assert_reads(cases, sizeof cases / sizeof *cases);
}

Test(readers, the_corners_of_the_other_formats) {
    static const char *const cases[][3] = {
        {"%%%%MatrixMarket matrix array real symmetric\\n2 2\\n0\\n3\\n0\\n", "--directed",
         "2 1 3\n1 2 3\n"},
        {"%%%%MatrixMarket matrix coordinate pattern general\\n1 2 1\\n1 2\\n", "", "L1 R2\n"},
        {"4 4\\n2 4\\n1 3\\n2 4\\n1 3\\n", "", "1 2\n1 4\n2 3\n3 4\n"},
        {"3 1 1\\n3 7\\n\\n1 7\\n", "", "1 3 7\n"},
        {"graph [ node [ id 5 label \"a&#233;\" ] node [ id 1 label \"b\" ] edge [ source 1 target "
         "5 value 2 ] ]",
         "", "b aé 2\n"},
        {"<?xml version='1.0' encoding='ISO-8859-1'?><graphml><key id='k' "
         "attr.name='weight'><default>4</default></key>"
         "<graph><edge source='\\xe9' target='b'/></graph></graphml>",
         "", "é b 4\n"},
        {"<graphml><key id='i' attr.name='weight'/><key id='r' attr.name='weight'/><graph><edge "
         "source='a' target='b'><data key='i'>7</data></edge></graph></graphml>",
         "", "a b 7\n"},
        {"A_\\nBw\\n", "--nth 2", "0 1\n0 2\n1 2\n"},
        {"&AO\\n", "--directed", "0 1\n"},
    };
    assert_reads(cases, sizeof cases / sizeof *cases);
    cr_assert_str_eq(sh("graphrepro convert $SOURCE/fuzz/seeds/map.topojson").out, "10 11\n");
}

Test(readers, what_is_ambiguous_or_broken_names_its_cause) {
    static const char *const cases[][2] = {
        {"0 2 1\\n2 0 3\\n1 3 0\\n", "adjacency matrix"},
        {"(0, 0) (1, 0) {}\\n", "tuples"},
        {"source,target\\nSmith, John,Doe\\n", "line 2: the row has 3 fields and the header has 2"},
        {"a,b,NA\\nb,c,1\\nc,a,2\\n", "line 1: the weight 'NA'"},
        {"from;to;weight\\na;b;1.500\\nb;c;900\\n", "--decimal"},
        {"from;to;weight\\na;b;1,5\\nb;c;0.125\\n", "line 3: the weight '0.125'"},
        {"4 5\\n1 2\\n2 3\\n3 4\\n1 3\\n1 4\\n", "numbers of vertices and edges"},
        {"#a b\\nb c\\n", "--comments"},
        {"\\x93\\x8c \\x95\\x5c\\n",
         "line 1: a vertex name is not UTF-8; name the file's encoding with --encoding"},
        {"from,to,weight\\na,b,\"1,500\"\\n", "--decimal"},
        {"1 2 3\\n2 3 x\\n", "line 2: the weight 'x'"},
        {"007 1\\n7 2\\n", "--text-names"},
        {"1,2\\n2,NA\\n", "missing value"},
        {"1,2\\n#N/A,3\\n2,3\\n", "missing value"},
        {",2\\n2,3\\n3,4\\n4,5\\n", "line 1: an edge needs two ends"},
        {"a b\\nNew York b\\nb c\\n", "line 2: the row has 3 fields"},
        {"A_\\nBw\\n", "--nth"},
        {"p edge 2000000000 90000000000\\n", "line 1: the header promises"},
        {"p edge 3000000000 1\\n", "pass the limit of 2147483647"},
        {"p tw 3 2\\n1 2\\n", "2 edges promised, 1 found"},
        {"<!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml/>", "entities are not read"},
        {"<graphml><graph>\\n<node id='a'/>", "line 2: not well-formed XML"},
        {"graph [ node [ id 1 ]", "never closed"},
        {"*Vertices 2\\n", "Pajek"},
        {"", "empty"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        put("format", cases[i][0]);
        assert_ends(sh("printf -- \"$(cat format)\" > g && graphrepro info g"), 2, cases[i][1]);
    }
    assert_ends(sh("{ echo 'graph ['; yes 'a [' | head -1000; } > g; graphrepro info g"), 2,
                "limit of 256 levels");
}

Test(readers, through_compression_and_archives) {
    put("d/g.txt", "1 2\n2 3\n");
    put("d/README", "about\n");
    put("d/other.txt", "1 2\n");
    cr_assert_eq(json_number_at(sh_json("gzip < d/g.txt | graphrepro info - --json"), "edges"), 2);
    cr_assert_eq(
        json_number_at(sh_json("tar czf a.tgz d/README d/g.txt && graphrepro info a.tgz --json"),
                       "edges"),
        2);
    assert_ends(sh("tar cf b.tar d && graphrepro info b.tar"), 2, "choose one with --member");
    cr_assert_eq(
        json_number_at(sh_json("graphrepro info b.tar --member other.txt --json"), "edges"), 1);
    assert_ends(sh("gzip < d/g.txt > g.gz; { head -c -8 g.gz; printf xxxx; tail -c 4 g.gz; } | "
                   "graphrepro info -"),
                2, "incorrect data check");
}

Test(readers, info_says_what_it_dropped) {
    const json_t *info = sh_json(
        "printf '# c\\nfrom to\\n1 2\\n2 1\\n1 2\\n3 3\\n' | graphrepro info - --digest --json");
    cr_assert(json_number_at(info, "loops") == 1 && json_number_at(info, "repeats") == 2);
    cr_assert(json_number_at(info, "header_lines") == 1 &&
              json_number_at(info, "comment_lines") == 1);
    cr_assert_str_eq(json_text_at(info, "edge_digest"), digest_of_text("1 2\n2 1\n1 2\n3 3\n"));
}

Test(readers, sparse6_and_graph6_agree_with_nauty) {
    assert_ends(sh("for n in 2 4 16 17 63 70; do nauty-genrang -q -S$n -s -P1/3 $n 1 > g.s6; "
                   "nauty-copyg -q -g g.s6 > g.g6; "
                   "for f in g.s6 g.g6; do graphrepro convert $f --to graph6 | cmp - g.g6 || exit "
                   "1; done; done; echo same"),
                0, "same");
}

Test(readers, the_prefectures_have_their_stated_sizes) {
    const char *folder = path_folder(reference_file("N03-21_13_210101.json"));
    cr_assert_str_eq(sh("for p in 13 23 27 40; do graphrepro info '%s'/N03-21_${p}_210101.json | "
                        "awk '/^(vertices|edges)/ {printf \"%%s \", $2}'; done",
                        folder)
                         .out,
                     "52 128 62 155 69 162 56 123 ");
}

Test(readers, a_vertex_with_only_a_loop_is_not_isolated) {
    put("g.mtx", "%%MatrixMarket matrix coordinate pattern general\n6 6 2\n1 2\n4 4\n");
    cr_assert_eq(
        json_number_at(sh_json("graphrepro info g.mtx --count-isolated --json"), "isolated"), 3);
    cr_assert_eq(
        json_number_at(sh_json("graphrepro info generate:gnm,n=9,m=1 --count-isolated --json"),
                       "isolated"),
        7);
}
