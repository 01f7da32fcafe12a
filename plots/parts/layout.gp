# Shares the figure out among title, panels and legend, and opens the output. Sizes are in inches.
load 'parts/text.gp'

style_of(k) = key_style[k] eq '' ? usual_style : key_style[k]
panels = panel_title_count
grid_columns = panels == 4 || panels <= 2 ? smaller(panels, 2) : 3
if (figure_width > 0) { grid_columns = larger(1, smaller(grid_columns, int(figure_width / 2.1))) }
if (panel_columns) { grid_columns = smaller(panel_columns, panels) }
grid_rows = (panels + grid_columns - 1) / grid_columns
width = figure_width > 0 ? figure_width : grid_columns > 1 ? 7.4 : usual_style eq 'scatter' ? 4.2 : 5.8

# The legend: its entries, then the marks of zeros and of unfinished runs. They stand in columns,
# or run on like words where that saves two rows.
marks_in_legend = unfinished_count && usual_style ne 'scatter'
entry_count = key_label_count + 2
entry_text(k) = k <= key_label_count ? key_label[k] : k < entry_count ? (zero_count ? '0 or less, on the edge' : '') : marks_in_legend ? unfinished_label : ''
key_sample = width < 4 ? 0.24 : 0.38
key_text = width - key_sample - 0.3
entry_width(k) = key_sample + smaller(length_of(entry_text(k)), key_text) + 0.17
array entry_left[entry_count]; array entry_row[entry_count]
key_width = 0.1; key_lines = 1; labelled = 0; flowing_rows = 0; used = width
do for [k = 1:entry_count] {
    if (entry_text(k) ne '') {
        if (used + entry_width(k) > width) { flowing_rows = flowing_rows + 1; used = 0.05 }
        entry_left[k] = used; entry_row[k] = flowing_rows - 1
        used = used + entry_width(k)
        key_width = larger(key_width, entry_width(k))
        key_lines = larger(key_lines, lines_of(entry_text(k), key_text))
        labelled = labelled + 1
    }
}
key_columns = larger(1, smaller(labelled, int(width / key_width)))
key_rows = (labelled + key_columns - 1) / key_columns
if (key_rows < flowing_rows + 2) {
    key_columns = key_rows ? (labelled + key_rows - 1) / key_rows : 1
    n = 0
    do for [k = 1:entry_count] {
        entry_left[k] = (width - key_columns * key_width) / 2 + (n % key_columns) * key_width; entry_row[k] = n / key_columns
        n = n + (entry_text(k) ne '')
    }
} else {
    key_rows = flowing_rows
}
key_pitch = 0.03 + line_height * key_lines
key_height = key_pitch * key_rows + 0.08

# Left of a panel: the y label, and the longest number on its axis.
raised(n) = n < 0 ? '⁻'.raised(-n) : (n > 9 ? raised(n / 10) : '').word('⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹', n % 10 + 1)
power_of_ten(e) = '10'.raised(e)
nice(raw, unit) = unit * (raw > 5 * unit ? 10 : raw > 2 * unit ? 5 : raw > unit ? 2 : 1)
tick_step(span, count) = nice(span / count, 10.0 ** floor(log10(span / count)))
decimals_of(step) = larger(0, -floor(log10(step) + 1e-9))
digits_of(v) = abs(v) < 1 ? 1 : floor(log10(abs(v))) + 1
spread_of(low, high) = high > low ? high - low : larger(abs(high) * 0.2, 1.0)
linear_letters(low, high) = smaller(8, larger(digits_of(high * 1.05), digits_of(low))) + (low < 0) + \
    (decimals_of(spread_of(low, high) / 7) ? smaller(8, decimals_of(spread_of(low, high) / 7)) + 1 : 0)
log_letters(low, high) = high > 1e5 || low < 1e-3 ? (high < 40 * low ? 7 : 5) : larger(digits_of(high * 1.5), low < 1 ? decimals_of(low) + 2 : 1)
tick_letters(low, high, is_log) = !known(low) || !known(high) ? 3 : is_log ? log_letters(low, high) : linear_letters(low, high)
given(limit, otherwise) = known(limit) ? limit : otherwise
y_letters = 1
do for [p = 1:panels] { y_letters = larger(y_letters, tick_letters(given(y_min, panel_y_min[p]), given(y_max, panel_y_max[p]), log_y)) }
if (known(edge)) { y_letters = larger(y_letters, 4) }
beside = 0.14 + 0.082 * y_letters

usual_plot_height = figure_width > 0 ? smaller(2.6, 0.56 * width / grid_columns) : grid_columns == 1 ? 2.6 : grid_columns == 2 ? 1.95 : 1.6
if (usual_style eq 'scatter') { usual_plot_height = width / grid_columns - beside - 0.4 }
likely_plot_height = figure_height > 0 ? (figure_height - title_space(width) - key_height) / grid_rows - 0.6 : usual_plot_height
y_label_length = larger(0.8, likely_plot_height + 0.2)
gutter = 0.05 + line_height * lines_of(y_label, y_label_length)
cell_width = (width - gutter) / grid_columns
plot_width = cell_width - beside - 0.17

# Below it: categories lie flat if they fit or have room to wrap, else slant, and stand upright where even that collides.
longest_category = 0
do for [c = 1:category_count] { longest_category = larger(longest_category, length_of(category[c])) }
slot = plot_width / (larger(category_count, 1) + 0.2)
overhang = 0
do for [c = 1:category_count] { overhang = larger(overhang, 0.87 * length_of(category[c]) - gutter - beside - (c - 0.5) * slot) }
flat(c) = length_of(category[c]) < slot - 0.06 ? category[c] : wrapped(category[c], slot - 0.15)
flat_lines = 1
do for [c = 1:category_count] { if (flat(c) ne category[c]) { flat_lines = larger(flat_lines, lines_of(category[c], slot - 0.15)) } }
slant = longest_category < slot - 0.06 || slot > 1.3 && flat_lines <= 4 ? 0 : slot > 0.3 && overhang < 0.15 * plot_width ? 30 : 90
if (slant == 30) { beside = beside + 1.2 * overhang; plot_width = plot_width - 1.2 * overhang }
category_length = smaller(longest_category, slot > 0.33 ? 1.1 : 2.2) + 0.01
x_label_length = plot_width + 0.3
below = (slant == 90 ? category_length + 0.12 : slant ? 0.5 * longest_category + 0.25 : 0.11 + line_height * flat_lines) + \
    line_height * lines_of(x_label, x_label_length) + 0.06
heading_lines = 0
do for [p = 1:panels] { heading_lines = larger(heading_lines, lines_of(panel_title[p], plot_width + 0.3)) }
above = 0.08 + (heading_lines ? 0.05 + line_height * heading_lines : 0)

# A height that leaves the panels no room grows.
frame_height = title_space(width) + grid_rows * (below + above) + key_height
plot_height = figure_height > 0 ? larger(0.6, (figure_height - frame_height) / grid_rows) : usual_plot_height
cell_height = plot_height + below + above
height = frame_height + grid_rows * plot_height
eval open_output
