# The values of the solved instances in increasing order.
# data: cactus
usual_style = 'cactus'
load 'chart.gp'
