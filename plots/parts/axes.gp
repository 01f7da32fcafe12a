# The ranges, ticks, margins and labels of panel p.
empty = !known(panel_x_min[p]) && !zero_count
x_low = given(panel_x_min[p], given(panel_y_min[p], 1.0)); x_high = given(panel_x_max[p], given(panel_y_max[p], 10.0))
y_low = given(panel_y_min[p], 1.0); y_high = given(panel_y_max[p], 10.0)
if (category_count) { x_low = 1.0; x_high = 1.0 * category_count }
if (usual_style eq 'bars' || bars && usual_style ne 'boxes') { y_low = log_y ? y_low : smaller(y_low, 0.0) }
if (usual_style eq 'scatter') {
    x_low = smaller(x_low, y_low); x_high = given(edge, larger(x_high, y_high))
    y_low = x_low; y_high = x_high
}
if (usual_style eq 'profile') { y_low = 0.0; y_high = 1.0 }
x_pad = (category_count || bars) && !log_x ? 0.6 * spacing : margin(x_low, x_high, log_x)
y_pad = margin(y_low, y_high, log_y)
# Zeros on the edge stand clear of the least value.
clear(is_log) = zero_count && is_log ? 2.5 : 1
x_from = given(x_min, usual_style eq 'profile' ? 1.0 : padded(x_low, -x_pad * clear(log_x), log_x))
x_to = given(x_max, usual_style eq 'profile' ? x_high : padded(x_high, x_pad, log_x))
y_from = given(y_min, y_low == 0 && y_high > 0 && usual_style ne 'scatter' ? 0.0 : \
    padded(y_low, bars && log_y && usual_style ne 'boxes' ? -0.4 : -y_pad * clear(log_y), log_y))
# The marks of unfinished runs get a strip of their own at the top.
strip = marks_in_legend ? smaller(0.4, (counts_shown ? 0.34 : 0.18) / plot_height) : 0
y_top = given(y_max, padded(y_high, y_pad, log_y))
y_to = padded(y_top, strip / (1 - strip) * (to_axis(y_top, log_y) - to_axis(y_from, log_y)), log_y)
y_at(inches) = padded(y_to, -inches / plot_height * (to_axis(y_to, log_y) - to_axis(y_from, log_y)), log_y)
x_moved(v, inches) = padded(v, inches / plot_width * (to_axis(x_to, log_x) - to_axis(x_from, log_x)), log_x)
unset logscale
set xrange [x_from:x_to]
set yrange [y_from:y_to]

# Ticks stop short of that strip, and of a scatter's edge.
x_last = known(edge) ? x_moved(edge, -0.5) : x_to
y_last = known(edge) ? padded(edge, -2 * y_pad, log_y) : y_top
unset xtics; unset ytics
set xtics nomirror out scale 0.6, 0.3 offset 0, 0.2
set ytics nomirror out scale 0.6, 0.3 offset 0.4, 0
x_ticks = larger(2.0, smaller(8.0, plot_width / (0.082 * tick_letters(x_from, x_to, log_x) + 0.2)))
y_ticks = larger(2.0, smaller(log_y ? 8.0 : 6.0, plot_height / 0.24))
if (log_x) { set logscale x }
if (log_y) { set logscale y }
set format xy '%.7g'
set xtics (); set ytics ()
do for [axis in 'x y'] {
    is_x = axis eq 'x'
    from = smaller(is_x ? x_from : y_from, is_x ? x_last : y_last); to = larger(is_x ? x_from : y_from, is_x ? x_last : y_last)
    count = is_x ? x_ticks : y_ticks
    add_tick = 'set '.axis.'tics add (tick_text tick)'
    if ((is_x ? log_x : log_y) && to > 4 * from) {
        span = log10(to / from)
        multiples = 3 * span <= count ? '1 2 5' : 2 * span <= count && span < 2 ? '1 3' : '1'
        stride = ceil(span / count)
        do for [e = floor(log10(from) / stride) * stride:ceil(log10(to)):stride] {
            do for [m in multiples] {
                tick = m * 10.0 ** e
                tick_text = to > 1e5 || from < 1e-3 ? (m == 1 ? '' : m.'×').power_of_ten(e) : sprintf('%g', tick)
                if (tick >= from * 0.9999 && tick <= to) { eval add_tick }
            }
        }
    } else {
        step = tick_step(spread_of(from, to), count)
        if (is_x && usual_style eq 'cactus') { step = larger(step, 1.0) }
        do for [i = 0:floor(to / step) - ceil(from / step - 1e-9)] {
            tick = (ceil(from / step - 1e-9) + i) * step
            tick_text = sprintf('%.7g', tick)
            eval add_tick
        }
    }
}

# As labels, because gnuplot cuts a tick's text and takes it for a format.
if (category_count) {
    unset xtics
    do for [c = 1:category_count] {
        if (!slant) { set label 10 + c flat(c) at first c, graph 0 center offset 0, -0.9 noenhanced }
        if (slant == 30) { set label 10 + c category[c] at first c, graph 0 right rotate by 30 offset 0.5, -0.7 noenhanced }
        if (slant == 90) {
            upright = slot > 0.33 && lines_of(category[c], category_length) <= 2 ? wrapped(category[c], category_length) : shortened(category[c])
            set label 10 + c upright at first x_moved(c, strstrt(upright, "\n") ? -line_height / 2 : 0), graph -0.06 / plot_height right rotate by 90 noenhanced
        }
    }
}
if (known(edge)) {
    set label 6 edge_text at first edge, graph 0 right offset 1.2, -0.9 noenhanced
    set label 7 edge_text at graph 0.02, first edge left offset 0, 0.55 noenhanced
    set arrow 1 from first edge, graph 0 to first edge, edge nohead dt 3 lc rgb '#666666' back
    set arrow 2 from graph 0, first edge to first edge, edge nohead dt 3 lc rgb '#666666' back
}
# Few values get a tick each, if their labels have room.
if (!category_count && x_value_count && !strstrt('cactus profile scatter', usual_style)) {
    closest = 1e300
    do for [a = 1:x_value_count] {
        do for [b = 1:a - 1] { closest = smaller(closest, abs(to_axis(1.0 * x_value[a], log_x) - to_axis(1.0 * x_value[b], log_x))) }
    }
    if (closest / (to_axis(x_to, log_x) - to_axis(x_from, log_x)) * plot_width > 0.085 * strlen(sprintf('%.6g', x_high)) + 0.04) {
        set format x '%.6g'
        set xtics ()
        do for [a = 1:x_value_count] { set xtics add (x_value[a]) }
    }
}

left = gutter + cell_width * ((p - 1) % grid_columns) + beside
top = height - title_space(width) - cell_height * ((p - 1) / grid_columns)
set lmargin at screen left / width
set rmargin at screen (left + plot_width) / width
set tmargin at screen (top - above) / height
set bmargin at screen (top - cell_height + below) / height
centre = (left + plot_width / 2) / width
set label 2 wrapped(panel_title[p], plot_width + 0.3) at screen centre, (top - 0.14) / height center noenhanced
set label 3 wrapped(x_label, x_label_length) at screen centre, \
    (top - cell_height + line_height * lines_of(x_label, x_label_length) - 0.02) / height center noenhanced
set label 4 ((p - 1) % grid_columns ? '' : wrapped(y_label, y_label_length)) at screen 0.11 / width, \
    (top - above - plot_height / 2) / height center rotate by 90 noenhanced
set label 5 (empty ? 'no results to show' : '') at graph 0.5, 0.5 center
