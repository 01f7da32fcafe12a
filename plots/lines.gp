usual_style = 'line'
load 'chart.gp'
