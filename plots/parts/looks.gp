# The look of legend entry k, which its series share.
set dashtype 2 (14, 6); set dashtype 3 (3, 5); set dashtype 4 (14, 5, 3, 5); set dashtype 5 (7, 5)
ink(k) = sprintf(' lc rgb %d', colour(key_colour[k]))
stroke(k) = ink(k).sprintf(' lw 1.6 dt %d', dashes(key_colour[k]))
spot(k, size) = sprintf(' pt %d ps %f', marker(key_colour[k]), size * mark)
look(k) = style_of(k) eq 'line' ? 'lines'.stroke(k) : \
    style_of(k) eq 'steps' ? 'histeps'.stroke(k) : \
    style_of(k) eq 'profile' ? 'steps'.stroke(k) : \
    style_of(k) eq 'scatter' ? 'points'.ink(k).sprintf(' lw 1.2 pt %d ps %f', marker(key_colour[k]) - (key_colour[k] <= 6), 1.1 * mark) : \
    style_of(k) eq 'boxes' ? 'boxes'.ink(k).' fs solid 0.35 border' : \
    style_of(k) eq 'cactus' ? (panel_x_max[1] > 60 ? 'lines'.stroke(k) : 'linespoints'.stroke(k).spot(k, 0.6)) : \
    style_of(k) eq 'dashed' ? 'lines'.ink(k).' lw 1.3 dt (14, 8)' : \
    style_of(k) eq 'dots' ? 'points'.ink(k).spot(k, 0.35) : \
    style_of(k) eq 'points' ? 'points'.ink(k).spot(k, 1.1) : \
    style_of(k) eq 'paper' ? 'points'.ink(k).sprintf(' lw 1.4 pt %d ps %f', key_colour[k] ? marker(key_colour[k]) - 1 : 6, 1.6 * mark) : \
    style_of(k) eq 'bars' ? 'boxes'.ink(k).sprintf(' fs solid %f border', key_colour[k] % 3 == 1 ? 0.5 : key_colour[k] % 3 == 2 ? 0.3 : 0.95) : \
    x_value_count || style_of(k) eq 'linespoints' ? 'linespoints'.stroke(k).spot(k, 0.7) : 'lines'.stroke(k)

unfinished_look = sprintf('points pt 8 ps %f lw 1.3', 1.3 * mark)
zero_look = sprintf('points pt 10 ps %f lw 1.3', 1.3 * mark)

# Bars of one x stand side by side, and the paper's marker stands on the bar of its colour.
bars = 0
array bar_of_colour[key_label_count + 1]
do for [c = 1:key_label_count + 1] { bar_of_colour[c] = 0 }
do for [k = 1:key_label_count] {
    if (style_of(k) eq 'bars' || style_of(k) eq 'boxes') { bars = bars + 1; bar_of_colour[key_colour[k] + 1] = bars }
}
spacing = category_count || x_value_count < 2 ? 1.0 : 1e300
do for [a = 1:x_value_count] {
    do for [b = 1:a - 1] { spacing = smaller(spacing, abs(x_value[a] - x_value[b])) }
}
bar_width = 0.8 * spacing / larger(bars, 1)
shift(k) = bar_of_colour[key_colour[k] + 1] ? (bar_of_colour[key_colour[k] + 1] - (bars + 1) / 2.0) * bar_width : 0
