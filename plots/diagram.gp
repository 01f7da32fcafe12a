# Draws nodes, edges and texts to one scale in a grid of panels.
# data: diagram
load 'style.gp'
load 'parts/text.gp'

panels = panel_title_count
span_x = 1.0; span_y = 0.6; longest_title = 0
do for [p = 1:panels] {
    if (known(panel_x_min[p])) {
        span_x = larger(span_x, panel_x_max[p] - panel_x_min[p] + 1.1)
        span_y = larger(span_y, panel_y_max[p] - panel_y_min[p] + 0.9)
    }
    longest_title = larger(longest_title, strlen(panel_title[p]))
}
widest = figure_width > 0 ? figure_width : 7.4
wanted_width = larger(0.45 * span_x, 0.07 * longest_title + 0.1)
grid_columns = panel_columns ? smaller(panel_columns, panels) : larger(1, smaller(panels, int(widest / wanted_width)))
grid_rows = (panels + grid_columns - 1) / grid_columns
unit = smaller(0.52, smaller(widest / grid_columns / span_x, 9.0 / grid_rows / span_y))
width = figure_width > 0 ? figure_width : smaller(widest, larger(5.8, grid_columns * larger(unit * span_x, wanted_width)))
cell_width = width / grid_columns
heading_lines = 0
do for [p = 1:panels] { heading_lines = larger(heading_lines, lines_of(panel_title[p], cell_width + 0.1)) }
above = heading_lines ? 0.11 + line_height * heading_lines : 0.02
frame_height = title_space(width) + grid_rows * above + 0.05
if (figure_height > 0) { unit = smaller(unit, larger(0.1, (figure_height - frame_height) / grid_rows / span_y)) }
cell_height = unit * span_y + above
height = larger(figure_height, frame_height + grid_rows * unit * span_y)
eval open_output

array inks[6] = [0x222222, 0xA0A0A0, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7]
array fills[6] = [0xFFFFFF, 0xEEEEEE, 0xBFDFF2, 0xFBD5A8, 0xB8E8D8, 0xF0D0E2]
ink(tone) = inks[int(tone) % 6 + 1]
paint(tone) = fills[int(tone) % 6 + 1]
type_size = sprintf(',%.1f', smaller(9, 21 * unit))
is(kind, style) = column(1) == p && strcol(2) eq kind && (style < 0 || column(7) == style)
x_if(kind, style) = is(kind, style) ? column(3) : NaN
# An arrow stops at the rim of the node that it points to.
reach(dx, dy) = larger(0.1, 1 - 0.31 / larger(sqrt(dx * dx + dy * dy), 1e-9))

unset border; unset tics; unset key
set multiplot
eval place_title
do for [p = 1:panels] {
    left = cell_width * ((p - 1) % grid_columns)
    top = height - title_space(width) - cell_height * ((p - 1) / grid_columns)
    set margins at screen left / width, at screen (left + cell_width) / width, \
        at screen (top - cell_height) / height, at screen (top - above) / height
    set label 2 wrapped(panel_title[p], cell_width + 0.1) at screen (left + cell_width / 2) / width, (top - 0.14) / height center noenhanced
    if (known(panel_x_min[p])) {
        middle_x = (panel_x_min[p] + panel_x_max[p]) / 2
        set xrange [middle_x - cell_width / unit / 2:middle_x + cell_width / unit / 2]
        set yrange [panel_y_max[p] + 0.45 - span_y:panel_y_max[p] + 0.45]
        plot data using (x_if('edge', 2)):4:($5 - $3):($6 - $4):(ink($8)) with vectors nohead lw 1.2 dt (10, 8) lc rgb variable, \
            '' using (x_if('edge', 0)):4:($5 - $3):($6 - $4):(ink($8)) with vectors nohead lw 1.2 lc rgb variable, \
            '' using (x_if('edge', 1)):4:($5 - $3):($6 - $4):(ink($8)) with vectors nohead lw 3 lc rgb variable, \
            '' using (x_if('edge', 3)):4:(($5 - $3) * reach($5 - $3, $6 - $4)):(($6 - $4) * reach($5 - $3, $6 - $4)):(ink($8)) \
                with vectors head size first 0.18, 20 fixed filled lw 1.2 lc rgb variable, \
            '' using (x_if('node', 0)):4:(0.3):(paint($8)) with circles fs solid noborder lc rgb variable, \
            '' using (x_if('node', 0)):4:(0.3):(ink($8)) with circles fs empty lw 1.2 lc rgb variable, \
            '' using (x_if('node', 1)):4:(0.28):(0.28):(paint($8)) with boxxyerror fs solid noborder lc rgb variable, \
            '' using (x_if('node', 1)):4:(0.28):(0.28):(ink($8)) with boxxyerror fs empty lw 1.2 lc rgb variable, \
            '' using (x_if('node', 2)):4:(0.1):(ink($8)) with circles fs solid noborder lc rgb variable, \
            '' using (is('node', -1) || is('text', -1) ? $3 : NaN):4:(strcol(9)) with labels font type_size noenhanced
    } else {
        set label 3 'no results to show' at graph 0.5, 0.5 center
        plot [0:1] [0:1] NaN
    }
    unset label
}
unset multiplot
unset output
