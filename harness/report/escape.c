#include "harness/report/escape.h"

#include "harness/base/text.h"
#include "harness/expression/value.h"

#include <string.h>

const char *escape_markup(const char *text) {
    static const text_replacement table[] = {{"&", "&amp;"},   {"<", "&lt;"},  {">", "&gt;"},
                                             {"\"", "&quot;"}, {"'", "&#39;"}, {0}};
    return strpbrk(text, "&<>\"'") ? text_replace(text, table) : text;
}

const char *escape_markdown(const char *text) {
    static const text_replacement table[] = {
        {"\\", "\\\\"}, {"`", "\\`"},  {"*", "\\*"},  {"_", "\\_"}, {"[", "\\["},
        {"]", "\\]"},   {"|", "\\|"},  {"~", "\\~"},  {"$", "\\$"}, {"#", "\\#"},
        {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\n", " "},  {0}};
    return text_replace(text, table);
}

/* pdfLaTeX knows no Greek or mathematical signs, so the common ones are spelt out. */
const char *escape_latex(const char *text) {
    /* Brackets and stars are braced because they would be options of a line break before them. */
    static const text_replacement table[] = {{"\\", "\\textbackslash{}"},
                                             {"{", "\\{"},
                                             {"}", "\\}"},
                                             {"$", "\\$"},
                                             {"&", "\\&"},
                                             {"#", "\\#"},
                                             {"%", "\\%"},
                                             {"_", "\\_"},
                                             {"^", "\\textasciicircum{}"},
                                             {"~", "\\textasciitilde{}"},
                                             {"<", "\\textless{}"},
                                             {">", "\\textgreater{}"},
                                             {"|", "\\textbar{}"},
                                             {"\"", "{\\ttfamily\\char34}"},
                                             {"`", "\\textasciigrave{}"},
                                             {"'", "\\textquotesingle{}"},
                                             {"[", "{[}"},
                                             {"]", "{]}"},
                                             {"*", "{*}"},
                                             {"---", "-{}-{}-"},
                                             {"--", "-{}-"},
                                             {"\n", " "},
                                             {"±", "$\\pm$"},
                                             {"≥", "$\\geq$"},
                                             {"≤", "$\\leq$"},
                                             {"≠", "$\\neq$"},
                                             {"≈", "$\\approx$"},
                                             {"−", "$-$"},
                                             {"×", "$\\times$"},
                                             {"·", "$\\cdot$"},
                                             {"→", "$\\to$"},
                                             {"∞", "$\\infty$"},
                                             {"√", "$\\surd$"},
                                             {"⌈", "$\\lceil$"},
                                             {"⌉", "$\\rceil$"},
                                             {"²", "$^2$"},
                                             {"³", "$^3$"},
                                             {"α", "$\\alpha$"},
                                             {"β", "$\\beta$"},
                                             {"ε", "$\\varepsilon$"},
                                             {"λ", "$\\lambda$"},
                                             {"μ", "$\\mu$"},
                                             {"π", "$\\pi$"},
                                             {"σ", "$\\sigma$"},
                                             {"χ", "$\\chi$"},
                                             {"Δ", "$\\Delta$"},
                                             {"Θ", "$\\Theta$"},
                                             {"Σ", "$\\Sigma$"},
                                             {"Ω", "$\\Omega$"},
                                             {"₀", "$_0$"},
                                             {"₁", "$_1$"},
                                             {"₂", "$_2$"},
                                             {"₃", "$_3$"},
                                             {"₄", "$_4$"},
                                             {"₅", "$_5$"},
                                             {"₆", "$_6$"},
                                             {"₇", "$_7$"},
                                             {"₈", "$_8$"},
                                             {"₉", "$_9$"},
                                             {"⁰", "$^0$"},
                                             {"¹", "$^1$"},
                                             {"⁴", "$^4$"},
                                             {"⁵", "$^5$"},
                                             {"⁶", "$^6$"},
                                             {"⁷", "$^7$"},
                                             {"⁸", "$^8$"},
                                             {"⁹", "$^9$"},
                                             {"⁻", "$^-$"},
                                             {"⁺", "$^+$"},
                                             {"γ", "$\\gamma$"},
                                             {"δ", "$\\delta$"},
                                             {"ζ", "$\\zeta$"},
                                             {"η", "$\\eta$"},
                                             {"θ", "$\\theta$"},
                                             {"κ", "$\\kappa$"},
                                             {"ν", "$\\nu$"},
                                             {"ξ", "$\\xi$"},
                                             {"ρ", "$\\rho$"},
                                             {"τ", "$\\tau$"},
                                             {"φ", "$\\varphi$"},
                                             {"ψ", "$\\psi$"},
                                             {"ω", "$\\omega$"},
                                             {"Γ", "$\\Gamma$"},
                                             {"Λ", "$\\Lambda$"},
                                             {"Π", "$\\Pi$"},
                                             {"Φ", "$\\Phi$"},
                                             {0}};
    return text_replace(text, table);
}

const char *quote_csv(const char *text) {
    static const text_replacement table[] = {{"\"", "\"\""}, {0}};
    return strpbrk(text, "\",\n\r") ? text_format("\"%s\"", text_replace(text, table)) : text;
}

const char *escape_csv(const char *text) {
    const bool formula =
        *text && strchr("=+-@\t", *text) && value_of_text(text).kind != VALUE_NUMBER;
    return quote_csv(formula ? text_format("'%s", text) : text);
}

const char *escape_gnuplot(const char *text) {
    /* Nothing is special inside single quotes but the quote, and gnuplot misreads a doubled one at
     * the start of a string. A line break would end the command. */
    static const text_replacement table[] = {{"'", "'.\"\\047\".'"}, {"\n", " "}, {"\r", " "}, {0}};
    return text_format("'%s'", text_replace(text, table));
}
