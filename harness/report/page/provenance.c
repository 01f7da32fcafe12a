#include "harness/report/page/provenance.h"

#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"

#include <string.h>

static void collect(json_t *facts, const char *name, const char *text) {
    json_object_set(json_ensure_object(facts, name), text, json_true());
}

void page_print_provenance(FILE *out, const report *of) {
    json_t *facts = json_object();
    const char *first = NULL, *last = NULL;
    size_t runs = 0;
    LIST_EACH (const experiment, each, of->plan->experiments) {
        collect(facts, "profile", each->stored_profile);
        LIST_EACH (const stored_run, run, each->results) {
            const char *started = json_text_at(run->record, "started"),
                       *digest = json_text_at(run->record, "dataset_digest");
            if (!started)
                continue;
            runs++;
            first = !first || strcmp(started, first) < 0 ? started : first;
            last = !last || strcmp(started, last) > 0 ? started : last;
            const json_t *const parts[] = {json_object_get(run->record, "provenance"),
                                           json_object_get(run->record, "machine")};
            for (size_t i = 0; i < 2; i++)
                LIST_EACH (const char, name, json_keys(parts[i]))
                    collect(facts, name, json_as_text(json_object_get(parts[i], name)));
            const char *dataset = json_as_text(json_object_get(run->params, "dataset"));
            if (digest && !run->stand_in && !strchr(dataset, ':'))
                collect(facts, "datasets (SHA-256)", text_format("%s %.16s…", dataset, digest));
        }
    }
    fputs("<h2 id=\"provenance\">Where the runs come from</h2>\n<dl class=\"legend\">\n", out);
    fprintf(out, "<dt>runs</dt><dd>%zu%s</dd>\n", runs,
            first ? escape_markup(text_format(", started from %s to %s", first, last)) : "");
    LIST_EACH (const char, name, json_keys(facts)) {
        fprintf(out, "<dt>%s</dt><dd>", escape_markup(name));
        LIST_EACH (const char, text, json_keys(json_object_get(facts, name)))
            fprintf(out, "<div>%s</div>", escape_markup(text));
        fputs("</dd>\n", out);
    }
    fputs("</dl>\n", out);
    json_decref(facts);
}
