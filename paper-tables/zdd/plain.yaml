# The code that reads beside the paper must give just what the tuned code gives. Generated inputs
# keep these checks alive where the datasets are absent.
experiment: plain
claims:
  - name: plain-diagrams
    basis: ours
    says: >-
      The plain Beam (§4.2.1), placement (§4.2.2), frontier method (§3.1) and reduction (§2.3) give
      the tuned code's diagram, node for node, from equally many states.
    each:
      - {dataset: [fukuoka, grafo11194], family: covering-forests}
      - dataset: "generate:planar,n=40,m=90"
        family: [forests, covering-forests, cliques, spanning-trees, paths, matchings]
    any_graph: true
    let:
      plain_digest: {where: {plain: true}, value: diagram_digest}
      tuned_digest: {where: {plain: false}, value: diagram_digest}
      plain_states: {where: {plain: true}, value: states}
      tuned_states: {where: {plain: false}, value: states}
      plain_separation: {where: {plain: true}, value: separation}
      tuned_separation: {where: {plain: false}, value: separation}
    holds: >-
      plain_digest == tuned_digest and plain_states == tuned_states and plain_separation == tuned_separation
    measured: plain_digest

  - name: families-of-k7
    basis: ours
    says: >-
      Both forms use the same rule for each family, so those are held to the known counts in the
      complete graph on 7 vertices: OEIS A001858, A105784, A000085 and A000522, Cayley's 7^5, and C(7, 4).
    each: {dataset: "generate:complete,n=7"}
    let:
      forests: {where: {family: forests}, value: count}
      covering: {where: {family: covering-forests}, value: count}
      matchings: {where: {family: matchings}, value: count}
      paths: {where: {family: paths}, value: count}
      trees: {where: {family: spanning-trees}, value: count}
      cliques: {where: {family: cliques}, value: count}
    holds: >-
      forests == 36961 and covering == 21427 and matchings == 232 and paths == 326 and
      trees == 16807 and cliques == 35
    measured: forests

  - name: plain-beam
    basis: ours
    says: The plain Beam gives the tuned one's order at small widths too, under each open choice.
    experiment: plain-orders
    each:
      dataset: [grafo10586, "generate:gnm,n=80,m=200"]
      width: [2, 5, 20]
      score_entering: [false, true]
      stable_ties: [false, true]
    any_graph: true
    let:
      plain_digest: {where: {plain: true}, value: edge_digest}
      tuned_digest: {where: {plain: false}, value: edge_digest}
    holds: plain_digest == tuned_digest

  - name: orders-by-hand
    basis: ours
    says: >-
      The orders of §4.1 have one form each, and give the separations worked out by hand. On a star
      with ten legs of length 2, BFS enters every leg before it ends one, and Greed and Exact end
      each at once. On a grid of 3 rows of 20 those two sweep the columns. So does NDS from the last
      corner, but from the first its ties take it along the rows.
    experiment: plain-orders
    let:
      star_bfs: {where: {dataset: &star "generate:glitter-star,n=21", method: bfs}, value: separation}
      star_others: {where: {dataset: *star, method: [greedy, exact]}, value: separation}
      grid: {where: {dataset: "generate:grid,n=60,width=20", method: [greedy, exact]}, value: separation}
      nds_last: {where: {method: nds, start_index: 59}, value: separation}
      nds_first: {where: {method: nds, start_index: 0}, value: separation}
    measured: star_bfs
    holds: star_bfs == 10 and star_others == 2 and grid == 3 and nds_last == 3 and nds_first == 20

  - name: exact-is-not-beaten
    basis: ours
    says: On two random graphs where its first order is not its best, Exact is as narrow as Beam.
    experiment: plain-orders
    each: {dataset: ["generate:gnm,n=40,m=80,seed=1", "generate:gnm,n=40,m=80,seed=3"]}
    let:
      exact: {where: {method: exact}, value: separation}
      beam: {where: {method: beam}, value: separation}
    holds: exact <= beam
