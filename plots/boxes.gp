# Quartiles, whiskers to the last values within 1.5 times their distance, and the values beyond.
# data: boxes
usual_style = 'boxes'
load 'chart.gp'
