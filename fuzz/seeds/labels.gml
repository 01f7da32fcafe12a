graph [ directed 1 # comment
  node [ id 1 label "a &amp; &#233;" graphics [ x 1.5 ] ] node [ id 2 label "b" ]
  edge [ source 1 target 2 weight 2.5 ] ]
