# The look that every figure shares. Sizes are in inches, before `zoom` magnifies them.
reset
set termoption noenhanced
set datafile separator tab

# Okabe and Ito's palette, in an order that alternates dark and light so that it reads in grey.
array palette[8] = [0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x666666, 0x882255]
colour(c) = c == 0 ? 0x000000 : palette[(c - 1) % 8 + 1]
array markers[6] = [7, 5, 9, 13, 11, 15]
marker(c) = c == 0 ? 6 : markers[(c - 1) % 6 + 1]
dashes(c) = c <= 1 ? 1 : (c - 1) % 5 + 1

larger(a, b) = a > b ? a : b
smaller(a, b) = a < b ? a : b
known(a) = a == a
face = 'DejaVu Sans'

# A title longer than `room` characters goes on a second line, from the blank before that point.
last_blank(text, at) = at <= 1 ? 0 : text[at:at] eq ' ' ? at : last_blank(text, at - 1)
cut_at(text, room) = last_blank(text, smaller(room, strlen(text) / 2 + 8))
folded(text, room) = strlen(text) <= room || cut_at(text, room) == 0 ? text : \
    text[1:cut_at(text, room) - 1]."\n".text[cut_at(text, room) + 1:*]

# The terminals disagree on what a point is; `mark` evens out their markers.
mark = zoom * (format eq 'svg' ? 0.7 : format eq 'pdf' ? 0.6 : 1.5)
open_output = "if (format eq 'svg') { \
    set terminal svg size 96 * zoom * width, 96 * zoom * height dynamic font face.',9' fontscale 1.33 * zoom linewidth zoom background 'white' noenhanced \
  }; if (format eq 'pdf') { \
    set terminal pdfcairo size zoom * width, zoom * height font face.',9' fontscale 0.75 * zoom linewidth 0.9 * zoom noenhanced \
  }; if (format eq 'png') { \
    set terminal pngcairo size 200 * zoom * width, 200 * zoom * height font face.',9' fontscale 2.08 * zoom linewidth 2.08 * zoom noenhanced \
  }; set output stem.'.'.format"

# For scripts of your own; ours fit their titles with parts/text.gp.
title_room(width) = int(width * 12.5)
title_height(width) = figure_title eq '' ? 0.05 : strlen(figure_title) > title_room(width) ? 0.52 : 0.34
set_title = "set label 1 folded(figure_title, title_room(width)) at screen 0.5, 1 - 0.17 / height center font ',10' noenhanced"
