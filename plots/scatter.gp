# A point for each instance, with the diagonal. Unfinished runs stand on the edges.
# data: scatter
usual_style = 'scatter'
load 'chart.gp'
