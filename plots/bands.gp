# A line through the means, in a band from the least value to the greatest.
usual_style = 'band'
load 'chart.gp'
