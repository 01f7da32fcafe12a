# Draws the series of a chart in a grid of panels, over one legend.
# Commands are assembled for `eval` from numbers only; users' text is named by its variable.
load 'style.gp'
load 'parts/layout.gp'
load 'parts/looks.gp'

to_axis(v, is_log) = is_log ? log10(v) : v
from_axis(v, is_log) = is_log ? 10.0 ** v : v
margin(low, high, is_log) = low == high ? (is_log ? 0.5 : larger(abs(low) * 0.1, 0.5)) : 0.05 * (to_axis(high, is_log) - to_axis(low, is_log))
padded(v, by, is_log) = from_axis(to_axis(v, is_log) + by, is_log)
shortened(text) = length_of(text) <= category_length || strlen(text) <= rounded_letters(category_length) ? text : '…'.text[strlen(text) - rounded_letters(category_length) + 2:*]
edge_text = unfinished_label eq '' || strlen(unfinished_label) > 8 ? 'unsolved' : unfinished_label

# A mark says "2 of 3" where there is room, and steps aside for those of other series.
counts_shown = bars ? slot / bars > 0.45 && category_count : key_label_count == 1 && x_value_count && plot_width / x_value_count > 0.5
aside(k) = bars ? 0 : smaller(0.07, 0.2 / key_label_count) * (k - (key_label_count + 1) / 2.0)
count_text(unfinished, rows) = unfinished < rows ? sprintf('%d of %d', unfinished, rows) : ''
# A logarithmic axis has no place for zero, which stands on its edge, just inside so as not to be cut.
floored(v) = log_y && v <= 0 ? y_from * 1.0001 : v
x_floored(v) = log_x && v <= 0 ? x_from * 1.0001 : v
on_edge(x, y) = log_x && x <= 0 || log_y && y <= 0

set border 3 lc rgb '#444444'
set grid ytics lc rgb '#e0e0e0' lt 1 lw 0.6
set boxwidth bar_width absolute
set key off noautotitle
set multiplot
eval place_title

do for [p = 1:panels] {
load 'parts/axes.gp'
    behind = usual_style eq 'scatter' ? ", x with lines lw 0.8 lc rgb '#666666'" : ''
    marks = ''; whiskers = ''
    do for [s = 1:series_key_count] {
        if (series_panel[s] == p) {
            k = series_key[s]
            block = sprintf(', data index %d using ', s - 1)
            at_x = sprintf('(x_floored($1 + %.12g))', shift(k))
            source = block.at_x.':'
            if (style_of(k) eq 'boxes') {
                half = sprintf('%.12g', 0.4 * bar_width)
                behind = behind.source.'(floored($3)):(0):(floored($4) - floored($3)) with vectors nohead lw 1.2'.ink(k)
                # A quartile that lies among the unfinished runs is beyond the top.
                shape = source.'(floored($5)):('.at_x.' - '.half.'):('.at_x.' + '.half.'):(floored($5)):(valid(6) ? floored($6) : y_top) with boxxyerror'
                marks = marks.shape." fs solid noborder lc rgb 'white'".shape.look(k)[6:*]
                whiskers = whiskers.block.'('.at_x.' - '.half.'):(floored($2)):(2 * '.half.'):(0) with vectors nohead lw 2'.ink(k)
                whiskers = whiskers.source.sprintf('(floored($7)) with points pt 6 ps %f', 0.6 * mark).ink(k)
            } else {
                marks = marks.source.'(floored($2)) with '.look(k)
            }
            if (zero_count) {
                least = style_of(k) eq 'boxes' ? '(valid(3) ? $3 : $7)' : '$2'
                whiskers = whiskers.source.'(on_edge($1, '.least.') ? floored('.least.') : NaN) with '.zero_look.ink(k)
            }
            if (strstrt('lines histeps', word(look(k), 1))) {
                do for [i = 1:lone_series_count] {
                    if (lone_series[i] == s) { marks = marks.sprintf(", '+' every ::0::0 using (x_floored(lone_x[%d])):(floored(lone_y[%d])) with points", i, i).ink(k).spot(k, 0.7) }
                }
            }
            if (style_of(k) eq 'band') { behind = behind.source.'(floored($3)):(floored($4)) with filledcurves fs transparent solid 0.2 noborder'.ink(k) }
            if (style_of(k) eq 'points' || style_of(k) eq 'bars') {
                whiskers = whiskers.source.'($3 < $4 ? floored($3) : NaN):(0):(floored($4) - floored($3)) with vectors nohead lw 1.2'.(style_of(k) eq 'bars' ? " lc rgb '#333333'" : ink(k))
            }
            if (marks_in_legend) {
                n = style_of(k) eq 'boxes' ? 8 : 5
                marked = block.sprintf('(valid(%d) && column(%d) > 0 ? x_moved(%s, %f) : NaN):', n, n, at_x, aside(k))
                whiskers = whiskers.marked.'(y_at(0.08)) with '.unfinished_look.ink(k)
                if (counts_shown) { whiskers = whiskers.marked.sprintf('(y_at(0.24)):(count_text(column(%d), column(%d))) with labels noenhanced tc rgb "black"', n, n + 1) }
            }
        }
    }
    eval 'plot NaN'.behind.marks.whiskers
    unset label; unset arrow
}

load 'parts/legend.gp'
unset multiplot
unset output
