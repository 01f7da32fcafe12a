# A marker at each mean, with a whisker from the least value to the greatest.
usual_style = 'points'
load 'chart.gp'
