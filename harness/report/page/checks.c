#include "harness/report/page/checks.h"

#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/expression/notation.h"
#include "harness/report/escape.h"
#include "harness/report/page/markup.h"
#include "harness/run/output.h"

#include <math.h>
#include <string.h>

enum { BADGE_WIDTH = 14 };

static const char *span(const char *style, const char *markup) {
    return *markup ? text_format(" <span class=\"%s\">%s</span>", style, markup) : "";
}

const char *page_recorded_tag(const outcome *of) {
    return of->origin ? span("recorded", "recorded") : "";
}

static const char *basis_tag(const outcome *o) {
    static const char *const tags[] = {[BASIS_REBUILT] = "rebuilt graph",
                                       [BASIS_PAPER_ONLY] = "no run needed",
                                       [BASIS_OURS] = "our own check",
                                       [BASIS_STAND_IN] = "stand-in"};
    const bool tagged = o->check && tags[o->basis] && *o->measured;
    return tagged ? span(text_format("tag basis-%s", basis_name(o->basis)), tags[o->basis]) : "";
}

/* How far ours is from the printed value, or "" where that says nothing. */
static const char *distance(const outcome *o) {
    const printed_number printed = printed_number_of(o->expected);
    if (o->fit == FIT_EQUAL || printed.side)
        return "";
    const value theirs = value_of_text(printed.plain ? printed.plain : o->expected);
    const value share =
        value_apply("/", value_apply("-", value_of_text(o->measured), theirs), theirs);
    if (share.kind != VALUE_NUMBER || !isfinite(share.low))
        return "";
    const double percent = 100 * (theirs.low < 0 ? -share.low : share.low);
    if (percent == 0)
        return "0%";
    if (percent > -100 && percent < -99)
        return text_format("%+.4g%%", percent);
    return text_format(fabs(percent) < 10 ? "%+.2g%%" : "%+.0f%%", percent);
}

static const char *ours(const outcome *o) {
    if (!*o->measured)
        return "–";
    return o->check && o->check->table ? measured_as_printed(o) : o->measured;
}

static const char *pair(const outcome *o) {
    return text_format("<span class=\"paper\">%s</span>%s%s", page_value(o->expected),
                       span("ours", page_value(ours(o))), span("distance", distance(o)));
}

static const char *band_and_fit(const outcome *o) {
    list parts = {0};
    if (o->band)
        list_add(&parts, text_format("band %s", escape_markup(o->band)));
    if (o->fit)
        list_add(&parts, fit_name(o->fit));
    return span(o->band ? "band" : "fit", text_join(parts, ", "));
}

const char *page_check_values(const outcome *o) {
    if (!o->check || !*o->measured)
        return "";
    if (!o->check->holds)
        return text_format("%s%s", pair(o), band_and_fit(o));
    const char *numbers =
        o->numbers ? text_replace(o->numbers, (text_replacement[]){{"_", " "}, {0}}) : o->measured;
    const bool states_a_value = !text_is(o->expected, o->check->holds->source);
    return text_format(
        "%s%s", escape_markup(numbers),
        states_a_value ? text_format(" (the paper has %s)", escape_markup(o->expected)) : "");
}

static const char *fact(const char *name, const char *markup) {
    return *markup ? text_format("<dt>%s</dt><dd>%s</dd>", name, markup) : "";
}

/* The id is inside, since a browser opens the <details> around a link's target. */
static const char *details(const report *in, const outcome *o, const char *style,
                           const char *face) {
    const outcome *then = o->recorded;
    const char *log = o->failed_run ? output_log(in->out, o->failed_run->key, false) : "";
    const char *anchor = page_anchor(o);
    const list facts = words(
        fact("Expected", escape_markup(o->expected)), fact("Measured", escape_markup(o->measured)),
        fact("Reason", escape_markup(o->reason)),
        fact("Recorded",
             then ? escape_markup(text_format("%s: %s. Not of this run, but of %s.", then->measured,
                                              then->reason, then->origin))
                  : ""),
        fact("Its output", *log ? text_format("<pre>%s</pre>", escape_markup(log)) : ""),
        fact(o->verdict == VERDICT_NOT_RUN ? "To run it" : "Replay",
             text_format("<code>%s</code>", escape_markup(o->command))),
        fact("Cite", text_format("<a href=\"#%s\">A link to this check</a>", anchor)), NULL);
    return text_format("<details class=\"%s\" data-verdict=\"%s\"><summary>%s%s</summary><dl "
                       "id=\"%s\">%s</dl></details>",
                       style, verdict_name(o->verdict), face,
                       span("recorded", then ? page_value(recorded_as_printed(o)) : ""), anchor,
                       text_join(facts, ""));
}

page_cell page_check_cell(const report *in, const outcome *of) {
    const char *face = text_format("<span class=\"pair\">%s</span>%s %s%s", pair(of),
                                   band_and_fit(of), page_badge(of->verdict), basis_tag(of));
    page_cell cell = {details(in, of, "cell", face), .width = BADGE_WIDTH};
    const size_t widths[] = {page_word_width(of->expected), page_word_width(ours(of)) + 2};
    for (size_t i = 0; i < 2; i++)
        cell.width = widths[i] > cell.width ? widths[i] : cell.width;
    return cell;
}

const char *page_claim_case(const report *in, const outcome *of) {
    list remarks = {0};
    if (of->explanation || !of->check)
        list_add(&remarks, page_sentence(of->check ? of->explanation : of->reason));
    if (of->note)
        list_add(&remarks, page_sentence(of->note));
    const char *keys = text_is(of->cell, "claim") ? "" : escape_markup(of->cell);
    return details(in, of, "case",
                   text_format("%s%s%s %s%s", page_badge(of->verdict), basis_tag(of),
                               span("where", keys), page_check_values(of),
                               span("why", text_join(remarks, " "))));
}
