# Draws the series of a chart in a grid of panels, over one legend.
# Commands are assembled for `eval` from numbers only; users' text is named by its variable.
load 'style.gp'

style_of(k) = key_style[k] eq '' ? usual_style : key_style[k]
panels = panel_title_count
grid_columns = panel_columns ? smaller(panel_columns, panels) : panels == 4 || panels <= 2 ? smaller(panels, 2) : 3
grid_rows = (panels + grid_columns - 1) / grid_columns
width = grid_columns == 1 ? 5.8 : 7.4

longest_key = 0
labelled = 0
do for [k = 1:key_label_count] {
    longest_key = larger(longest_key, strlen(key_label[k]))
    labelled = labelled + (key_label[k] ne '')
}
key_width = 0.62 + 0.072 * longest_key
key_columns = larger(1, smaller(labelled, int((width - 0.2) / key_width)))
key_rows = (labelled + key_columns - 1) / key_columns
key_columns = key_rows ? (labelled + key_rows - 1) / key_rows : 1
key_height = 0.2 * key_rows + 0.08

longest_category = 0
do for [c = 1:category_count] { longest_category = larger(longest_category, strlen(category[c])) }
cell_width = (width - 0.25) / grid_columns
slanted = 0.075 * longest_category * category_count > cell_width - 0.7
below = 0.52 + (slanted ? 0.04 * longest_category : 0)
above = panel_title[1] eq '' ? 0.08 : 0.28
cell_height = (grid_columns == 1 ? 2.6 : grid_columns == 2 ? 1.95 : 1.6) + below + above
height = title_height(width) + grid_rows * cell_height + key_height
eval open_output

# The look of legend entry k, which its series share.
ink(k) = sprintf(' lc rgb %d', colour(key_colour[k]))
stroke(k) = ink(k).sprintf(' lw 1.6 dt %d', dashes(key_colour[k]))
spot(k, size) = sprintf(' pt %d ps %f', marker(key_colour[k]), size * mark)
look(k) = style_of(k) eq 'line' ? 'lines'.stroke(k) : \
    style_of(k) eq 'steps' ? 'histeps'.stroke(k) : \
    style_of(k) eq 'dashed' ? 'lines'.ink(k).' lw 1.3 dt (14, 8)' : \
    style_of(k) eq 'dots' ? 'points'.ink(k).spot(k, 0.35) : \
    style_of(k) eq 'points' ? 'points'.ink(k).spot(k, 1.1) : \
    style_of(k) eq 'paper' ? 'points'.ink(k).sprintf(' lw 1.4 pt %d ps %f', key_colour[k] ? marker(key_colour[k]) - 1 : 6, 1.6 * mark) : \
    style_of(k) eq 'bars' ? 'boxes'.ink(k).sprintf(' fs solid %f border', key_colour[k] % 3 == 1 ? 0.5 : key_colour[k] % 3 == 2 ? 0.3 : 0.95) : \
    x_value_count || style_of(k) eq 'linespoints' ? 'linespoints'.stroke(k).spot(k, 0.7) : 'lines'.stroke(k)

# Bars of one x stand side by side, and the paper's marker stands on the bar of its colour.
bars = 0
array bar_of_colour[key_label_count + 1]
do for [c = 1:key_label_count + 1] { bar_of_colour[c] = 0 }
do for [k = 1:key_label_count] {
    if (style_of(k) eq 'bars') { bars = bars + 1; bar_of_colour[key_colour[k] + 1] = bars }
}
spacing = category_count || x_value_count < 2 ? 1.0 : 1e300
do for [a = 1:x_value_count] {
    do for [b = 1:a - 1] { spacing = smaller(spacing, abs(x_value[a] - x_value[b])) }
}
bar_width = 0.8 * spacing / larger(bars, 1)
shift(k) = bar_of_colour[key_colour[k] + 1] ? (bar_of_colour[key_colour[k] + 1] - (bars + 1) / 2.0) * bar_width : 0

to_axis(v, is_log) = is_log ? log10(v) : v
from_axis(v, is_log) = is_log ? 10.0 ** v : v
margin(low, high, is_log) = low == high ? (is_log ? 0.5 : larger(abs(low) * 0.1, 0.5)) : 0.05 * (to_axis(high, is_log) - to_axis(low, is_log))
padded(v, by, is_log) = from_axis(to_axis(v, is_log) + by, is_log)
# A round step that leaves about `count` ticks.
nice(raw, unit) = unit * (raw > 5 * unit ? 10 : raw > 2 * unit ? 5 : raw > unit ? 2 : 1)
tick_step(span, count) = nice(span / count, 10.0 ** floor(log10(span / count)))

decades(from, to, count) = ceil((log10(to) - log10(from)) / count)
raised(n) = n < 0 ? '⁻'.raised(-n) : (n > 9 ? raised(n / 10) : '').word('⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹', n % 10 + 1)
power_of_ten(e) = '10'.raised(e)

set border 3 lc rgb '#444444'
set grid ytics lc rgb '#e0e0e0' lt 1 lw 0.6
set boxwidth bar_width absolute
unset key
set multiplot
eval set_title

do for [p = 1:panels] {
    empty = !known(panel_x_min[p])
    x_low = empty ? 1.0 : panel_x_min[p]; x_high = empty ? 10.0 : panel_x_max[p]
    y_low = empty ? 1.0 : panel_y_min[p]; y_high = empty ? 10.0 : panel_y_max[p]
    if (category_count) { x_low = 1.0; x_high = 1.0 * category_count }
    if (bars && !log_y) { y_low = smaller(y_low, 0.0) }
    x_pad = (category_count || bars) && !log_x ? 0.6 * spacing : margin(x_low, x_high, log_x)
    y_pad = margin(y_low, y_high, log_y)
    x_from = known(x_min) ? x_min : padded(x_low, -x_pad, log_x)
    x_to = known(x_max) ? x_max : padded(x_high, x_pad, log_x)
    y_from = known(y_min) ? y_min : y_low == 0 && y_high > 0 ? 0.0 : padded(y_low, bars && log_y ? -0.4 : -y_pad, log_y)
    y_to = known(y_max) ? y_max : padded(y_high, y_pad, log_y)
    unset logscale
    set xrange [x_from:x_to]
    set yrange [y_from:y_to]

    unset xtics; unset ytics
    set xtics nomirror out scale 0.6, 0.3 offset 0, 0.2
    set ytics nomirror out scale 0.6, 0.3 offset 0.4, 0
    x_ticks = grid_columns == 1 ? 8.0 : 5.0
    if (log_x) { set logscale x } else { set xtics tick_step(abs(x_to - x_from), x_ticks) }
    if (log_y) { set logscale y } else { set ytics tick_step(abs(y_to - y_from), 6.0) }
    set format xy '%.7g'
    if (log_x && x_to > 30 * x_from && (x_to > 1e5 || x_from < 1e-3)) {
        set xtics ()
        do for [e = ceil(log10(x_from)):floor(log10(x_to)):decades(x_from, x_to, x_ticks)] { set xtics add (power_of_ten(e) 10.0 ** e) }
    }
    if (log_y && (y_to > 1e5 || y_from < 1e-3)) {
        set ytics ()
        do for [e = ceil(log10(y_from)):floor(log10(y_to)):decades(y_from, y_to, 8.0)] { set ytics add (power_of_ten(e) 10.0 ** e) }
    }
    if (log_y && y_to <= 30 * y_from) {
        set ytics ()
        do for [e = floor(log10(y_from)):ceil(log10(y_to))] { set ytics add (10.0 ** e, 2 * 10.0 ** e, 3 * 10.0 ** e, 5 * 10.0 ** e) }
    }
    if (category_count) {
        # As labels, because gnuplot cuts a tick's text and takes it for a format.
        unset xtics
        do for [c = 1:category_count] {
            if (slanted) { set label 10 + c category[c] at first c, graph 0 right rotate by 30 offset 0.5, -0.7 noenhanced }
            if (!slanted) { set label 10 + c category[c] at first c, graph 0 center offset 0, -0.9 noenhanced }
        }
    } else {
        closest = 1e300
        do for [a = 1:x_value_count] {
            do for [b = 1:a - 1] { closest = smaller(closest, abs(to_axis(1.0 * x_value[a], log_x) - to_axis(1.0 * x_value[b], log_x))) }
        }
        # Few values get a tick each, if their labels have room.
        room = closest / (to_axis(x_to, log_x) - to_axis(x_from, log_x)) * (cell_width - 0.8)
        if (x_value_count && room > 0.085 * strlen(sprintf('%.4g', x_high)) + 0.04) {
            set format x '%.6g'
            set xtics ()
            do for [a = 1:x_value_count] { set xtics add (x_value[a]) }
        }
    }

    left = 0.25 + cell_width * ((p - 1) % grid_columns)
    top = height - title_height(width) - cell_height * ((p - 1) / grid_columns)
    set lmargin at screen (left + larger(0.62, slanted ? smaller(0.062 * strlen(category[1]) - 0.4, cell_width / 3) : 0)) / width
    set rmargin at screen (left + cell_width - 0.15) / width
    set tmargin at screen (top - above) / height
    set bmargin at screen (top - cell_height + below) / height
    centre = (left + (cell_width + 0.47) / 2) / width
    set label 2 panel_title[p] at screen centre, (top - 0.14) / height center noenhanced
    set label 3 x_label at screen centre, (top - cell_height + 0.15) / height center noenhanced
    set label 4 ((p - 1) % grid_columns ? '' : y_label) at screen 0.16 / width, \
        (top - (cell_height + above - below) / 2) / height center rotate by 90 noenhanced
    set label 5 (empty ? 'no results to show on these axes' : '') at graph 0.5, 0.5 center

    bands = ''; marks = ''; whiskers = ''
    do for [s = 1:series_key_count] {
        if (series_panel[s] == p) {
            k = series_key[s]
            source = sprintf(', data index %d using ($1 + %.12g):', s - 1, shift(k))
            spread = '(log_y && $3 <= 0 ? y_from : $3):4'
            marks = marks.source.'2 with '.look(k)
            if (style_of(k) eq 'band') { bands = bands.source.spread.' with filledcurves fs transparent solid 0.2 noborder'.ink(k) }
            if (style_of(k) eq 'points' || style_of(k) eq 'bars') {
                foot = '(log_y && $3 <= 0 ? y_from : $3)'
                whiskers = whiskers.source.'($3 < $4 ? '.foot.' : NaN):(0):($4 - '.foot.') with vectors nohead lw 1.2'.(style_of(k) eq 'bars' ? " lc rgb '#333333'" : ink(k))
            }
        }
    }
    eval 'plot NaN'.bands.marks.whiskers
    unset label
}

# The legend is a plot of its own, below the panels, so that it can never cover data.
unset logscale; unset border; unset tics; unset grid
set margins at screen 0, at screen 1, at screen 0, at screen key_height / height
set xrange [0:width]
set yrange [0:key_height]
set samples 2
entries = ''
shown = 0
do for [k = 1:key_label_count] {
    if (key_label[k] ne '') {
        at_x = (width - key_columns * key_width) / 2 + (shown % key_columns) * key_width + 0.3
        at_y = key_height - 0.12 - 0.2 * (shown / key_columns)
        set label key_label[k] at at_x + 0.25, at_y left noenhanced
        sample = sprintf(", '+' using (%f + 0.38 * ($0 - 0.5)):(%f)", at_x, at_y)
        middle = sprintf(", '+' using (%f):(%f)", at_x, at_y)
        kind = word(look(k), 1)
        if (kind eq 'boxes') { entries = entries.middle.':(0.14):(0.05) with boxxyerror'.look(k)[6:*] }
        if (kind eq 'points') { entries = entries.middle.' with '.look(k) }
        if (kind eq 'lines') { entries = entries.sample.' with '.look(k) }
        if (kind eq 'linespoints' || kind eq 'histeps') { entries = entries.sample.' with lines'.stroke(k) }
        if (kind eq 'linespoints') { entries = entries.middle.' with points'.ink(k).spot(k, 0.7) }
        shown = shown + 1
    }
}
eval 'plot NaN'.entries
unset multiplot
unset output
