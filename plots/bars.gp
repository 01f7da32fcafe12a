usual_style = 'bars'
load 'chart.gp'
