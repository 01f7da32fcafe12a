# The share of instances that a series solves within each factor of the best.
# data: profile
usual_style = 'profile'
load 'chart.gp'
