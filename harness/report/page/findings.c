#include "harness/report/page/findings.h"

#include "algorithms/core/memory.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"
#include "harness/report/outcome_words.h"
#include "harness/report/page/checks.h"
#include "harness/report/page/markup.h"

static void print_list(FILE *out, const char *id, const char *heading, list items) {
    if (items.count)
        fprintf(out, "<h2 id=\"%s\">%s</h2>\n<ul class=\"findings\">\n%s</ul>\n", id, heading,
                text_join(items, ""));
}

static const char *finding_item(const outcome *o, const char *kind) {
    return text_format("<li><div>%s%s%s</div><p>%s <a href=\"#%s\">Evidence</a></p></li>\n",
                       page_paper_link(o->paper), kind, page_recorded_tag(o),
                       page_sentence(o->finding), page_anchor(o));
}

void page_print_errors(FILE *out, const report *of) {
    const list errata = errata_among(of->best_known);
    list items = {0};
    for (severity weight = 0; weight < SEVERITIES; weight++)
        LIST_EACH (const outcome, o, errata)
            if (o->declared->severity == weight)
                list_add(&items,
                         finding_item(o, text_format(" <span class=\"badge refuted\">%s</span>",
                                                     severity_in_words(weight))));
    print_list(out, "errors", "Errors in the papers", items);
}

void page_print_extras(FILE *out, const report *of) {
    list items = {0}, said = {0};
    LIST_EACH (const outcome, o, of->best_known)
        if (o->finding && o->verdict != VERDICT_REFUTED && !list_has_text(said, o->finding)) {
            list_add(&said, o->finding);
            list_add(&items, finding_item(o, ""));
        }
    print_list(out, "extras", "What we found besides", items);
}

/* Which cell of which table, or which case of which claim. */
static const char *subject_of(const outcome *o) {
    const printed_table *in = o->check ? o->check->table : NULL;
    if (in)
        return text_format("%s: %s", in->number ? in->number : in->title, o->cell);
    if (!o->check)
        return text_format("%s: %s", o->item, o->cell);
    return text_is(o->cell, "claim") ? o->check->says
                                     : text_format("%s Here: %s", o->check->says, o->cell);
}

static const char *disagreement_item(const outcome *o) {
    const char *values = page_check_values(o);
    const bool explained = o->explanation && o->verdict != VERDICT_FAILED;
    return text_format("<li><div>%s %s%s</div><div><p><a href=\"#%s\">%s</a></p><p>%s</p><p "
                       "class=\"why\">%s</p></div></li>\n",
                       page_paper_link(o->paper), page_badge(o->verdict), page_recorded_tag(o),
                       page_anchor(o), escape_markup(subject_of(o)), values,
                       page_sentence(explained ? o->explanation : o->reason));
}

bool is_disagreement(const outcome *of) {
    return of->verdict == VERDICT_FAILED ||
           (!of->stand_in && (of->verdict == VERDICT_REFUTED || of->verdict == VERDICT_DIFFERS));
}

void page_print_disagreements(FILE *out, const report *of) {
    static const verdict in_order[] = {VERDICT_FAILED, VERDICT_REFUTED, VERDICT_DIFFERS};
    list items = {0};
    for (size_t i = 0; i < GRX_COUNT(in_order); i++)
        LIST_EACH (const outcome, o, of->best_known)
            if (o->verdict == in_order[i] && is_disagreement(o))
                list_add(&items, disagreement_item(o));
    print_list(out, "disagreements", of->plan->checks.count ? "Every disagreement" : "What failed",
               items);
}
