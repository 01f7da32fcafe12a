# The legend is a plot of its own, below the panels, so that it can never cover data.
unset logscale; unset border; unset tics; unset grid
set margins at screen 0, at screen 1, at screen 0, at screen key_height / height
set xrange [0:width]
set yrange [0:key_height]
set samples 2
entry_x(k) = entry_left[k] + key_sample / 2 + 0.05
entry_y(k) = key_height - 0.12 - key_pitch * entry_row[k]
middle(k) = sprintf(", '+' using (%f):(%f)", entry_x(k), entry_y(k))
stretch(k) = sprintf(", '+' using (%f + %f * ($0 - 0.5)):(%f)", entry_x(k), key_sample, entry_y(k))
entries = marks_in_legend ? middle(entry_count).' with '.unfinished_look." lc rgb 'black'" : ''
if (zero_count) { entries = entries.middle(entry_count - 1).' with '.zero_look." lc rgb 'black'" }
do for [k = 1:entry_count] {
    if (entry_text(k) ne '') {
        set label wrapped(entry_text(k), key_text) at entry_x(k) + key_sample / 2 + 0.05, entry_y(k) left noenhanced
        kind = k <= key_label_count ? word(look(k), 1) : ''
        if (kind eq 'boxes') { entries = entries.middle(k).sprintf(':(%f):(0.05) with boxxyerror', 0.4 * key_sample).look(k)[6:*] }
        if (kind eq 'points') { entries = entries.middle(k).' with '.look(k) }
        if (kind eq 'lines') { entries = entries.stretch(k).' with '.look(k) }
        if (kind eq 'linespoints' || kind eq 'histeps' || kind eq 'steps') { entries = entries.stretch(k).' with lines'.stroke(k) }
        if (kind eq 'linespoints') { entries = entries.middle(k).' with points'.ink(k).spot(k, 0.7) }
    }
}
eval 'plot NaN'.entries
