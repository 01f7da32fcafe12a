experiment: weighted
claims:
  - name: weighted-size
    says: The weighted greedy spanner keeps the bound with fewer edges than igraph's, and is lighter.
    each: &cases
      dataset:
        - rome99
        - generate:preferential,n=82000,m=500000
        - generate:gnm,n=100000,m=500000
      stretch: [3, 5]
    let:
      ours: {where: {side: ours}, value: edges}
      peer: {where: {side: igraph}, value: edges}
      ours_lightness: {where: {side: ours}, value: lightness}
      peer_lightness: {where: {side: igraph}, value: lightness}
      largest: {value: max_stretch, take: max}
    holds: ours < peer and ours_lightness < peer_lightness and largest <= stretch
    note: "{ours:0} against {peer:0} edges, lightness {ours_lightness:2} against {peer_lightness:2}"

  - name: weighted-speed
    says: It is no slower than igraph_spanner.
    each: *cases
    timing: true
    let:
      ours: {where: {side: ours}, value: seconds}
      peer: {where: {side: igraph}, value: seconds}
    holds: ours <= peer
    note: "{ours:3} s against {peer:3} s"
