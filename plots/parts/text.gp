# Fitting text to a length in inches, at 9 points. No terminal can measure text, so this estimates.
letter = 0.074
line_height = 0.15

rounded_letters(inches) = larger(4, int(inches / letter))
blank_before(text, at) = at <= 1 ? 0 : strstrt(' /', text[at:at]) ? at : blank_before(text, at - 1)
# After a blank or a slash if there is one, and else in the middle of the word.
break_at(text, room) = blank_before(text, room) ? blank_before(text, room) : room
trimmed(text) = text[strlen(text):*] eq ' ' ? text[1:strlen(text) - 1] : text
wrap(text, room) = strlen(text) <= room ? text : trimmed(text[1:break_at(text, room)])."\n".wrap(text[break_at(text, room) + 1:*], room)
count_lines(text, room) = strlen(text) <= room ? 1 : 1 + count_lines(text[break_at(text, room) + 1:*], room)

# gnuplot's recursion is shallow, so very long text is cut.
bounded(text, inches) = strlen(text) > 8 * rounded_letters(inches) ? text[1:8 * rounded_letters(inches)].'…' : text
wrapped(text, inches) = wrap(bounded(text, inches), smaller(rounded_letters(inches), 100))
lines_of(text, inches) = text eq '' ? 0 : count_lines(bounded(text, inches), smaller(rounded_letters(inches), 100))
letter_length(c) = strstrt("fijlrtIJ .,:;!|/()[]-'", c) ? 0.046 : strstrt('abcdeghknopqsuvxyz0123456789_', c) ? 0.079 : \
    strstrt('ABCDEFGHKLNOPQRSTUVXYZ', c) ? 0.092 : 0.125
length_of(text) = strlen(text) > 200 ? letter * strlen(text) : sum [at = 1:strlen(text)] letter_length(text[at:at])

# The title is in 10 points.
title_length(width) = 0.92 * width - 0.1
title_space(width) = figure_title eq '' ? 0.05 : 0.17 + 0.17 * lines_of(figure_title, title_length(width))
place_title = "set label 1 wrapped(figure_title, title_length(width)) at screen 0.5, 1 - 0.17 / height center font ',10' noenhanced"
